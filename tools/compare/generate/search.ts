// Plays generated cases, and shrinks those that differ.
import fc, { type Arbitrary } from 'fast-check';
import { judge, watch, type Verdict } from '../judge';
import type { Exhibit, Setting } from '../scene';
import type { Theatre } from '../theatre';
import { shrink } from './shrink';

export interface Kind {
  exhibit: Arbitrary<Exhibit>;
  setting: Arbitrary<Setting>;
  /** How many cases share a page, and so a list of steps. */
  atOnce: number;
  /** Whether header, sidebar, view and dialogs are compared too. */
  withFrame?: boolean;
}

/** The same seed gives the same cases, and a larger count only adds to them. */
export function* scenesOf(kind: Kind, seed: number, count: number): Generator<[Exhibit[], Setting]> {
  const scenes = Math.ceil(count / kind.atOnce);
  const seeds = fc.sample(fc.integer(), { seed, numRuns: scenes, unbiased: true });
  for (const [index, own] of seeds.entries()) {
    const numRuns = Math.min(kind.atOnce, count - index * kind.atOnce);
    const exhibits = fc.sample(kind.exhibit, { seed: own, numRuns, unbiased: true });
    const [setting] = fc.sample(kind.setting, { seed: own + 1, numRuns: 1, unbiased: true });
    yield [kind.withFrame ? [...exhibits, { kind: 'frame', config: {} }] : exhibits, setting];
  }
}

export async function search(
  theatre: Theatre,
  scenes: Iterable<[Exhibit[], Setting]>,
  onScene?: (soFar: Verdict[]) => void,
): Promise<Verdict[]> {
  const verdicts: Verdict[] = [];
  for (const [exhibits, setting] of scenes) {
    verdicts.push(...(await judge(theatre, exhibits, setting)));
    onScene?.(verdicts);
  }
  return verdicts;
}

/** Cases with the same symptom often have the same cause. */
function symptomOf({ differences: [first], setting }: Verdict): string {
  return [setting.steps[first.step - 1]?.do, first.aspect, first.path.split(' ').pop()].join();
}

/** The differing cases, smallest first, with one of each symptom before a second of any. */
export function mostVaried(verdicts: Verdict[]): Verdict[] {
  const seen = new Map<string, number>();
  const sizeOf = ({ exhibit }: Verdict) => JSON.stringify(exhibit).length;
  return verdicts
    .filter(({ differences }) => differences.length)
    .sort((a, b) => sizeOf(a) - sizeOf(b))
    .map((verdict) => {
      const turn = (seen.get(symptomOf(verdict)) ?? 0) + 1;
      seen.set(symptomOf(verdict), turn);
      return { verdict, turn };
    })
    .sort((a, b) => a.turn - b.turn)
    .map(({ verdict }) => verdict);
}

export const shrinkIn = (theatre: Theatre, verdict: Verdict): Promise<Verdict | undefined> =>
  shrink((exhibits, setting) => watch(theatre, exhibits, setting), verdict);
