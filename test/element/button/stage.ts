// A dashboard for testing the card's logic: Home Assistant's shape, with nothing behind it.
import { LitElement } from 'lit';
import { afterEach, beforeEach, vi } from 'vitest';
import { startButton } from '../../../src/button';
import { fire, listen } from '../../../src/ha/core/events';
import { currentProblems, describe } from '../../../src/problems';

export type Card = HTMLElement & Record<string, any>;

class App extends LitElement {
  static override properties = { hass: {} };
  declare hass: any;
}
customElements.define('home-assistant', App);
customElements.define(
  'hui-error-card',
  class extends HTMLElement {
    setConfig() {}
  },
);
export const app = document.body.appendChild(new App());

const addInShadow = (host: Element, tag: string) =>
  (host.shadowRoot ?? host.attachShadow({ mode: 'open' })).appendChild(document.createElement(tag));
const panel = addInShadow(addInShadow(app, 'home-assistant-main'), 'partial-panel-resolver').appendChild(
  document.createElement('div'),
);
export const root = addInShadow(panel, 'hui-root') as Card;
root.style.cssText = 'display:block;width:200px';

/** What the cards have asked of Home Assistant since the test began. */
export const seen = { actions: [] as any[], toasts: [] as any[], haptics: [] as string[], notes: [] as unknown[] };
export const askForCode = vi.fn<(origin: Element, params: object) => Promise<string | null>>();
export const callWS = vi.fn<(message: any) => Promise<unknown>>();
export const serverEvents: Record<string, (event: object) => void> = {};

function createCardElement(config: any): Card {
  const card = document.createElement(config.type.replace('custom:', '')) as Card;
  card.setConfig?.(config);
  return card;
}

Object.assign(window, {
  loadCardHelpers: async () => ({ createCardElement, showEnterCodeDialog: askForCode, showPromptDialog: askForCode }),
  note: (value: unknown) => void seen.notes.push(value),
});
listen<CustomEvent>(app, 'hass-action', ({ detail: { config } }) => {
  seen.actions.push(JSON.parse(JSON.stringify({ entity: config.entity, ...config.tap_action })));
  if (config.tap_action.action === 'fire-dom-event' && !config.tap_action.confirmation)
    fire(app, 'll-custom', config.tap_action);
});
listen<CustomEvent>(app, 'hass-notification', ({ detail }) => seen.toasts.push(detail));
listen<CustomEvent>(window, 'haptic', ({ detail }) => seen.haptics.push(detail));

const HASS = {
  user: { id: 'u1', name: 'Robin' },
  config: { time_zone: 'Asia/Tokyo' },
  language: 'en',
  locale: {
    language: 'en',
    number_format: 'language',
    time_format: '24',
    date_format: 'language',
    time_zone: 'server',
  },
  themes: { themes: {} },
  entities: {},
  localize: () => '',
  hassUrl: (path: string) => `http://ha.test${path}`,
  formatEntityState: (entity: any, state = entity.state) => state,
  callWS,
  connection: {
    addEventListener() {},
    subscribeEvents: async (listener: (event: object) => void, type: string) => (serverEvents[type] = listener),
  },
};

/** Lets renders run, with no frame or timer between. */
export async function settle(): Promise<void> {
  for (let turn = 0; turn < 100; turn++) await Promise.resolve();
}

export async function setHass(changes: object): Promise<void> {
  app.hass = { ...app.hass, ...changes };
  for (const card of root.children) (card as Card).hass = app.hass;
  await settle();
}

export const setState = (entity_id: string, state: string, attributes = {}) =>
  setHass({ states: { ...app.hass.states, [entity_id]: { entity_id, state, attributes } } });

export const setDashboard = (config: object) => (root.lovelace = { config, urlPath: 'this-one' });

function freeze<Value>(value: Value): Value {
  if (value && typeof value === 'object') Object.values(Object.freeze(value)).forEach(freeze);
  return value;
}

/** Home Assistant freezes what it hands to cards. */
export async function show(config: object, templates?: object): Promise<Card> {
  if (templates) setDashboard(freeze({ button_card_templates: templates }));
  const card = createCardElement(freeze({ type: 'custom:button-card', ...config }));
  card.hass = app.hass;
  root.append(card);
  await settle();
  return card;
}

export const part = (card: Element, id = 'card') => card.shadowRoot!.getElementById(id)!;
export const textOf = (card: Element, id = 'name') => part(card, id)?.textContent;
export const errorOf = (card: Element) => card.shadowRoot!.querySelector('hui-error-card')?.textContent;
export const problems = () => currentProblems().map(describe).join('\n');
export const js = (expression: string) => `[[[ return ${expression} ]]]`;
export const note = (expression: string) => ({ action: 'javascript', javascript: `[[[ note(${expression}) ]]]` });
export const nested = (config: object) => ({ card: { type: 'custom:button-card', ...config } });
export const pass = (milliseconds: number) => vi.advanceTimersByTimeAsync(milliseconds);

const BUBBLING = { bubbles: true, composed: true, cancelable: true };

export const mouse = (target: Element, type: string, init: MouseEventInit = {}) =>
  target.dispatchEvent(new MouseEvent(type, { ...BUBBLING, detail: 1, ...init }));

export const pointer = (target: Element, type: string, init: PointerEventInit) =>
  target.dispatchEvent(new PointerEvent(type, { ...BUBBLING, isPrimary: true, ...init }));

export async function key(target: Element, name: string, init: KeyboardEventInit = {}, type = 'keydown') {
  target.dispatchEvent(new KeyboardEvent(type, { ...BUBBLING, key: name, ...init }));
  await settle();
}

export async function click(target: Element, heldFor = 0): Promise<void> {
  mouse(target, 'mousedown');
  await pass(heldFor);
  mouse(target, 'mouseup');
  mouse(target, 'click');
  await pass(0);
  await settle();
}

export const tap = (card: Element, id?: string) => click(part(card, id));

startButton();

beforeEach(async () => {
  vi.useFakeTimers();
  vi.spyOn(console, 'warn').mockImplementation(() => undefined);
  Object.values(seen).forEach((list) => list.splice(0));
  setDashboard({});
  await setHass({ ...HASS, states: {} });
  await setState('light.desk', 'on', { friendly_name: 'Desk', brightness: 102 });
  await setState('sensor.depth', '12.5', { unit_of_measurement: 'cm' });
});

afterEach(async () => {
  root.replaceChildren();
  await vi.runAllTimersAsync();
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});
