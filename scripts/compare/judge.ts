// Decides, for each cell, whether the two pages differ, and whether they do so on purpose.
import { Watch, type Difference } from './differences';
import { PURPOSES, type Purpose } from './on-purpose';
import type { Exhibit, Setting } from './scene';
import type { Theatre } from './theatre';

export interface Trial {
  exhibit: Exhibit;
  setting: Setting;
}

/** Its exhibit and setting are without whatever differs on purpose. */
export interface Verdict extends Trial {
  differences: Difference[];
  broken?: Watch['broken'];
  /** The differences on purpose that it showed. */
  purposes: Purpose[];
  /** It differed once, and not when it was played again. */
  unsteady?: Difference;
}

/** Plays the exhibits together. Differences that can be told to be on purpose at sight are set aside. */
export async function watch(theatre: Theatre, exhibits: Exhibit[], setting: Setting): Promise<Verdict[]> {
  if (!exhibits.length) return [];
  const watches = exhibits.map(() => new Watch());
  await theatre.play(exhibits, setting, (step, theirs, ours) =>
    watches.forEach((one, index) => one.see(step, theirs[index], ours[index])),
  );
  return watches.map(({ differences, broken }, index) => {
    const trial = { exhibit: exhibits[index], setting };
    const purposes = new Set<Purpose>();
    const unexplained = differences.filter((difference) => {
      const purpose = PURPOSES.find(({ explains }) => explains?.(difference, trial));
      if (purpose) purposes.add(purpose);
      return !purpose;
    });
    return { ...trial, differences: unexplained, broken, purposes: [...purposes] };
  });
}

const differs = (verdict: Verdict) => verdict.differences.length > 0;

/** Plays those trials together that share a setting. */
async function watchEach(theatre: Theatre, trials: Trial[]): Promise<Verdict[]> {
  const verdicts: Verdict[] = [];
  const keys = trials.map(({ setting }) => JSON.stringify(setting));
  for (const key of new Set(keys)) {
    const indexes = [...keys.keys()].filter((index) => keys[index] === key);
    const exhibits = indexes.map((index) => trials[index].exhibit);
    const seen = await watch(theatre, exhibits, trials[indexes[0]].setting);
    indexes.forEach((index, at) => (verdicts[index] = seen[at]));
  }
  return verdicts;
}

const summaryOf = ({ differences }: Verdict) =>
  differences.map(({ step, path, aspect }) => step + path + aspect).join();

/**
 * A difference is on purpose only if it goes when its documented cause is taken out of the config. Whatever then
 * remains is a difference still.
 */
async function takeOutPurposes(theatre: Theatre, verdicts: Verdict[]): Promise<void> {
  for (const purpose of PURPOSES) {
    const changed = verdicts.filter(differs).flatMap((verdict) => {
      const trial = purpose.without?.(verdict);
      return trial ? [{ verdict, trial }] : [];
    });
    const again = await watchEach(
      theatre,
      changed.map(({ trial }) => trial),
    );
    changed.forEach(({ verdict }, index) => {
      const { exhibit, setting, differences } = again[index];
      if (summaryOf(again[index]) !== summaryOf(verdict)) verdict.purposes.push(purpose);
      Object.assign(verdict, { exhibit, setting, differences });
    });
  }
}

export async function judge(theatre: Theatre, exhibits: Exhibit[], setting: Setting): Promise<Verdict[]> {
  const verdicts = await watch(theatre, exhibits, setting);
  // A second look, now that both pages have fetched their icons and Home Assistant's own cards.
  const suspects = verdicts.filter(differs);
  for (const [index, again] of (await watchEach(theatre, suspects)).entries()) {
    const unsteady = differs(again) ? undefined : suspects[index].differences[0];
    Object.assign(suspects[index], again, { unsteady });
  }
  await takeOutPurposes(theatre, verdicts);
  return verdicts;
}
