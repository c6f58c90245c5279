// Decides, for each cell, whether the two pages differ, and whether they do so on purpose.
import { Watch, type Difference } from './differences';
import { allowingFor, PURPOSES, purposesIn, type Pair } from './on-purpose';
import { isFrame, type Purpose } from './on-purpose/purpose';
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

const mayBeOnPurpose = (verdict: Verdict) => differs(verdict) && purposesIn(verdict).length > 0;

const UNNAMED: Purpose = { name: 'one or more of the listed differences', line: 'What differs on purpose' };

/** A real dashboard's card is too heavy to draw once for each purpose, and a frame needs a scene each time. */
const isCostly = (trial: Trial) => Boolean(trial.setting.dashboard) || isFrame(trial);

function verdictOf({ exhibit, setting }: Trial, { differences, broken }: Watch): Verdict {
  const purposes = new Set<Purpose>();
  const unexplained: Difference[] = [];
  for (const difference of differences) {
    const purpose = PURPOSES.find(({ explains }) => explains?.(difference, { exhibit, setting }));
    if (purpose) purposes.add(purpose);
    else unexplained.push(difference);
  }
  return { exhibit, setting, differences: unexplained, broken, purposes: [...purposes] };
}

/** Plays those runs together that share a setting. */
async function play(theatre: Theatre, runs: Run[]): Promise<Verdict[]> {
  const scenes = new Map<string, { index: number; pair: Pair }[]>();
  let frames = 0;
  for (const [index, { trial, allowed }] of runs.entries()) {
    const pair = allowingFor(allowed, trial);
    // A page has one frame, so what is allowed for in one run would show in the others.
    const framesBefore = isFrame(trial) ? frames : 0;
    if (isFrame(trial)) frames++;
    const key = JSON.stringify([pair.theirs.setting, pair.ours.setting, framesBefore]);
    scenes.set(key, [...(scenes.get(key) ?? []), { index, pair }]);
  }
  const verdicts: Verdict[] = [];
  for (const cells of scenes.values()) {
    const watches = cells.map(() => new Watch());
    const pairs = cells.map(({ pair }) => pair);
    await theatre.play(pairs, (step, theirs, ours) => {
      for (const [cell, watch] of watches.entries()) watch.see(step, theirs[cell], ours[cell]);
    });
    for (const [cell, { index }] of cells.entries()) verdicts[index] = verdictOf(runs[index].trial, watches[cell]);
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
    const singles = isCostly(trial) ? [] : purposesIn(trial);
    return [{ trial, allowed: [] }, ...singles.map((purpose) => ({ trial, allowed: [purpose] }))];
  });
  const seen = await play(theatre, runs);
  for (const [index, { trial: verdict, allowed }] of runs.entries()) {
    const again = seen[index];
    if (!allowed.length) {
      const unsteady = differs(again) ? undefined : verdict.differences[0];
      Object.assign(verdict, again, { unsteady });
    } else if (differs(verdict) && !differs(again)) {
      putDownTo(verdict, allowed);
    }
  }
}

/**
 * Tries one purpose after another on the costly cases, and gives those that none explains. One that rewrites the
 * shared templates is tried together with all that do not.
 */
async function nameCausesInTurn(theatre: Theatre, verdicts: Verdict[], purposes: Purpose[]): Promise<Verdict[]> {
  let unnamed = verdicts;
  for (const purpose of purposes) {
    const runs = unnamed.flatMap((trial) => {
      const possible = isCostly(trial) ? purposesIn(trial) : [];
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

/** One more look settles most cases. Telling which of the allowances each has needed takes many. */
async function excuseWithoutNaming(theatre: Theatre, suspects: Verdict[], setting: Setting): Promise<void> {
  const exhibits = suspects.map(({ exhibit }) => exhibit);
  const allowing = await watch(theatre, exhibits, setting);
  for (const [index, verdict] of suspects.entries()) if (!differs(allowing[index])) putDownTo(verdict, [UNNAMED]);
}

/**
 * Plays the exhibits as they are. Those that differ are played again, then with all that differs on purpose allowed
 * for, and at last with fewer allowances, to name the ones that they needed.
 */
export async function judge(theatre: Theatre, exhibits: Exhibit[], setting: Setting): Promise<Verdict[]> {
  const verdicts = await play(
    theatre,
    exhibits.map((exhibit) => ({ trial: { exhibit, setting }, allowed: [] })),
  );
  if (theatre.isQuick) await excuseWithoutNaming(theatre, verdicts.filter(mayBeOnPurpose), setting);
  await lookAgain(theatre, verdicts.filter(differs));
  const suspects = verdicts.filter(mayBeOnPurpose);
  // The commonest purpose often explains them all, which saves a scene.
  const [commonest, ...rarer] = PURPOSES;
  const rest = await nameCausesInTurn(theatre, suspects, [commonest]);
  const allowing = await watch(
    theatre,
    rest.map(({ exhibit }) => exhibit),
    setting,
  );
  for (const [index, verdict] of rest.entries()) verdict.differences = allowing[index].differences;
  const onPurpose = rest.filter((verdict) => !differs(verdict));
  await nameCauses(theatre, await nameCausesInTurn(theatre, onPurpose, rarer));
  return verdicts;
}
