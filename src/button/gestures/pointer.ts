// Follows a finger or the mouse from going down to coming up.
import { listen } from '../../ha/core/events';
import type { Undo } from '../../ha/core/types';
import { isMomentary, type Gestures, type Input } from './types';
import { beginGesture, emit, ignoreNextClick, noteStrayHold, tap } from './under-way';

const HOLD_MS = 500;
/** A finger never rests quite still. Further than this, it is scrolling. */
export const DRIFT_PX = 10;
const CIRCLE_PX = { finger: 100, mouse: 50 };
const CIRCLE_GROWS_MS = 180;

interface Point {
  x: number;
  y: number;
}

function pointOf(event: Input): Point {
  const { clientX = 0, clientY = 0 } = event.touches?.[0] ?? event;
  return { x: clientX, y: clientY };
}

function showHoldCircle({ x, y }: Point, size: number): Undo {
  const circle = document.createElement('div');
  Object.assign(circle.style, {
    position: 'fixed',
    zIndex: '999',
    left: `${x - size / 2}px`,
    top: `${y - size / 2}px`,
    width: `${size}px`,
    height: `${size}px`,
    borderRadius: '50%',
    background: 'var(--primary-color)',
    opacity: '0.2',
    pointerEvents: 'none',
  });
  document.body.append(circle);
  circle.animate({ transform: ['scale(0)', 'none'] }, CIRCLE_GROWS_MS);
  return () => circle.remove();
}

/** Times a hold, and its repeats. */
class Hold {
  isReached = false;
  private timer: number | undefined;
  private hideCircle: Undo | undefined;

  constructor(
    private readonly element: HTMLElement,
    private readonly wanted: Gestures,
    point: Point,
    circleSize: number,
  ) {
    if (wanted.hold) this.timer = window.setTimeout(() => this.reach(point, circleSize), HOLD_MS);
  }

  readonly stop = (): void => {
    clearTimeout(this.timer);
    this.hideCircle?.();
  };

  /** Call when the pointer comes up on the element. A hold that repeats has fired already. */
  complete(): void {
    if (this.isReached && !this.wanted.repeat) emit(this.element, 'hold');
  }

  private reach(point: Point, circleSize: number): void {
    this.isReached = true;
    this.hideCircle = showHoldCircle(point, circleSize);
    if (this.wanted.repeat) this.repeat(this.wanted.repeatLimit || Infinity);
  }

  private repeat(timesLeft: number): void {
    this.timer = window.setTimeout(() => {
      if (timesLeft > 1) this.repeat(timesLeft - 1);
      emit(this.element, 'hold');
    }, this.wanted.repeat);
  }
}

/** A plain tap is left to the click that follows. A mouse may wander as it likes, as it does not scroll by moving. */
export function followMouse(element: HTMLElement, wanted: Gestures, down: Input): void {
  const hold = new Hold(element, wanted, pointOf(down), CIRCLE_PX.mouse);
  const up = (event: Event) => {
    if (element.isConnected && event.composedPath().includes(element)) {
      if (hold.isReached || isMomentary(wanted)) ignoreNextClick(element);
      hold.complete();
    } else if (hold.isReached) noteStrayHold();
    end();
  };
  const end = beginGesture(element, wanted, [
    hold.stop,
    listen(window, 'wheel', hold.stop, { capture: true, passive: true }),
    listen(window, 'mouseup', up, { capture: true }),
    listen(window, 'dragstart', () => end(), { capture: true }),
  ]);
}

export function followFinger(element: HTMLElement, wanted: Gestures, down: Input): void {
  const start = pointOf(down);
  const hold = new Hold(element, wanted, start, CIRCLE_PX.finger);
  // A touch reports to the node where it began, even after a redraw has taken that node out of the card.
  const [source = element] = down.composedPath();
  let isScrolling = false;

  const move = (event: Input) => {
    if (hold.isReached) {
      // Once the circle shows, the page stays still and the hold stands.
      if (event.cancelable) event.preventDefault();
      return;
    }
    const { x, y } = pointOf(event);
    if (Math.hypot(x - start.x, y - start.y) > DRIFT_PX) isScrolling = true;
    if (isScrolling) hold.stop();
  };
  const complete = (event: Event) => {
    if (isScrolling || !element.isConnected) return;
    // The browser would send mouse events too.
    if (event.cancelable) event.preventDefault();
    if (hold.isReached || isMomentary(wanted)) ignoreNextClick(element);
    else tap(element, wanted);
    hold.complete();
  };
  const up = (event: Event) => {
    const isOnItsWay = source !== element && event.composedPath().includes(element);
    if (isOnItsWay) {
      // Content that keeps the end of a touch to itself is not a tap on the card.
      const stopWaiting = listen(element, 'touchend', complete, { once: true });
      setTimeout(stopWaiting);
    } else complete(event);
    end();
  };
  const end = beginGesture(element, wanted, [
    hold.stop,
    listen(source, 'touchmove', move, { passive: false }),
    listen(source, 'touchend', up, { passive: false }),
    listen(source, 'touchcancel', () => end()),
  ]);
}
