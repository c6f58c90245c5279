import type { Undo } from '../../ha/core/types';
import { suggest } from '../../input/suggest';
import { asText, isMap, own, type PlainMap } from '../../input/values';
import { describe, onInspect, report } from '../../problems';
import { Entry, type EntryList } from './entry';
import type { SparkHost } from './host';
import { mergeData } from './parts/merge-data';
import { LEFT_OUT, SPARK_TYPES } from './types';
import { Watcher } from './watcher';

/** A card may take this long to load and draw before the editor says that a path matches nothing. */
const DRAWING_MS = 1500;

/** The entries of a forge that has sparks. */
export class SparkList implements EntryList {
  private readonly watcher = new Watcher(() => this.refresh());
  readonly watch = this.watcher.watch;
  /** By their place in the config. An item that is no spark has none. */
  private entries: (Entry | undefined)[] = [];
  private withdrawals: Undo[] = [];
  private readonly shownUnmatched = new Map<string, Undo>();
  /** Set while it runs. */
  private stopInspecting?: Undo;
  private isShowing = false;

  constructor(
    readonly host: SparkHost,
    private readonly onShown: () => void,
  ) {}

  get eventVariables(): PlainMap {
    return this.entries.reduce((all: PlainMap, entry) => mergeData(all, entry?.variables ?? {}), {});
  }

  private get waiting(): Entry[] {
    return this.entries.flatMap((entry) => (entry?.isWaiting ? [entry] : []));
  }

  apply(items: unknown[]): void {
    const outdated = this.withdrawals.splice(0);
    const spare = new Set(this.entries);
    this.entries = items.map((item, index) => this.entryFor(item, `${this.host.name}, spark ${index + 1}`, spare));
    for (const entry of spare) entry?.stop();
    outdated.forEach((withdraw) => withdraw());
    this.stopInspecting ??= onInspect(() => this.waiting.map((entry) => entry.unmatchedPath));
    this.refresh();
  }

  /** Takes the first spare entry of its type, so that a spark keeps its state when others come and go. */
  private entryFor(item: unknown, where: string, spare: Set<Entry | undefined>): Entry | undefined {
    // A template may give nothing in place of a spark, or of its type.
    if (!item || (isMap(item) && 'type' in item && !item.type)) return undefined;
    const written = isMap(item) ? item : {};
    const name = asText(written.type)?.trim() ?? '';
    const type = own(SPARK_TYPES, name);
    if (!type) {
      this.withdrawals.push(this.tellOfUnknownType(name, where));
      return undefined;
    }
    const entry = [...spare].find((each) => each?.typeName === name) ?? new Entry(name, type, this);
    spare.delete(entry);
    entry.read(written, `${where} (${name})`);
    return entry;
  }

  private tellOfUnknownType(name: string, where: string): Undo {
    if (LEFT_OUT.includes(name)) {
      return report({
        kind: 'option',
        where,
        what: `Bobbin has no "${name}" spark.`,
        mend: 'The card works without it.',
      });
    }
    const known = Object.keys(SPARK_TYPES);
    const what = name ? `There is no spark "${name}".` : 'It has no type.';
    const mend = suggest(name, known, `Give it a "type", one of: ${known.join(', ')}.`);
    return this.host.showProblem({ kind: 'config', where, what, mend });
  }

  hassChanged(): void {
    if (this.entries.some((entry) => entry?.isBehindHass)) this.refresh();
  }

  readonly refresh = (): void => {
    if (!this.stopInspecting || this.isShowing) return;
    this.isShowing = true;
    this.watcher.round(() => this.showAll());
    this.isShowing = false;
    this.showUnmatched(this.host.preview ? this.waiting : []);
    this.onShown();
  };

  private showAll(): void {
    for (const entry of this.entries) entry?.show();
    // A spark may be for the element that a later one adds.
    let lastCount = this.entries.length;
    while (this.waiting.length < lastCount) {
      lastCount = this.waiting.length;
      for (const entry of this.waiting) entry.show();
    }
  }

  private showUnmatched(entries: Entry[]): void {
    const problems = new Map(entries.map(({ unmatchedPath }) => [describe(unmatchedPath), unmatchedPath]));
    for (const [text, withdraw] of this.shownUnmatched) {
      if (problems.has(text)) continue;
      this.shownUnmatched.delete(text);
      withdraw();
    }
    for (const [text, problem] of problems) {
      if (this.shownUnmatched.has(text)) continue;
      const timer = setTimeout(() => this.shownUnmatched.set(text, this.host.showProblem(problem)), DRAWING_MS);
      this.shownUnmatched.set(text, () => clearTimeout(timer));
    }
  }

  stop(): void {
    this.stopInspecting?.();
    this.stopInspecting = undefined;
    this.watcher.stop();
    for (const entry of [...this.entries].reverse()) entry?.stop();
    this.showUnmatched([]);
    this.withdrawals.splice(0).forEach((withdraw) => withdraw());
  }
}
