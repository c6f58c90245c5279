import type { HomeAssistantInstance } from '../../test/harness/ha/instance';
import { BUDGET, levelOf, setLoad } from './workloads';

/** Several, so that one garbage collection does not decide a figure. The last restores the first state. */
export const STEPS = [7, 6, 5, 4, 3, 2, 1, 0];

export const CHANGES = {
  // Each step crosses the limit, so that colours change too.
  change: (ha, step) => setLoad(ha, 1, levelOf(1) + (step % 2) * 40),
  unrelated: (ha, step) => ha.setState('sensor.unrelated', step),
  'change all': (ha, step) => ha.setState('sensor.budget', BUDGET - step * 40),
} satisfies Record<string, (ha: HomeAssistantInstance, step: number) => Promise<unknown>>;

export type ChangeName = keyof typeof CHANGES;
