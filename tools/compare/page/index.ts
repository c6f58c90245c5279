// Runs in each page before anything else, and plays the steps that it is given.
import type { Gesture, PageRole, Step } from '../scene';
import { afterSettling, afterThemeChange, soundStyle } from './allowances';
import { acting, advance, aside, installClock, nextFrame, nextTask, skip, stopClockAt, timerCount } from './clock';
import { dropEmptyTooltips, dropOutlinesOfForges, placeForgesAgain } from './forge-allowances';
import { durationOf, perform } from './gestures';
import { endAnimations, levelErrorCards, lookAt } from './look';
import { installOutgoing, startRecording, unrecorded } from './outgoing';
import { deliverMessages, expectsMessages, holdMessages, installSocket } from './socket';
import { current, defineStage, type Stage } from './stage';
import { keepStylesApart, noteFoldedRows, ROUNDS } from './uix-allowances';
import { allBelow } from './tree';

interface App extends HTMLElement {
  hass: { connection: { ping(): Promise<unknown> }; themes: { darkMode: boolean } };
}

declare global {
  interface Window {
    probe: typeof probe;
    /** Resolves once the page has the files that it has asked for, with whether it had to wait. */
    filesLoaded(): Promise<boolean>;
  }
}

/** Of a longer wait, only this much is lived through. The rest is skipped. */
const LONGEST_WAIT_MS = 6000;

let withStyles = false;

const app = () => document.querySelector('home-assistant') as App;
const hearServer = () => deliverMessages(() => app().hass.connection.ping());
const fire = (type: string, detail: object) =>
  app().dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));

function stage(): Stage {
  if (!current.stage) throw new Error('The dashboard has not been drawn.');
  return current.stage;
}

/** Waits for all that takes real time. The clock stands still meanwhile. */
async function catchUp(): Promise<void> {
  for (let round = 0; round < 10; round++) {
    await nextFrame();
    const loaded = await window.filesLoaded();
    if (expectsMessages()) await hearServer();
    else if (!loaded) return;
  }
}

/**
 * Always takes the same time by the page's clock, so that the two clocks stay together. UIX looks for the
 * elements of a path for a second and a half.
 */
async function settle(): Promise<void> {
  acting.cell = undefined;
  for (const ms of withStyles ? [20, 80, 500, 1400] : [50, 150]) {
    await advance(ms);
    await catchUp();
  }
}

async function runUntil(what: string, done: () => unknown): Promise<void> {
  for (let round = 0; !done(); round++) {
    if (round > 300) throw new Error(`Gave up waiting for ${what}.`);
    await hearServer();
    await advance(20);
    await catchUp();
  }
}

async function wait(seconds: number): Promise<void> {
  skip(Math.max(seconds * 1000 - LONGEST_WAIT_MS, 0));
  await advance(Math.min(seconds * 1000, LONGEST_WAIT_MS));
}

async function goTo(view: string): Promise<void> {
  await unrecorded(async () => {
    history.pushState(null, '', view);
    fire('location-changed', { replace: false });
    await nextTask();
  });
  await settle();
  await runUntil(`the view "${view}"`, () => stage().isConnected === (view === 'stage'));
}

const setEditMode = (on: boolean) =>
  unrecorded(async () => {
    stage().editing?.setEditMode(on);
    await nextTask();
  });

async function gestureOnEachCell(gesture: Gesture): Promise<void> {
  for (const cell of stage().cells) {
    cell.style.zIndex = '1';
    await aside(cell, () => perform(gesture, cell));
    cell.style.zIndex = '';
  }
  await advance(durationOf(gesture));
}

async function take(step: Step): Promise<void> {
  switch (step.do) {
    // These two have been done from outside the page.
    case 'set states':
      return hearServer();
    case 'switch dark mode':
      await nextFrame();
      await nextFrame();
      return stage().cells.forEach(afterThemeChange);
    case 'wait':
      return wait(step.seconds);
    case 'visit another view':
      await goTo('other');
      await wait(step.seconds);
      return goTo('stage');
    case 'switch edit mode':
      return setEditMode(!stage().editing?.editMode);
    case 'open more-info':
      await unrecorded(async () => {
        fire('hass-more-info', { entityId: step.entity });
      });
      return settle();
    default:
      return gestureOnEachCell(step);
  }
}

async function levelStyles(cells: HTMLElement[]): Promise<void> {
  // In both pages and with or without allowances, for their clocks must stay together.
  for (const round of ROUNDS) {
    for (const allowFor of round) cells.forEach(allowFor);
    await advance(50);
    await catchUp();
  }
  // Chromium lays some boxes out differently if their style came after their first layout, as UIX's does.
  stage().style.display = 'none';
  stage().getBoundingClientRect();
  stage().style.display = 'block';
}

/** As text, which leaves the page many times faster than objects do. */
async function describe(): Promise<string> {
  const { cells, config } = stage();
  cells.forEach(afterSettling);
  cells.forEach(placeForgesAgain);
  await nextTask();
  if (withStyles) await levelStyles(cells);
  cells.forEach(dropOutlinesOfForges);
  cells.forEach(dropEmptyTooltips);
  cells.forEach(levelErrorCards);
  endAnimations();
  const isFrame = (index: number) => config?.exhibits[index]?.kind === 'frame';
  return JSON.stringify(cells.map((cell, index) => lookAt(cell, isFrame(index) ? document.body : cell)));
}

async function closeDialog(): Promise<void> {
  const dialog = app().shadowRoot?.querySelector('ha-more-info-dialog');
  await unrecorded(async () => {
    if (dialog) Reflect.get(dialog, 'closeDialog').call(dialog);
    for (let round = 0; round < 3; round++) {
      endAnimations();
      await settle();
    }
  });
}

const probe = {
  soundStyle,

  /** Takes over from the browser, once the dashboard has loaded. */
  start(role: PageRole): void {
    withStyles = role.withStyles;
    keepStylesApart();
    noteFoldedRows();
    // Some dashboards ask for a popup only if they find Browser Mod, which Bobbin is.
    if (!('browser_mod' in window)) Object.assign(window, { browser_mod: {} });
    stopClockAt(Date.now());
    holdMessages(role.isTheirs);
  },

  /** Draws the scene that has just been saved as the dashboard. */
  async open(scene: number, time: number): Promise<string> {
    await runUntil('the new dashboard', () => stage().config?.scene === scene && stage().isConnected);
    await settle();
    stopClockAt(time);
    startRecording();
    stage().show();
    await catchUp();
    await settle();
    return describe();
  },

  async take(step: Step): Promise<string> {
    await take(step);
    await settle();
    const looks = await describe();
    if (step.do === 'open more-info') await closeDialog();
    return looks;
  },

  /** Leaves the page as the next scene expects it. Gives how many timers the cards have left running. */
  async close(): Promise<number> {
    stage().clear();
    if (stage().editing?.editMode) await setEditMode(false);
    return timerCount();
  },

  /** Makes one cell visible, or none, and gives the place of what it shows. */
  reveal(index?: number): { x: number; y: number; width: number; height: number } | undefined {
    for (const [at, cell] of stage().cells.entries()) cell.style.opacity = at === index ? '1' : '0';
    const cell = stage().cells[index ?? -1];
    if (!cell) return undefined;
    if (!cell.shadowRoot) return { x: 0, y: 0, width: innerWidth, height: innerHeight };
    const { x, y, width, height } = cell.getBoundingClientRect();
    const bottom = Math.max(y + 40, ...allBelow(cell).map((element) => element.getBoundingClientRect().bottom));
    return { x, y, width, height: Math.min(height, bottom - y + 4) };
  },
};

if (window === top) {
  window.probe = probe;
  installClock();
  installSocket();
  installOutgoing();
  void customElements.whenDefined('home-assistant').then(defineStage);
}
