import { median } from '../median';
import type { Counts } from './counts';

export interface Sample extends Counts {
  round: number;
}

export interface Leak {
  count: (typeof COUNTS)[number];
  /** It `grows` from round to round, or it stepped up and `stays` there. */
  kind: 'grows' | 'stays';
  values: number[];
}

const COUNTS = ['nodes', 'listeners', 'subscriptions', 'timers', 'oldViews'] as const;

/** The first samples give the level to come back to, and the last ones the level at the end. */
const SAMPLES_PER_LEVEL = 3;

/** Home Assistant's own page differs by a few nodes from one time to another. */
const SPARE_NODES = 5;
const MOST_GROWTH_PER_SAMPLE = 3;

const stepsOf = (values: number[]) => values.slice(1).map((value, index) => value - values[index]);

/** It rises from most samples to the next, and so does its least value, which a popup held for a while leaves alone. */
function grows(values: number[], roundsPerSample: number, spare: number): boolean {
  const allowed = Math.min(roundsPerSample / 2, MOST_GROWTH_PER_SAMPLE);
  const half = Math.floor(values.length / 2);
  const rise = Math.min(...values.slice(-half)) - Math.min(...values.slice(0, half));
  return median(stepsOf(values)) > allowed && rise > Math.max(allowed * half, spare);
}

/** What a count must come back to. No old view may stay, not even one from before the first sample. */
function levelOf(count: Leak['count'], values: number[]): number {
  if (count === 'oldViews') return 0;
  return median(values.slice(0, SAMPLES_PER_LEVEL));
}

export function leaksIn(samples: Sample[]): Leak[] {
  if (samples.length < 2 * SAMPLES_PER_LEVEL) throw new Error(`${samples.length} samples are too few to show a leak.`);
  const roundsPerSample = median(stepsOf(samples.map(({ round }) => round)));
  return COUNTS.flatMap((count): Leak[] => {
    const values = samples.map((sample) => sample[count]);
    const spare = count === 'nodes' ? SPARE_NODES : 0;
    if (grows(values, roundsPerSample, spare)) return [{ count, kind: 'grows', values }];
    const atEnd = Math.min(...values.slice(-SAMPLES_PER_LEVEL));
    return atEnd > levelOf(count, values) + spare ? [{ count, kind: 'stays', values }] : [];
  });
}
