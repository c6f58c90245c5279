// Turns keys and drags into a slider's values.
import { listen } from '../../ha/core/events';
import { DRIFT_PX } from './pointer';
import { clamp, type Direction, type SliderRange } from './slider-range';
import { cancelGestureIn, ignoreNextClick } from './under-way';

const STEPS_OF_KEY: Record<string, number> = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  PageUp: 10,
  PageDown: -10,
  Home: -Infinity,
  End: Infinity,
};

/** An arrow along the slider moves its edge that way, whichever way the value grows. */
const REVERSED_KEYS: Partial<Record<Direction, string[]>> = {
  left: ['ArrowLeft', 'ArrowRight'],
  down: ['ArrowUp', 'ArrowDown'],
};

/** Enough for any step, and few enough to round away what adding 0.1s leaves. */
const DECIMALS = 6;

function snap(value: number, { min, max, step }: SliderRange): number {
  if (value >= max) return max;
  const onStep = min + Math.round((value - min) / step) * step;
  return clamp(Number(onStep.toFixed(DECIMALS)), min, max);
}

/** Undefined for a key that does not move a slider. */
export function valueAfterKey(key: string, from: number, range: SliderRange): number | undefined {
  const steps = STEPS_OF_KEY[key];
  if (!steps) return undefined;
  const sign = REVERSED_KEYS[range.direction]?.includes(key) ? -1 : 1;
  return snap(from + sign * steps * range.step, range);
}

function valueAt({ clientX, clientY }: PointerEvent, element: HTMLElement, range: SliderRange): number {
  const { min, max, vertical, direction } = range;
  const box = element.getBoundingClientRect();
  const fromCorner = vertical ? (clientY - box.top) / box.height : (clientX - box.left) / box.width;
  const share = direction === 'up' || direction === 'left' ? 1 - fromCorner : fromCorner;
  return snap(min + share * (max - min), range);
}

/** Calls `choose` as the pointer moves, and once more at its end. A pointer that hardly moves is left to be a tap. */
export function followDrag(
  element: HTMLElement,
  down: PointerEvent,
  range: SliderRange,
  choose: (value: number, isFinal: boolean) => void,
): void {
  let value: number | undefined;
  const move = (event: PointerEvent) => {
    if (event.pointerId !== down.pointerId) return;
    const travelled = Math.abs(range.vertical ? event.clientY - down.clientY : event.clientX - down.clientX);
    if (value === undefined && travelled <= DRIFT_PX) return;
    cancelGestureIn(element);
    value = valueAt(event, element, range);
    choose(value, false);
  };
  const end = (event: PointerEvent) => {
    if (event.pointerId !== down.pointerId) return;
    undos.forEach((undo) => undo());
    if (value === undefined) return;
    ignoreNextClick(element);
    choose(value, true);
  };
  const undos = [
    listen(window, 'pointermove', move, { capture: true }),
    listen(window, 'pointerup', end, { capture: true }),
    listen(window, 'pointercancel', end, { capture: true }),
  ];
}
