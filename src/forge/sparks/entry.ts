import { hostOf, type Base } from '../../ha/core/tree';
import type { Undo } from '../../ha/core/types';
import { complainTo } from '../../input/complaints';
import { text } from '../../input/kinds';
import type { ConfigOf, OptionTable } from '../../input/option-table';
import { checkKeys, readTable } from '../../input/read-table';
import { own, type PlainMap } from '../../input/values';
import { problemFrom, ProblemError, report, type Problem } from '../../problems';
import { matchPath } from '../../styles/paths/match';
import { attributesIn, splitPath } from '../../styles/paths/steps';
import { Edits, type Watch } from './edits';
import type { SparkHost } from './host';
import type { Place, Spark, SparkType } from './spark';

/** The path of the built element itself. */
const BUILT = 'element';
const DEFAULT_PATHS = { 'custom:uix-forge-blank-card': 'uix-forge-blank-card $ div.content' };

export const PATH_OPTIONS = {
  for: { kind: text },
  after: { kind: text },
  before: { kind: text },
} satisfies OptionTable;
/** Read by the forge, which merges the sparks of foundries by them. */
export const NAMING_OPTIONS = {
  type: { kind: text },
  id: { kind: text },
  spark_id: { kind: text },
} satisfies OptionTable;

let entriesMade = 0;

/** What an entry needs of the list that it is in. */
export interface EntryList {
  readonly host: SparkHost;
  readonly watch: Watch;
  readonly refresh: () => void;
}

/** One entry of `forge.sparks`: reads its options, finds its target, and keeps its spark there. */
export class Entry {
  private readonly spark: Spark;
  private readonly edits: Edits;
  private config: PlainMap = {};
  private paths: ConfigOf<typeof PATH_OPTIONS> = {};
  private where = '';
  /** All that it was last read from. */
  private source?: string;
  private withdrawals: Undo[] = [];
  /** It has thrown, and rests until its options change. */
  private isBroken = false;
  private path?: string;
  private steps: string[] = [];
  private side: Place['side'] = 'after';
  private target?: Base;
  /** What the path matched once the spark was in place. That may be the spark's own element, or nothing. */
  private matchInPlace?: Base;
  private lastRead: unknown;

  constructor(
    readonly typeName: string,
    private readonly type: SparkType,
    private readonly list: EntryList,
  ) {
    entriesMade += 1;
    this.edits = new Edits(list.watch, list.refresh);
    this.spark = type.create({ host: list.host, id: `uix-forge-${typeName}-${entriesMade}`, refresh: list.refresh });
  }

  get variables(): PlainMap | undefined {
    return this.spark.variables?.(this.config);
  }

  get isWaiting(): boolean {
    return this.path !== undefined && !this.target && !this.isBroken;
  }

  get isBehindHass(): boolean {
    return this.target !== undefined && this.lastRead !== this.spark.reads?.(this.list.host.hass, this.config);
  }

  get unmatchedPath(): Problem {
    const what = `The path "${this.path}" matches nothing in this card.`;
    return { kind: 'path', where: this.where, what, mend: 'Check each of its steps. $ enters a shadow root.' };
  }

  read(written: PlainMap, where: string): void {
    const { host } = this.list;
    const { options, isSibling } = this.type;
    const cardType = String(host.builtConfig.type);
    const source = JSON.stringify([written, where, cardType]);
    if (source === this.source) return;
    this.source = source;
    this.where = where;
    this.isBroken = false;

    const outdated = this.withdrawals.splice(0);
    const complain = complainTo((problem) => this.showProblem(problem), 'option', where);
    // A stray key does no harm, so it does not spoil the card.
    const tellDoctor = complainTo((problem) => this.withdrawals.push(report(problem)), 'option', where);
    checkKeys({ ...options, ...PATH_OPTIONS, ...NAMING_OPTIONS }, written, tellDoctor);
    this.config = readTable(options, written, complain);
    this.paths = readTable(PATH_OPTIONS, written, complain);
    this.choosePath(cardType);
    // A path that a template has left empty switches the spark off.
    if (isSibling && !this.path && !Object.keys(PATH_OPTIONS).some((key) => key in written)) {
      complain('It does not say where it goes.', 'Give it a path under "after" or "before".');
    }
    outdated.forEach((withdraw) => withdraw());
  }

  private choosePath(cardType: string): void {
    const { isSibling, hasNoTarget, defaultPaths } = this.type;
    const { after = this.paths.for, before } = this.paths;
    const byDefault = own<string>({ ...DEFAULT_PATHS, ...defaultPaths }, cardType);
    const ofTarget = isSibling ? (after ?? before ?? byDefault) : (this.paths.for ?? byDefault ?? BUILT);
    const path = hasNoTarget ? BUILT : ofTarget;
    const side = before && !after ? 'before' : 'after';
    if (path !== this.path || side !== this.side) this.leave();
    this.path = path;
    this.side = side;
    this.steps = path === BUILT ? [] : splitPath(path ?? '');
  }

  /** Puts the spark at its target, or takes it away if there is none. */
  show(): void {
    if (this.path === undefined || this.isBroken) return;
    try {
      this.followTarget();
    } catch (error) {
      this.isBroken = true;
      this.leave();
      this.showProblem(problemFrom(error, { kind: 'config', where: this.where, mend: 'Check its options.' }));
    }
  }

  private followTarget(): void {
    let match = this.match();
    const stays = this.target?.isConnected && match === this.matchInPlace;
    if (!stays && this.target) {
      this.leave();
      match = this.match();
    }
    const target = this.target ?? match;
    if (!target) return;
    const { spark, config, edits, side } = this;
    this.target = target;
    this.lastRead = spark.reads?.(this.list.host.hass, config);
    edits.round(() => spark.show(config, { target, element: hostOf(target), side, edits }));
    if (!stays) this.matchInPlace = this.match();
  }

  /** The path's first match. All that decides it is watched. */
  private match(): Base | undefined {
    const { host, watch, refresh } = this.list;
    if (this.steps.length === 0) return host.built;
    const changes: MutationObserverInit = { childList: true, subtree: true };
    if (attributesIn(this.path ?? '').length > 0) changes.attributes = true;
    const enter = (root: Base) => watch(root, changes);
    enter(host.built);
    try {
      return matchPath(host.built, this.steps, { enter, retry: refresh })[0];
    } catch {
      const mend = 'Write CSS selectors, with $ to enter a shadow root.';
      throw new ProblemError({ kind: 'path', where: this.where, what: `"${this.path}" is not a valid path.`, mend });
    }
  }

  private showProblem(problem: Problem): void {
    this.withdrawals.push(this.list.host.showProblem(problem));
  }

  private leave(): void {
    this.edits.undoAll();
    this.target = undefined;
  }

  stop(): void {
    this.leave();
    this.spark.stop?.();
    this.source = undefined;
    this.withdrawals.splice(0).forEach((withdraw) => withdraw());
  }
}
