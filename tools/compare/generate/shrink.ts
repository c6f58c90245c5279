// Makes a case as small as it can be while it still differs in the same way. A page plays a hundred candidates almost
// as fast as one, so all single cuts are tried together, where fast-check's own shrinking would try them in turn.
import { isMap } from '../../../src/input/values';
import type { Difference } from '../differences';
import type { Verdict } from '../judge';
import type { Exhibit, Setting } from '../scene';

export type Player = (exhibits: Exhibit[], setting: Setting) => Promise<Verdict[]>;

/** The way to a key, an item of a list, or a line of a text. */
type Cut = (string | number)[];

const MOST_AT_ONCE = 60;
const MOST_PASSES = 4;
/** How deep these lie in a map of themes. */
const THEME_KEYS = 2;
const THEME_LINES = 3;
const KEPT_KEYS = ['type', 'kind', 'config', 'mold'];

function piecesOf(value: unknown): [string | number, unknown][] {
  if (Array.isArray(value)) return [...value.entries()];
  if (isMap(value)) return Object.entries(value);
  const lines = typeof value === 'string' ? value.split('\n') : [];
  return lines.length > 1 ? [...lines.entries()].filter(([, line]) => !/^[[\]]*$/.test(line)) : [];
}

/** The largest first. */
function cutsOf(root: unknown): Cut[] {
  const cuts: Cut[] = [];
  const queue: [Cut, unknown][] = [[[], root]];
  for (const [way, value] of queue) {
    for (const [key, piece] of piecesOf(value)) {
      if (!KEPT_KEYS.includes(String(key))) cuts.push([...way, key]);
      queue.push([[...way, key], piece]);
    }
  }
  return cuts;
}

function afterCuts(value: unknown, cuts: Cut[]): unknown {
  if (!cuts.length) return value;
  const kept = (key: string | number) => !cuts.some((cut) => cut.length === 1 && cut[0] === key);
  const inside = (key: string | number) => cuts.filter((cut) => cut[0] === key).map((cut) => cut.slice(1));
  if (typeof value === 'string')
    return value
      .split('\n')
      .filter((_, index) => kept(index))
      .join('\n');
  const pieces = piecesOf(value)
    .filter(([key]) => kept(key))
    .map(([key, piece]) => [key, afterCuts(piece, inside(key))]);
  return Array.isArray(value) ? pieces.map(([, piece]) => piece) : Object.fromEntries(pieces);
}

const cut = <Value>(value: Value, cuts: Cut[]) => afterCuts(value, cuts) as Value;
const liesIn = (inner: Cut, outer: Cut) => outer.every((key, index) => inner[index] === key);

/** Cards inside the exhibit, each by itself. */
function innerCards(exhibit: Exhibit): Exhibit[] {
  const found: Exhibit[] = [];
  const search = (value: unknown) => {
    for (const [key, piece] of piecesOf(value)) {
      const isCard = isMap(piece) && typeof piece.type === 'string' && (key === 'card' || typeof key === 'number');
      if (isCard) found.push({ ...exhibit, kind: 'card', config: piece });
      else search(piece);
    }
  };
  search(exhibit.config);
  return exhibit.kind === 'badge' ? [{ ...exhibit, kind: 'card' }] : found;
}

class Shrinker {
  private readonly wanted: Difference;

  constructor(
    private readonly play: Player,
    public best: Verdict,
  ) {
    [this.wanted] = best.differences;
  }

  /** A cut that makes the config an error, on either side, leads to another difference. */
  private stillDiffers = ({ differences, broken }: Verdict): boolean => {
    const has = (wanted: string) => differences.some(({ aspect }) => aspect === wanted);
    const newError = (broken && !this.best.broken) || (has('error') && this.wanted.aspect !== 'error');
    return has(this.wanted.aspect) && !newError;
  };

  /** Takes the first that still differs. */
  private async tryExhibits(exhibits: Exhibit[]): Promise<boolean> {
    const found = (await this.play(exhibits, this.best.setting)).find(this.stillDiffers);
    if (found) this.best = found;
    return Boolean(found);
  }

  private async trySetting(change: Partial<Setting>): Promise<boolean> {
    const [verdict] = await this.play([this.best.exhibit], { ...this.best.setting, ...change });
    if (this.stillDiffers(verdict)) this.best = verdict;
    return this.best === verdict;
  }

  async shrinkSteps(): Promise<void> {
    const { step } = this.best.differences.find(({ aspect }) => aspect === this.wanted.aspect) ?? this.wanted;
    this.best = { ...this.best, setting: { ...this.best.setting, steps: this.best.setting.steps.slice(0, step) } };
    if (step > 2 && (await this.trySetting({ steps: this.best.setting.steps.slice(-1) }))) return;
    for (let index = step - 2; index >= 0; index--)
      await this.trySetting({ steps: cut(this.best.setting.steps, [[index]]) });
  }

  /** Themes act on the whole page, so their cuts are tried in turn: many at a time, and then ever fewer. */
  private async cutThemes(depth: number): Promise<void> {
    const whole = this.best.setting.themes;
    const made: Cut[] = [];
    const tryCuts = async (cuts: Cut[]): Promise<void> => {
      if (!cuts.length) return;
      if (await this.trySetting({ themes: cut(whole, [...made, ...cuts]) })) made.push(...cuts);
      else if (cuts.length > 1) {
        await tryCuts(cuts.slice(0, cuts.length / 2));
        await tryCuts(cuts.slice(cuts.length / 2));
      }
    };
    // A theme needs its name, and its modes go together or not at all.
    const mayGo = ([, key]: Cut) => !String(key).endsWith('-theme') && (key !== 'modes' || depth === THEME_KEYS);
    await tryCuts(cutsOf(whole).filter((one) => one.length === depth && mayGo(one)));
  }

  async shrinkThemes(): Promise<void> {
    if (!this.best.setting.themes || (await this.trySetting({ themes: undefined }))) return;
    await this.cutThemes(THEME_KEYS);
    await this.cutThemes(THEME_LINES);
  }

  private async shrinkToInnerCard(): Promise<void> {
    const wentInwards = await this.tryExhibits(innerCards(this.best.exhibit).slice(0, MOST_AT_ONCE));
    if (wentInwards) await this.shrinkToInnerCard();
  }

  /** Goes through all cuts once. Gives whether any was made. */
  async shrinkExhibit(): Promise<boolean> {
    const before = this.best;
    await this.shrinkToInnerCard();
    let tried = 0;
    while (true) {
      const { exhibit, setting } = this.best;
      const cuts = cutsOf(exhibit).slice(tried, tried + MOST_AT_ONCE);
      if (!cuts.length) return this.best !== before;
      const verdicts = await this.play(
        cuts.map((one) => cut(exhibit, [one])),
        setting,
      );
      const harmless = cuts.filter((_, index) => this.stillDiffers(verdicts[index]));
      const largest = harmless.filter((one) => !harmless.some((other) => other !== one && liesIn(one, other)));
      // Cuts that are harmless alone need not be so together: try all, then ever fewer.
      const together = largest.map((_, index) => cut(exhibit, largest.slice(0, largest.length - index)));
      const wasCut = await this.tryExhibits(together);
      // The cuts that were made are no longer in the list.
      tried += wasCut ? cuts.length - harmless.length : cuts.length;
    }
  }
}

/** Undefined if the result does not differ when it is played alone. */
export async function shrink(play: Player, verdict: Verdict): Promise<Verdict | undefined> {
  const shrinker = new Shrinker(play, verdict);
  await shrinker.shrinkSteps();
  await shrinker.shrinkThemes();
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const gotSmaller = await shrinker.shrinkExhibit();
    if (!gotSmaller) break;
  }
  await shrinker.shrinkSteps();
  // Once more, so that what is reported was seen with exactly these steps.
  const { exhibit, setting } = shrinker.best;
  const [last] = await play([exhibit], setting);
  return last.differences.length ? last : undefined;
}
