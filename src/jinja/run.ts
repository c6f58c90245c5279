import type { HomeAssistant } from '../ha/core/types';
import { LIMITS } from '../input/limits';

/** What a template can see of Home Assistant. */
export type World = Pick<HomeAssistant, 'states' | 'config' | 'user'>;

interface Run {
  world?: World;
  /** The entities read so far. */
  reads: Set<string>;
  /** So far, the server is certain to give the same. */
  exact: boolean;
  steps: number;
  macroDepth: number;
}

/**
 * The evaluation under way. It never has to word an error: whatever would fail, and whatever is not known
 * to match Python, gives up, and the server then has the answer or the message.
 */
export const run: Run = { reads: new Set(), exact: true, steps: 0, macroDepth: 0 };

export function startRun(world: World, reads: Set<string>): void {
  run.world = world;
  run.reads = reads;
  run.exact = true;
  run.steps = 0;
  run.macroDepth = 0;
}

export const world = (): World => run.world ?? giveUp();

/** Made once, as a new error would gather a stack trace each time. */
const GIVEN_UP = new Error('Left to the server');

export function giveUp(): never {
  throw GIVEN_UP;
}

/** The value, unless it is missing. Python's None is not missing. */
export const need = <Value>(value: Value | undefined): Value => (value === undefined ? giveUp() : value);

/** Goes on, but the server's result could differ. */
export function doubt(): void {
  run.exact = false;
}

export function spend(steps: number): void {
  run.steps += steps;
  if (run.steps > LIMITS.jinjaSteps) giveUp();
}

export const CHARACTERS_PER_STEP = 16;

/** Pays for building a text or list of this length, before it is built. */
export function spendOnLength(length: number): void {
  spend(length > LIMITS.jinjaOutput ? Infinity : length / CHARACTERS_PER_STEP);
}
