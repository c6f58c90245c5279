import { asList, isMap } from '../../input/values';
import type { Button } from '../button';
import { mayBeScript } from '../config/brackets';
import { parseDuration } from '../script/duration';

const POLL_MS = 500;

const sleep = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Fires the steps in order, without waiting for their effects. It ends when the card leaves the page. */
export async function runSequence(
  button: Button,
  actions: unknown,
  perform: (step: unknown) => unknown,
): Promise<void> {
  const evaluate = (value: unknown) => button.scope.evaluate(value);
  const steps = asList(mayBeScript(actions) ? evaluate(actions) : actions);
  const pauses = steps.some((step) => isMap(step) && (step.delay || step.wait_completion));
  const setWaiting = (change: number) => {
    if (!pauses) return;
    button.waitingSequences += change;
    button.redraw();
  };
  setWaiting(1);
  try {
    for (const step of steps) {
      if (isMap(step) && step.delay) await sleep(parseDuration(evaluate(step.delay)) ?? 0);
      else if (isMap(step) && step.wait_completion) {
        let left = parseDuration(evaluate(step.timeout)) || Infinity;
        do await sleep(POLL_MS);
        while ((left -= POLL_MS) > 0 && button.element.isConnected && !evaluate(step.wait_completion));
      } else perform(step);
      if (!button.element.isConnected) return;
    }
  } finally {
    setWaiting(-1);
  }
}
