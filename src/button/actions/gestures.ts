// Turns touch, mouse and keyboard input on an element into `action` events.
import { fire, listen } from '../../ha/core/events';
import type { Undo } from '../../ha/core/types';
import type { Gesture } from '../config/types';

export type Wanted = { [gesture in Gesture]?: unknown } & { repeat?: number; repeatLimit?: number; keyboard?: boolean };

const HOLD_MS = 500;
const DOUBLE_TAP_MS = 250;
/** A finger never rests quite still. Further than this, it is scrolling. */
export const DRIFT_PX = 10;

/** The element whose coming click ends a gesture that has already been dealt with. */
let spentClick: HTMLElement | undefined;
let firstTap: { element: HTMLElement; timer: number } | undefined;
let current: { element: HTMLElement; isPress: boolean; cancel: Undo } | undefined;

const emit = (element: HTMLElement, action: Gesture) => fire(element, 'action', { action });
const isMomentary = ({ press, release }: Wanted) => press || release;
const pointOf = (event: Event) => (event as TouchEvent).touches?.[0] ?? (event as MouseEvent);

export function ignoreNextClick(element: HTMLElement): void {
  spentClick = element;
  setTimeout(() => (spentClick = undefined));
}

/** Ends a gesture under way in this card, releasing a press. */
export function cancelGestureIn(root: Node): void {
  if (current && root.contains(current.element)) current.cancel();
}

/** For a card that has left the page. A hold goes on, as the card may only be moving, but nothing stays pressed. */
export function releasePressIn(root: ShadowRoot): void {
  if (current?.isPress && !root.isConnected) cancelGestureIn(root);
}

function showHoldCircle(x: number, y: number, size: number): Undo {
  const circle = document.body.appendChild(document.createElement('div'));
  circle.style.cssText = `position:fixed;z-index:999;left:${x - size / 2}px;top:${y - size / 2}px;width:${size}px;height:${size}px;border-radius:50%;background:var(--primary-color);opacity:.2;pointer-events:none`;
  circle.animate({ transform: ['scale(0)', 'none'] }, 180);
  return () => circle.remove();
}

function tap(element: HTMLElement, wanted: Wanted): void {
  if (!wanted.double_tap) return emit(element, 'tap');
  if (firstTap?.element === element) {
    clearTimeout(firstTap.timer);
    firstTap = undefined;
    return emit(element, 'double_tap');
  }
  const timer = window.setTimeout(() => {
    if (firstTap?.timer === timer) firstTap = undefined;
    emit(element, 'tap');
  }, DOUBLE_TAP_MS);
  firstTap = { element, timer };
}

/** Starts the one gesture that can be under way. The function that it gives ends it, once. */
function begin(element: HTMLElement, wanted: Wanted, undos: Undo[]): Undo {
  current?.cancel();
  const cancel = () => {
    if (current?.cancel !== cancel) return;
    current = undefined;
    undos.forEach((undo) => undo());
    if (isMomentary(wanted)) emit(element, 'release');
  };
  current = { element, isPress: Boolean(isMomentary(wanted)), cancel };
  undos.push(listen(window, 'blur', cancel));
  if (isMomentary(wanted)) emit(element, 'press');
  return cancel;
}

function followPointer(element: HTMLElement, wanted: Wanted, down: Event): void {
  const touch = down.type === 'touchstart';
  const { clientX, clientY } = pointOf(down);
  let held = false;
  let moved = false;
  let timer: number | undefined;
  let hideCircle: Undo | undefined;
  const stopHold = () => {
    clearTimeout(timer);
    hideCircle?.();
  };
  const repeat = (left: number) => {
    timer = window.setTimeout(() => {
      if (left > 1) repeat(left - 1);
      emit(element, 'hold');
    }, wanted.repeat);
  };
  const hold = () => {
    held = true;
    hideCircle = showHoldCircle(clientX, clientY, touch ? 100 : 50);
    if (wanted.repeat) repeat(wanted.repeatLimit || Infinity);
  };
  const move = (event: Event) => {
    const point = pointOf(event);
    // Once the circle shows, the page stays still and the hold stands.
    if (held) return void (event.cancelable && event.preventDefault());
    moved ||= Math.hypot(point.clientX - clientX, point.clientY - clientY) > DRIFT_PX;
    if (moved) stopHold();
  };
  const complete = (event: Event) => {
    if (moved || !element.isConnected) return;
    // After a touch, the browser would send mouse events too.
    if (touch && event.cancelable) event.preventDefault();
    if (held || isMomentary(wanted)) ignoreNextClick(element);
    else if (touch) tap(element, wanted);
    if (held && !wanted.repeat) emit(element, 'hold');
  };
  // A touch reports to the node where it began, even after a redraw has taken that node out of the card.
  const source = touch ? (down.composedPath()[0] as Node) : window;
  const up = (event: Event) => {
    const path = event.composedPath();
    if (!touch || source === element || !path.includes(element)) {
      if (touch || path.includes(element)) complete(event);
    } else {
      // Content that keeps the end of a touch to itself is not a tap on the card.
      setTimeout(listen(element, 'touchend', complete, { once: true }));
    }
    end();
  };
  const options = { capture: !touch, passive: false };
  if (wanted.hold) timer = window.setTimeout(hold, HOLD_MS);
  const end = begin(element, wanted, [
    stopHold,
    // A mouse may wander as it likes, as it does not scroll by moving.
    touch
      ? listen(source, 'touchmove', move, options)
      : listen(source, 'wheel', stopHold, { capture: true, passive: true }),
    listen(source, touch ? 'touchend' : 'mouseup', up, options),
    listen(source, touch ? 'touchcancel' : 'dragstart', () => end(), options),
  ]);
}

export const isActivationKey = ({ key }: KeyboardEvent): boolean => key === 'Enter' || key === ' ';

/** False for keys that are meant for something inside the card. */
export const hasFocus = (element: Element, { target }: Event): boolean =>
  target === element || (target as Element).id === 'card-control';

function pressKey(element: HTMLElement, wanted: Wanted, event: KeyboardEvent): void {
  if (!wanted.keyboard || !isActivationKey(event) || !hasFocus(element, event)) return;
  event.preventDefault();
  if (event.repeat) return;
  if (isMomentary(wanted)) {
    const end: Undo = begin(element, wanted, [listen(window, 'keyup', () => end(), { capture: true })]);
  } else
    emit(element, event.shiftKey && wanted.hold ? 'hold' : event.ctrlKey && wanted.double_tap ? 'double_tap' : 'tap');
}

function click(element: HTMLElement, wanted: Wanted, event: MouseEvent): void {
  event.preventDefault();
  if (spentClick?.contains(element)) spentClick = undefined;
  // A screen reader sends a click and nothing else.
  else if (isMomentary(wanted) && !event.detail) begin(element, wanted, [])();
  // The mouse went down on something that keeps its input to itself.
  else if (isMomentary(wanted)) emit(element, 'release');
  else tap(element, wanted);
}

/** Marks the copies of events that are sent only to end a ripple. */
export const FOR_RIPPLE = {};

/** `wanted` is asked at each event, so that the listeners need never change. They go with the element. */
export function bindGestures(element: HTMLElement, wanted: () => Wanted | undefined): void {
  const handle = (event: Event) => {
    const now = wanted();
    if (!now || (event as CustomEvent).detail === FOR_RIPPLE) return;
    if (event.type === 'click') click(element, now, event as MouseEvent);
    else if (event.type === 'keydown') pressKey(element, now, event as KeyboardEvent);
    else if (event.type === 'contextmenu') event.preventDefault();
    else if (!(event as MouseEvent).button) followPointer(element, now, event);
  };
  element.addEventListener('touchstart', handle, { passive: true });
  for (const type of ['mousedown', 'click', 'keydown', 'contextmenu']) element.addEventListener(type, handle);
}
