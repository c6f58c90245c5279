// Makes the other plugin do, in one cell, what Bobbin does on purpose. Nothing else may then differ.
import type { Allowance } from '../scene';
import { nextTask } from './clock';
import { allBelow } from './tree';

const allowances = new WeakMap<Element, Allowance[]>();

export const allows = (cell: Element, allowance: Allowance): boolean =>
  Boolean(allowances.get(cell)?.includes(allowance));

const buttonsIn = (cell: Element) => allBelow(cell).filter(({ localName }) => localName === 'button-card');

function call(button: Element, method: string, ...args: unknown[]): void {
  try {
    Reflect.get(button, method)?.apply(button, args);
  } catch (error) {
    reportError(error);
  }
}

/** Replaces a method of one button. False if that has been done before, or it has no such method. */
function wrapOnce<Method>(button: Element, name: string, wrap: (original: Method) => Method): boolean {
  const original = Reflect.get(button, name);
  if (!original || Object.hasOwn(button, name)) return false;
  Object.assign(button, { [name]: wrap(original.bind(button)) });
  return true;
}

export function grant(cell: Element, granted: Allowance[] = []): void {
  allowances.set(cell, granted);
}

function passOnFromOutside(event: Event): void {
  if (event.currentTarget instanceof Element && event.currentTarget.isConnected) return;
  event.stopPropagation();
  const copy = new CustomEvent(event.type, { detail: Reflect.get(event, 'detail'), bubbles: true, composed: true });
  document.querySelector('home-assistant')?.dispatchEvent(copy);
}

function hearFromOutside(button: Element): void {
  for (const type of ['hass-action', 'hass-notification']) button.addEventListener(type, passOnFromOutside);
}

/** Home Assistant gives no new states to a card that is out of the page. */
function readPresentStatesOutside(button: Element): void {
  type Evaluate = (entity: { entity_id: string } | undefined, code: string) => unknown;
  wrapOnce<Evaluate>(button, '_evalTemplate', (evaluate) => (entity, code) => {
    if (button.isConnected || Reflect.get(button, 'isUpdatePending')) return evaluate(entity, code);
    const hass = Reflect.get(document.querySelector('home-assistant') ?? {}, 'hass');
    Object.assign(button, { hass });
    return evaluate(entity && hass.states[entity.entity_id], code);
  });
}

export function afterThemeChange(cell: Element): void {
  if (allows(cell, 'buttons render with the theme'))
    for (const button of buttonsIn(cell)) call(button, 'requestUpdate', '_config');
}

const HIDING = new CSSStyleSheet();
HIDING.replaceSync(':host([hidden]) { display: none !important }');

function hideFully(button: Element): void {
  const sheets = button.shadowRoot?.adoptedStyleSheets;
  if (!sheets?.includes(HIDING)) sheets?.push(HIDING);
  const holder = button.parentElement;
  if (holder?.matches('hui-badge, #states > div')) holder.style.display = button.hasAttribute('hidden') ? 'none' : '';
}

function nameUnavailableTimer(button: Element): void {
  type ShowTime = (entity: { state: string }) => unknown;
  const isNew = wrapOnce<ShowTime>(
    button,
    '_computeTimeDisplay',
    (showTime) => (entity) =>
      entity.state === 'unavailable' ? Reflect.get(button, '_localize').call(button, entity) : showTime(entity),
  );
  if (!isNew) return;
  // A render that Bobbin does not make would undo what a wrapping card has styled.
  const shown = Reflect.get(button, '_stateObj');
  if (shown?.state === 'unavailable' && shown.entity_id.startsWith('timer.')) call(button, 'update', new Map());
}

function thaw(config: object): void {
  for (const [key, value] of Object.entries(config)) {
    if (typeof value !== 'object' || !value || value instanceof Node) continue;
    if (Object.isFrozen(value)) Reflect.set(config, key, structuredClone(value));
    else thaw(value);
  }
}

function unshrink({ style }: HTMLElement): void {
  if (style.maxWidth !== 'fit-content') return;
  style.removeProperty('flex');
  style.removeProperty('max-width');
}

function forgetWidth(button: Element): void {
  if (!(button instanceof HTMLElement)) return;
  const card = button.shadowRoot?.querySelector<HTMLElement>('ha-card');
  if (card && !card.style.width) unshrink(button);
  type Build = (entity: unknown, entry: unknown, part: string) => { width?: unknown };
  // A render that ends in an error draws no card, so its width can be seen only on the way.
  wrapOnce<Build>(button, '_buildStyleGeneric', (build) => (entity, entry, part) => {
    const styles = build(entity, entry, part);
    if (part === 'card' && !styles.width) unshrink(button);
    return styles;
  });
}

type IconListeners = Partial<Record<'start' | 'end', EventListener>>;

const iconListeners = new WeakMap<Element, IconListeners | undefined>();

/** The listeners stay when an icon's actions go, and a second set is added when they come back. */
function dropFormerIconListeners(button: Element): void {
  const icon = button.shadowRoot?.getElementById('icon');
  if (!icon) return;
  const former = iconListeners.get(icon);
  const present = Reflect.get(icon, 'actionHandler');
  iconListeners.set(icon, present);
  if (!former?.start || !former.end || former === present) return;
  for (const type of ['touchstart', 'mousedown']) icon.removeEventListener(type, former.start);
  for (const type of ['touchend', 'touchcancel', 'click']) icon.removeEventListener(type, former.end);
}

function spinUntilLastSequence(button: Element): void {
  let running = 0;
  wrapOnce<(event: Event) => Promise<void>>(button, '_customActionsCallback', (run) => async (event) => {
    running++;
    try {
      await run(event);
    } finally {
      running--;
      Object.assign(button, { _spinnerActive: running > 0 });
    }
  });
}

const renderingOnReturn = new WeakSet<Element>();

/** Outside the page, a render can read no colour from a CSS variable. */
function renderOnReturn(button: Element): void {
  if (renderingOnReturn.has(button)) return;
  renderingOnReturn.add(button);
  let renderedOutside = false;
  call(button, 'addController', {
    hostUpdated() {
      renderedOutside = !button.isConnected;
    },
    hostConnected() {
      // The card around it has yet to draw its slot, and until then no variable reaches this one.
      if (renderedOutside) void nextTask().then(() => call(button, 'requestUpdate', '_config'));
    },
  });
}

/** Bobbin keeps button-card's spaces around these texts only where the button's own styles may put something beside them. */
function dropSpacesAroundTexts(button: Element): void {
  const config = Reflect.get(button, '_config') ?? {};
  const extraStyles = JSON.stringify([config.extra_styles, Reflect.get(button, '_extraStyles')]);
  if (config.uix || config.card_mod || /:(before|after)/.test(extraStyles)) return;
  for (const part of button.shadowRoot?.querySelectorAll('div#name, div#state, div#label') ?? []) {
    for (const edge of [part.firstChild, part.lastChild]) {
      if (edge instanceof Text && !edge.data.trim()) edge.data = '';
    }
  }
}

export function afterSettling(cell: Element): void {
  if (allows(cell, 'texts have no spaces around them')) buttonsIn(cell).forEach(dropSpacesAroundTexts);
  if (allows(cell, 'the spinner waits for the last sequence')) buttonsIn(cell).forEach(spinUntilLastSequence);
  if (allows(cell, 'no part of a config is frozen'))
    for (const button of buttonsIn(cell)) thaw(Reflect.get(button, '_config') ?? {});
  if (allows(cell, 'actions arrive from outside the page')) buttonsIn(cell).forEach(hearFromOutside);
  if (allows(cell, 'scripts read the present states')) buttonsIn(cell).forEach(readPresentStatesOutside);
  if (allows(cell, 'buttons render on their return')) buttonsIn(cell).forEach(renderOnReturn);
  if (allows(cell, 'a width is forgotten')) buttonsIn(cell).forEach(forgetWidth);
  if (allows(cell, 'an icon forgets its former actions')) buttonsIn(cell).forEach(dropFormerIconListeners);
  if (allows(cell, 'hidden buttons are out of sight')) buttonsIn(cell).forEach(hideFully);
  if (allows(cell, 'unavailable timers say so')) buttonsIn(cell).forEach(nameUnavailableTimer);
}

/** A style value as Bobbin reads it: without a closing `;`, with its brackets and quotes closed, and absent if it is invalid. */
export function soundStyle(name: string, value: unknown): unknown {
  if (value === undefined || value === null || value === '') return undefined;
  const written = String(value).trim().replace(/;$/, '');
  const countOf = (mark: string) => written.split(mark).length - 1;
  const unclosed = countOf('(') - countOf(')');
  const endsInQuote = countOf('"') % 2 === 1;
  const text = written + ')'.repeat(Math.max(unclosed, 0)) + (endsInQuote ? '"' : '');
  if (CSS.supports(name, text.replace(/\s*!important$/, ''))) return text;
  // Even an invalid size changes how the card is laid out.
  return value && (name === 'width' || name === 'height') ? 'revert-layer' : undefined;
}
