import { messageOf } from '../../problems';
import { reportBrokenHook } from './hooks';
import type { HomeAssistant, Undo } from './types';

export interface AppElement extends HTMLElement {
  hass?: HomeAssistant;
  addController?: (controller: { hostUpdate(): void }) => void;
}

type Watcher = (hass: HomeAssistant, previous: HomeAssistant | undefined) => void;

const watchers = new Set<Watcher>();
let app: AppElement | null = null;
let watchedApp: AppElement | undefined;
let lastSeen: HomeAssistant | undefined;

/** The root element: `home-assistant`, or `hc-main` on Cast. */
export function appElement(): AppElement | undefined {
  if (!app?.isConnected) app = document.querySelector<AppElement>('home-assistant, hc-main');
  return app ?? undefined;
}

/** Where a card's event starts. A release or the rest of a sequence may come after the card has left the page. */
export const originFor = (card: HTMLElement): HTMLElement => (card.isConnected ? card : (appElement() ?? card));

export const isCast = (): boolean => appElement()?.localName === 'hc-main';

interface MainElement extends HTMLElement {
  narrow?: boolean;
}

/** The element that holds the sidebar and the open panel. */
export const mainElement = (): MainElement | undefined =>
  appElement()?.shadowRoot?.querySelector<MainElement>('home-assistant-main') ?? undefined;

export const isNarrow = (): boolean => Boolean(mainElement()?.narrow);

export const currentHass = (): HomeAssistant | undefined => appElement()?.hass;

function notify(): void {
  const hass = currentHass();
  const previous = lastSeen;
  if (!hass?.states || hass === previous) return;
  lastSeen = hass;
  for (const watcher of watchers) {
    try {
      watcher(hass, previous);
    } catch (error) {
      reportBrokenHook('Following the state of Home Assistant', messageOf(error));
    }
  }
}

function watchApp(element: AppElement): void {
  watchedApp = element;
  lastSeen = element.hass?.states ? element.hass : undefined;
  if (element.addController) element.addController({ hostUpdate: notify });
  else reportBrokenHook(`<${element.localName}>`, 'It is no longer a Lit element, so changes of state go unseen.');
}

/** Calls back on each new `hass`, before any of Home Assistant's elements has rendered it. Not called for the current one. */
export function watchHass(watcher: Watcher): Undo {
  const element = appElement();
  if (element && element !== watchedApp) watchApp(element);
  watchers.add(watcher);
  return () => {
    watchers.delete(watcher);
  };
}

/** Calls back once, as soon as `hass` passes the test, which may be before this returns. */
export function onceHass(test: (hass: HomeAssistant) => unknown, callback: (hass: HomeAssistant) => void): void {
  const check = (hass: HomeAssistant | undefined) => {
    if (!hass || !test(hass)) return;
    stop();
    callback(hass);
  };
  const stop = watchHass(check);
  check(currentHass());
}

/** Resolves once Home Assistant is connected and knows its states, config and user. */
export function whenHass(): Promise<HomeAssistant> {
  return new Promise((resolve) => onceHass((hass) => hass.states && hass.config && hass.user, resolve));
}
