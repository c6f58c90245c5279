// The listeners that a card's elements get when they are first drawn.
import { listen } from '../../ha/core/events';
import type { Definition } from '../config/definition';
import type { Lock } from './lock';
import { bindGestures, FOR_RIPPLE, isActivationKey } from './recognise';
import { actionFor, type Surface } from './slots';
import type { ActionEvent, Gestures, Input } from './types';

/** What the listeners need to know of the card's last render. */
export interface Controls {
  readonly cardGestures?: Gestures;
  readonly iconGestures?: Gestures;
  readonly hasLock?: boolean;
  readonly hasSpinner?: boolean;
}

export interface InputHost {
  readonly element: HTMLElement;
  readonly root: ShadowRoot;
  readonly definition: Definition;
  readonly controls: Controls | undefined;
  readonly actions: { run(action: unknown): void };
}

const POINTER_EVENTS = ['click', 'mousedown', 'mouseup', 'touchstart', 'touchend', 'touchcancel'];
/** The keys that press a button or move a slider. */
const CONTROL_KEY = /^(Enter| |Arrow.+|Page.+|Home|End)$/;
const RIPPLE_PADDING_PX = '12';

function runActionsOf(surface: Surface, element: HTMLElement, card: InputHost): void {
  listen<ActionEvent>(element, 'action', ({ detail }) =>
    card.actions.run(actionFor(card.definition.config, surface, detail?.action)),
  );
}

export function bindCard(element: HTMLElement, card: InputHost): void {
  bindGestures(element, () => card.controls?.cardGestures);
  runActionsOf('card', element, card);
}

const copyOf = (event: Event): Event => Reflect.construct(event.constructor, [event.type, event]);

/** Input on this element never reaches the card, but goes on to what holds the card, such as a swiper. */
export function keepInputInside(element: HTMLElement, card: InputHost, applies = () => true): void {
  const divert = (event: Event) => {
    if (!applies()) return;
    event.stopPropagation();
    if (event.type === 'action') return;
    card.element.parentElement?.dispatchEvent(copyOf(event));
    // The card's ripple has seen the pointer go down, and waits for the end.
    card.root.getElementById('card')?.dispatchEvent(new CustomEvent(event.type, { detail: FOR_RIPPLE }));
  };
  for (const type of [...POINTER_EVENTS, 'action']) element.addEventListener(type, divert, { passive: true });
}

function fitRippleToIcon(icon: HTMLElement, root: ShadowRoot, isFitted: boolean): void {
  const ripple = root.querySelector<HTMLElement>('#card > ha-ripple');
  if (!ripple?.parentElement) return;
  ripple.toggleAttribute('icon', isFitted);
  if (!isFitted) return;
  const inner = icon.getBoundingClientRect();
  const outer = ripple.parentElement.getBoundingClientRect();
  const chosenPadding = getComputedStyle(icon).getPropertyValue('--button-card-ripple-icon-inset-padding');
  const padding = parseFloat(chosenPadding || RIPPLE_PADDING_PX);
  const gaps = [inner.top - outer.top, outer.right - inner.right, outer.bottom - inner.bottom, inner.left - outer.left];
  ripple.style.setProperty('--icon-inset', gaps.map((gap) => `${Math.max(0, gap - padding)}px`).join(' '));
}

export function bindIcon(icon: HTMLElement, card: InputHost): void {
  const hasGestures = () => card.controls?.iconGestures !== undefined;
  bindGestures(icon, () => card.controls?.iconGestures);
  keepInputInside(icon, card, hasGestures);
  runActionsOf('icon', icon, card);
  listen(icon, 'pointerenter', () => fitRippleToIcon(icon, card.root, hasGestures()));
  listen(icon, 'pointerleave', () => fitRippleToIcon(icon, card.root, false));
}

/** A key, or the click without a pointer that a screen reader sends. */
function passesOverlay(event: Input): boolean {
  if (event.type === 'keydown') return CONTROL_KEY.test(event.key ?? '');
  return !event.detail && event.target instanceof Element && event.target.closest('#card') !== null;
}

const guardedRoots = new WeakSet<ShadowRoot>();

/** An overlay stops the pointer. This stops keys and screen readers, which would reach what lies under it. */
export function guardCovered(card: InputHost, lock: Lock): void {
  if (guardedRoots.has(card.root)) return;
  guardedRoots.add(card.root);
  const intercept = (event: Input) => {
    const isLocked = card.controls?.hasLock && !lock.isOpen;
    const isCovered = isLocked || card.controls?.hasSpinner;
    if (!isCovered || !passesOverlay(event)) return;
    event.stopPropagation();
    event.preventDefault();
    if (isLocked && (event.type === 'click' || isActivationKey(event))) lock.tryToOpen();
  };
  for (const type of ['keydown', 'click']) listen(card.root, type, intercept, { capture: true });
}
