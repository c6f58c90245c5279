// The one gesture that can be under way on the page, and the taps that wait to see whether a second one follows.
import { fire, listen } from '../../ha/core/events';
import type { Undo } from '../../ha/core/types';
import { isMomentary, type Gesture, type Gestures } from './types';

const DOUBLE_TAP_MS = 250;

let current: { element: HTMLElement; isPress: boolean; end: Undo } | undefined;
let firstTap: { root: Node; timer: number } | undefined;
/** The element whose coming click ends a gesture that has already been dealt with. */
let clickSpentOn: HTMLElement | undefined;
/** Whether the coming click ends a hold whose mouse came up beside the element that it went down on. */
let isHoldAstray = false;

export const emit = (element: HTMLElement, action: Gesture): void => fire(element, 'action', { action });

/** Ends any other gesture. The function that it gives ends this one, once, and runs the `undos`. */
export function beginGesture(element: HTMLElement, wanted: Gestures, undos: Undo[] = []): Undo {
  current?.end();
  const isPress = isMomentary(wanted);
  const stopWatchingFocus = listen(window, 'blur', end);
  function end(): void {
    if (current?.end !== end) return;
    current = undefined;
    undos.forEach((undo) => undo());
    stopWatchingFocus();
    if (isPress) emit(element, 'release');
  }
  current = { element, isPress, end };
  if (isPress) emit(element, 'press');
  return end;
}

/** Ends a gesture under way in this card, releasing a press. */
export function cancelGestureIn(root: Node): void {
  if (current && root.contains(current.element)) current.end();
}

/** For a card that has left the page. A hold goes on, as the card may only be moving, but nothing stays pressed. */
export function releasePressIn(root: ShadowRoot): void {
  if (current?.isPress && !root.isConnected) cancelGestureIn(root);
}

function awaitSecondTap(element: HTMLElement): void {
  const timer = window.setTimeout(() => {
    if (firstTap?.timer === timer) firstTap = undefined;
    emit(element, 'tap');
  }, DOUBLE_TAP_MS);
  firstTap = { root: element.getRootNode(), timer };
}

/** The two halves of a double tap may land on a card and on its icon. It counts for where the second one does. */
export function tap(element: HTMLElement, wanted: Gestures): void {
  if (!wanted.double_tap) emit(element, 'tap');
  else if (firstTap?.root !== element.getRootNode()) awaitSecondTap(element);
  else {
    clearTimeout(firstTap.timer);
    firstTap = undefined;
    emit(element, 'double_tap');
  }
}

export function ignoreNextClick(element: HTMLElement): void {
  clickSpentOn = element;
  setTimeout(() => {
    clickSpentOn = undefined;
  });
}

/** True, once, for the click that is to be ignored. */
export function takeSpentClick(element: HTMLElement): boolean {
  if (!clickSpentOn?.contains(element)) return false;
  clickSpentOn = undefined;
  return true;
}

export function noteStrayHold(): void {
  isHoldAstray = true;
  setTimeout(() => {
    isHoldAstray = false;
  });
}

/** True, once, for the click that ends a hold which began on a part inside the clicked element. */
export function takeStrayHold(): boolean {
  const wasAstray = isHoldAstray;
  isHoldAstray = false;
  return wasAstray;
}
