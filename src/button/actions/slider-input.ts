import { listen } from '../../ha/core/events';
import { isMap } from '../../input/values';
import type { Button } from '../button';
import { cancelGestureIn, DRIFT_PX, hasFocus, ignoreNextClick } from './gestures';
import { runAction } from './run';
import { clamp, type SliderState } from './slider';

const CALL_INTERVAL_MS = 300;
/** How long the fill shows the chosen value, so that it does not jump back while the device catches up. */
const SETTLE_MS = 2000;
const KEY_STEPS: Record<string, number> = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  PageUp: 10,
  PageDown: -10,
  Home: -Infinity,
  End: Infinity,
};

const bound = new WeakSet<Element>();

function snap(value: number, { min, max, step }: SliderState): number {
  return value >= max ? max : clamp(Number((min + Math.round((value - min) / step) * step).toFixed(6)), min, max);
}

/** Gives the function that takes each chosen value. Calls are spaced out, and the last value is always sent. */
function valueSender(button: Button): (value: number, slider: SliderState, final: boolean) => void {
  let waiting: (() => void) | undefined;
  let cooling = false;
  let sent: number | undefined;
  let settle: number | undefined;
  const flush = () => {
    cooling = Boolean(waiting);
    if (waiting) setTimeout(flush, CALL_INTERVAL_MS);
    waiting?.();
    waiting = undefined;
  };
  return (value, slider, final) => {
    button.draggedValue = value;
    button.redraw();
    clearTimeout(settle);
    if (final) {
      settle = window.setTimeout(() => {
        button.draggedValue = sent = undefined;
        button.redraw();
      }, SETTLE_MS);
    }
    const action = slider.actionFor(value);
    // A question is asked once, at the end of the drag.
    const asks = [button.config, action].some((owner) => isMap(owner) && (owner.confirmation || owner.protect));
    if (value === sent || (asks && !final)) return;
    sent = value;
    waiting = () => {
      button.scope.variableReads.values.set('slider_value', value);
      button.scope.variables.slider_value = value;
      runAction(button, action);
    };
    if (!cooling) flush();
  };
}

export function bindSlider(_fill: HTMLElement, button: Button): void {
  // The fill is set up before it is in the card.
  queueMicrotask(() => {
    const card = button.root.getElementById('card');
    if (card && !bound.has(card)) listenForInput(card, button);
  });
}

function listenForInput(card: HTMLElement, button: Button): void {
  const choose = valueSender(button);
  bound.add(card);

  listen<KeyboardEvent>(card, 'keydown', (event) => {
    const slider = button.controls?.slider;
    const steps = KEY_STEPS[event.key];
    if (!slider || !steps || button.config.disable_kbd || !hasFocus(card, event)) return;
    event.preventDefault();
    const { direction, vertical } = slider;
    const backwards = vertical
      ? direction === 'down' && /w(Up|Down)/.test(event.key)
      : direction === 'left' && /Left|Right/.test(event.key);
    choose(
      snap((button.draggedValue ?? slider.value) + (backwards ? -steps : steps) * slider.step, slider),
      slider,
      true,
    );
  });

  listen<PointerEvent>(card, 'pointerdown', (down) => {
    const slider = button.controls?.slider;
    const inNestedCard = [...(button.nested?.values() ?? [])].some(({ element }) =>
      down.composedPath().includes(element),
    );
    if (!slider || down.button || !down.isPrimary || inNestedCard) return;
    const { min, max, vertical, direction } = slider;
    let value: number | undefined;
    const move = ({ clientX, clientY, pointerId }: PointerEvent) => {
      const travelled = Math.abs(vertical ? clientY - down.clientY : clientX - down.clientX);
      if (pointerId !== down.pointerId || (value === undefined && travelled <= DRIFT_PX)) return;
      cancelGestureIn(card);
      const box = card.getBoundingClientRect();
      const share = vertical ? (clientY - box.top) / box.height : (clientX - box.left) / box.width;
      value = snap(min + (direction === 'up' || direction === 'left' ? 1 - share : share) * (max - min), slider);
      choose(value, slider, false);
    };
    const end = ({ pointerId }: PointerEvent) => {
      if (pointerId !== down.pointerId) return;
      undos.forEach((undo) => undo());
      if (value === undefined) return;
      ignoreNextClick(card);
      choose(value, slider, true);
    };
    const undos = [
      listen(window, 'pointermove', move, { capture: true }),
      ...['pointerup', 'pointercancel'].map((type) => listen(window, type, end, { capture: true })),
    ];
  });
}
