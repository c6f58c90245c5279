// Decides, for each cell, whether the two pages differ, and whether they do so on purpose.
import { Watch, type Difference } from './differences';
import { allowingFor, PURPOSES, purposesIn, type Pair } from './on-purpose';
import type { Purpose } from './on-purpose/purpose';
import type { Exhibit, Setting, Trial } from './scene';
import type { Theatre } from './theatre';

export interface Verdict extends Trial {
  /** Those that remain when all that differs on purpose is allowed for. */
  differences: Difference[];
  broken?: Watch['broken'];
  /** The differences on purpose that it showed. */
  purposes: Purpose[];
  /** It differed once, and not when it was played again. */
  unsteady?: Difference;
}

interface Run {
  trial: Trial;
  allowed: Purpose[];
}

const differs = (verdict: Verdict) => verdict.differences.length > 0;

function verdictOf({ exhibit, setting }: Trial, { differences, broken }: Watch): Verdict {
  const purposes = new Set<Purpose>();
  const unexplained = differences.filter((difference) => {
    const purpose = PURPOSES.find(({ explains }) => explains?.(difference));
    if (purpose) purposes.add(purpose);
    return !purpose;
  });
  return { exhibit, setting, differences: unexplained, broken, purposes: [...purposes] };
}

/** Plays those runs together that share a setting. */
async function play(theatre: Theatre, runs: Run[]): Promise<Verdict[]> {
  const scenes = new Map<string, { index: number; pair: Pair }[]>();
  for (const [index, { trial, allowed }] of runs.entries()) {
    const pair = allowingFor(allowed, trial);
    const key = JSON.stringify([pair.theirs.setting, pair.ours.setting]);
    scenes.set(key, [...(scenes.get(key) ?? []), { index, pair }]);
  }
  const verdicts: Verdict[] = [];
  for (const cells of scenes.values()) {
    const watches = cells.map(() => new Watch());
    await theatre.play(
      cells.map(({ pair }) => pair),
      (step, theirs, ours) => watches.forEach((watch, cell) => watch.see(step, theirs[cell], ours[cell])),
    );
    cells.forEach(({ index }, cell) => (verdicts[index] = verdictOf(runs[index].trial, watches[cell])));
  }
  return verdicts;
}

/** One look, with all that differs on purpose allowed for. */
export function watch(theatre: Theatre, exhibits: Exhibit[], setting: Setting): Promise<Verdict[]> {
  return play(
    theatre,
    exhibits.map((exhibit) => ({ trial: { exhibit, setting }, allowed: PURPOSES })),
  );
}

/**
 * A second look, now that both pages have fetched their icons and Home Assistant's own cards. Then one that allows for
 * all that may differ on purpose, and one without each of those, to learn which were needed.
 */
function furtherRuns(trial: Trial): Run[] {
  const possible = purposesIn(trial);
  const withoutOne = possible.length > 1 ? possible.map((left) => possible.filter((purpose) => purpose !== left)) : [];
  return [[], ...(possible.length ? [possible] : []), ...withoutOne].map((allowed) => ({ trial, allowed }));
}

function finalVerdict(first: Verdict, [plain, allowing = plain, ...withoutOne]: Verdict[]): Verdict {
  if (!differs(plain)) return { ...plain, unsteady: first.differences[0] };
  if (differs(allowing)) return { ...plain, differences: allowing.differences };
  const possible = purposesIn(first);
  const needed = possible.filter((_, index) => withoutOne[index] && differs(withoutOne[index]));
  return { ...plain, differences: [], purposes: [...plain.purposes, ...(needed.length ? needed : possible)] };
}

export async function judge(theatre: Theatre, exhibits: Exhibit[], setting: Setting): Promise<Verdict[]> {
  const verdicts = await play(
    theatre,
    exhibits.map((exhibit) => ({ trial: { exhibit, setting }, allowed: [] })),
  );
  const runs = verdicts.filter(differs).flatMap(furtherRuns);
  const further = await play(theatre, runs);
  return verdicts.map((verdict) =>
    differs(verdict)
      ? finalVerdict(
          verdict,
          further.filter((_, index) => runs[index].trial === verdict),
        )
      : verdict,
  );
}
