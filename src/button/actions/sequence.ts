import { currentHass } from '../../ha/core/hass';
import { asList, isMap, type PlainMap } from '../../input/values';
import type { Button } from '../button';
import { mayBeScript } from '../config/brackets';
import { renderOnce } from '../script/jinja';
import { asData, isTrue } from '../script/jinja-text';
import { isLiveJinja, readDuration } from '../script/values';

const POLL_MS = 500;

/** A card in a view that is not open is given no new states, but a sequence that it began needs them. */
function catchUp(button: Button): void {
  const hass = currentHass();
  if (button.element.isConnected || !hass) return;
  button.setHass(hass);
  button.entity = hass.states[button.config.entity ?? ''];
  button.scope.variableReads.values.clear();
}

async function sleep(button: Button, milliseconds: number): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, milliseconds));
  catchUp(button);
}

async function lengthOf(button: Button, step: PlainMap, key: 'delay' | 'timeout'): Promise<number | undefined> {
  const written = step[key];
  const value = isLiveJinja(button, written)
    ? asData(await renderOnce(written, button))
    : button.scope.evaluate(written);
  return readDuration(button, `actions, ${key}`, value);
}

async function isComplete(button: Button, { wait_completion: written }: PlainMap): Promise<unknown> {
  return isLiveJinja(button, written) ? isTrue(await renderOnce(written, button)) : button.scope.evaluate(written);
}

/** The first look comes after one interval, which does not count towards the timeout. */
async function waitForCompletion(button: Button, step: PlainMap): Promise<void> {
  await sleep(button, POLL_MS);
  const timeout = (await lengthOf(button, step, 'timeout')) || Infinity;
  for (let waited = 0; waited < timeout && !(await isComplete(button, step)); waited += POLL_MS) {
    await sleep(button, POLL_MS);
  }
}

/** Fires the steps in order, without waiting for their effects. It goes on when the card leaves the page. */
export async function runSequence(
  button: Button,
  actions: unknown,
  perform: (step: unknown) => Promise<void> | void,
): Promise<void> {
  const steps = asList(mayBeScript(actions) ? button.scope.evaluate(actions) : actions);
  const pauses = steps.some((step) => isMap(step) && (step.delay || step.wait_completion));
  const setWaiting = (change: number) => {
    if (!pauses) return;
    button.waitingSequences += change;
    button.redraw();
  };
  setWaiting(1);
  try {
    for (const step of steps) {
      if (isMap(step) && step.delay) await sleep(button, (await lengthOf(button, step, 'delay')) ?? 0);
      else if (isMap(step) && step.wait_completion) await waitForCompletion(button, step);
      else {
        // Only a step with Jinja is not sent at once.
        const sending = perform(step);
        if (sending) await sending;
      }
    }
  } finally {
    setWaiting(-1);
  }
}
