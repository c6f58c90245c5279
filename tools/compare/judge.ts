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
  /** It differed beside cards that write to the same page, and not in a page of its own. */
  crowded?: Difference;
}

interface Run {
  trial: Trial;
  allowed: Purpose[];
}

const differs = (verdict: Verdict) => verdict.differences.length > 0;

function verdictOf({ exhibit, setting }: Trial, { differences, broken }: Watch): Verdict {
  const purposes = new Set<Purpose>();
  const unexplained = differences.filter((difference) => {
    const purpose = PURPOSES.find(({ explains }) => explains?.(difference, { exhibit, setting }));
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

/** Such a purpose needs a scene of its own, which costs far more than another cell. */
function changesSetting(purpose: Purpose, trial: Trial): boolean {
  return JSON.stringify(allowingFor([purpose], trial).theirs.setting) !== JSON.stringify(trial.setting);
}

function putDownTo(verdict: Verdict, purposes: Purpose[]): void {
  verdict.differences = [];
  verdict.purposes.push(...purposes);
}

/** Now that both pages have fetched their icons and Home Assistant's own cards; and once with each single allowance. */
async function lookAgain(theatre: Theatre, suspects: Verdict[]): Promise<void> {
  const runs = suspects.flatMap((trial) => {
    // A real dashboard's cards are too heavy to draw so many times over.
    const singles = trial.setting.dashboard ? [] : purposesIn(trial);
    return [{ trial, allowed: [] }, ...singles.map((purpose) => ({ trial, allowed: [purpose] }))];
  });
  const seen = await play(theatre, runs);
  runs.forEach(({ trial: verdict, allowed }, index) => {
    const again = seen[index];
    if (!allowed.length)
      Object.assign(verdict, again, { unsteady: differs(again) ? undefined : verdict.differences[0] });
    else if (differs(verdict) && !differs(again)) putDownTo(verdict, allowed);
  });
}

/**
 * Tries one purpose after another on a dashboard's cards, and gives those that none explains. One that rewrites the
 * shared templates is tried together with all that do not.
 */
async function nameCausesInTurn(theatre: Theatre, verdicts: Verdict[]): Promise<Verdict[]> {
  let unnamed = verdicts;
  for (const purpose of PURPOSES) {
    const runs = unnamed.flatMap((trial) => {
      const possible = trial.setting.dashboard ? purposesIn(trial) : [];
      if (!possible.includes(purpose)) return [];
      const others = changesSetting(purpose, trial) ? possible.filter((one) => !changesSetting(one, trial)) : [];
      return { trial, allowed: [purpose, ...others] };
    });
    const seen = await play(theatre, runs);
    const named = runs.filter((_, index) => !differs(seen[index])).map(({ trial }) => trial);
    for (const verdict of named) putDownTo(verdict, [purpose]);
    unnamed = unnamed.filter((verdict) => !named.includes(verdict));
  }
  return unnamed;
}

/** For cases that differ no more when all is allowed for: takes allowances away, to learn which were needed. */
async function nameCauses(theatre: Theatre, verdicts: Verdict[]): Promise<void> {
  const runs = verdicts.flatMap((trial) => {
    const possible = purposesIn(trial);
    return possible.map((left) => ({ trial, left, allowed: possible.filter((purpose) => purpose !== left) }));
  });
  const seen = await play(theatre, runs);
  for (const verdict of verdicts) {
    const needed = runs.filter(({ trial }, index) => trial === verdict && differs(seen[index])).map(({ left }) => left);
    putDownTo(verdict, needed.length ? needed : purposesIn(verdict));
  }
}

export async function judge(theatre: Theatre, exhibits: Exhibit[], setting: Setting): Promise<Verdict[]> {
  const verdicts = await play(
    theatre,
    exhibits.map((exhibit) => ({ trial: { exhibit, setting }, allowed: [] })),
  );
  await lookAgain(theatre, verdicts.filter(differs));
  const rest = verdicts.filter((verdict) => differs(verdict) && purposesIn(verdict).length);
  const allowing = await watch(
    theatre,
    rest.map(({ exhibit }) => exhibit),
    setting,
  );
  rest.forEach((verdict, index) => (verdict.differences = allowing[index].differences));
  const onPurpose = rest.filter((verdict) => !differs(verdict));
  await nameCauses(theatre, await nameCausesInTurn(theatre, onPurpose));
  return verdicts;
}
