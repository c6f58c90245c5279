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

/** Finds which of the possible causes each verdict owes its difference to: those that cannot be left out. */
async function nameCauses(theatre: Theatre, verdicts: Verdict[]): Promise<void> {
  const possible = verdicts.map(purposesIn);
  const runs = verdicts.flatMap((trial, index) =>
    possible[index].length > 1
      ? possible[index].map((left) => ({ trial, left, allowed: possible[index].filter((purpose) => purpose !== left) }))
      : [],
  );
  const without = await play(theatre, runs);
  verdicts.forEach((verdict, index) => {
    const needed = runs.filter(({ trial }, at) => trial === verdict && differs(without[at])).map(({ left }) => left);
    verdict.purposes.push(...(needed.length ? needed : possible[index]));
  });
}

export async function judge(theatre: Theatre, exhibits: Exhibit[], setting: Setting): Promise<Verdict[]> {
  const verdicts = await play(
    theatre,
    exhibits.map((exhibit) => ({ trial: { exhibit, setting }, allowed: [] })),
  );
  // A second look, now that both pages have fetched their icons and Home Assistant's own cards; and one with allowances.
  const suspects = verdicts.filter(differs);
  const again = await play(
    theatre,
    [[], PURPOSES].flatMap((allowed) => suspects.map((trial) => ({ trial, allowed }))),
  );
  const onPurpose: Verdict[] = [];
  suspects.forEach((verdict, index) => {
    const [plain, allowing] = [again[index], again[suspects.length + index]];
    if (!differs(plain)) Object.assign(verdict, plain, { unsteady: verdict.differences[0] });
    else if (differs(allowing)) verdict.differences = allowing.differences;
    else if (purposesIn(verdict).length) onPurpose.push(Object.assign(verdict, { differences: [] }));
  });
  await nameCauses(theatre, onPurpose);
  return verdicts;
}
