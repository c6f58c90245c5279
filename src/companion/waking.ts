import { listen } from '../ha/core/events';
import type { Undo } from '../ha/core/types';

/** All that a browser sends after the start of a touch, a click or a key press. */
const FOLLOWERS = ['pointerup', 'touchstart', 'touchend', 'mousedown', 'mouseup', 'contextmenu', 'keyup', 'click'];

/** Some touch panels act as a mouse: they move it and press at once. Nobody sees a screen wake and aims that fast. */
const SAME_TOUCH_MILLISECONDS = 150;

const EARLY = { capture: true, passive: false };

function swallow(event: Event): void {
  event.stopImmediatePropagation();
  // To cancel a touch would also cancel its click, which is how the end of the gesture is known.
  if (!event.type.startsWith('touch')) event.preventDefault();
}

/** Input wakes a dark screen, and does nothing else: whoever gave it could not see what they pressed. */
export function wakeOnInput(isDark: () => boolean, wake: () => void): void {
  let swallowing: Undo[] = [];
  let wokenByMoveAt = -Infinity;

  const endGesture = () => {
    for (const stop of swallowing) stop();
    swallowing = [];
  };
  const onFollower = (event: Event) => {
    if (!event.isTrusted) return;
    swallow(event);
    if (event.type === 'click' || event.type === 'keyup') endGesture();
  };
  const onPress = (event: PointerEvent | KeyboardEvent) => {
    const isKey = 'repeat' in event;
    const isHeldKeyOrSecondFinger = isKey ? event.repeat : !event.isPrimary;
    if (swallowing.length > 0 && isHeldKeyOrSecondFinger) {
      swallow(event);
      return;
    }
    endGesture();
    const followsMove = !isKey && event.timeStamp - wokenByMoveAt < SAME_TOUCH_MILLISECONDS;
    if (!isDark() && !followsMove) return;
    swallow(event);
    swallowing = FOLLOWERS.map((type) => listen(window, type, onFollower, EARLY));
    wake();
  };
  const onMove = (event: Event) => {
    if (!isDark()) return;
    wokenByMoveAt = event.timeStamp;
    wake();
  };
  listen(window, 'pointerdown', onPress, EARLY);
  listen(window, 'keydown', onPress, EARLY);
  listen(window, 'pointermove', onMove, { capture: true });
}
