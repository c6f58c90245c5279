// Turns touch, mouse and keyboard input on an element into `action` events.
import { listen } from '../../ha/core/events';
import type { Undo } from '../../ha/core/types';
import { followFinger, followMouse } from './pointer';
import { isMomentary, type Gesture, type Gestures, type Input } from './types';
import { beginGesture, emit, takeSpentClick, takeStrayHold, tap } from './under-way';

/** Marks the copies of events that are sent only to end a ripple. */
export const FOR_RIPPLE = {};

export const isActivationKey = ({ key }: Input): boolean => key === 'Enter' || key === ' ';

/** False for keys that are meant for something inside the card. */
export const hasFocus = (element: Element, { target }: Event): boolean =>
  target === element || (target instanceof Element && target.id === 'card-control');

function gestureOfKey({ shiftKey, ctrlKey }: Input, wanted: Gestures): Gesture {
  if (shiftKey && wanted.hold) return 'hold';
  return ctrlKey && wanted.double_tap ? 'double_tap' : 'tap';
}

function pressKey(element: HTMLElement, wanted: Gestures, event: Input): void {
  if (!wanted.keyboard || !isActivationKey(event) || !hasFocus(element, event)) return;
  event.preventDefault();
  if (event.repeat) return;
  if (isMomentary(wanted)) {
    const end: Undo = beginGesture(element, wanted, [listen(window, 'keyup', () => end(), { capture: true })]);
  } else emit(element, gestureOfKey(event, wanted));
}

function click(element: HTMLElement, wanted: Gestures, event: Input): void {
  event.preventDefault();
  if (takeSpentClick(element)) return;
  if (takeStrayHold() && wanted.hold) {
    // The mouse slid off the icon or a nested button. That is still a hold, and must not switch anything as a tap.
    if (!wanted.repeat) emit(element, 'hold');
    return;
  }
  const isFromPointer = Boolean(event.detail);
  if (!isMomentary(wanted)) tap(element, wanted);
  // The mouse went down on something that keeps its input to itself.
  else if (isFromPointer) emit(element, 'release');
  else {
    // A screen reader sends a click and nothing else.
    const release = beginGesture(element, wanted);
    release();
  }
}

function recognise(element: HTMLElement, wanted: Gestures, event: Input): void {
  if (event.type === 'click') click(element, wanted, event);
  else if (event.type === 'keydown') pressKey(element, wanted, event);
  else if (event.type === 'contextmenu') event.preventDefault();
  else if (event.type === 'touchstart') followFinger(element, wanted, event);
  else if (!event.button) followMouse(element, wanted, event);
}

/** `wanted` is asked at each event, so that the listeners need never change. They go with the element. */
export function bindGestures(element: HTMLElement, wanted: () => Gestures | undefined): void {
  const handle = (event: Input) => {
    const gestures = wanted();
    if (gestures && event.detail !== FOR_RIPPLE) recognise(element, gestures, event);
  };
  element.addEventListener('touchstart', handle, { passive: true });
  for (const type of ['mousedown', 'click', 'keydown', 'contextmenu']) element.addEventListener(type, handle);
}
