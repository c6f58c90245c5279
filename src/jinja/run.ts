import type { HomeAssistant } from '../ha/core/types';
import { LIMITS } from '../input/limits';

/**
 * The evaluation under way. It never has to word an error: whatever would fail, and whatever is not known
 * to match Python, gives up, and the server then has the answer or the message.
 */
export const run = {
  hass: undefined as unknown as Pick<HomeAssistant, 'states' | 'config' | 'user'>,
  /** The entities read so far. */
  reads: new Set<string>(),
  exact: true,
  steps: 0,
  macroDepth: 0,
};

const GIVEN_UP = new Error('Left to the server');

export function giveUp(): never {
  throw GIVEN_UP;
}

/** Goes on, but the server's result could differ. */
export function doubt<Result>(result?: Result): Result {
  run.exact = false;
  return result as Result;
}

export function spend(steps: number): void {
  if ((run.steps += steps) > LIMITS.jinjaSteps) giveUp();
}

/** Pays for building a text or list of this length, before it is built. */
export function spendOnLength(length: number): void {
  spend(length > LIMITS.jinjaOutput ? Infinity : length / 16);
}
