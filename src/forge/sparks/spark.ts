// What each type of spark is made of.
import type { Base } from '../../ha/core/tree';
import type { HomeAssistant } from '../../ha/core/types';
import type { ConfigOf, OptionTable } from '../../input/option-table';
import type { PlainMap } from '../../input/values';
import type { Edits } from './edits';
import type { SparkHost } from './host';

export interface SparkContext {
  readonly host: SparkHost;
  /** Unique on the page. */
  readonly id: string;
  /** Has `show` called again, for a change in the spark's own state. */
  refresh(): void;
}

/** Where a spark acts. */
export interface Place {
  /** What its path has matched. */
  readonly target: Base;
  /** The target, or its host if that is a shadow root. */
  readonly element: HTMLElement;
  /** For a spark that adds a sibling. */
  readonly side: 'before' | 'after';
  readonly edits: Edits;
}

/** One entry of `forge.sparks`. It outlives its targets, and so does what a user has done with it. */
export interface Spark<Config = PlainMap> {
  /**
   * Makes all of its edits. It is called again whenever its options or the page around the target have changed, and
   * an edit that it then leaves out is undone.
   */
  show(config: Config, place: Place): void;
  /** The part of `hass` whose change calls for `show`. */
  reads?(hass: HomeAssistant, config: Config): unknown;
  /** What templates get under `uixForge.event`. */
  variables?(config: Config): PlainMap;
  /** The forge has left the page, or the spark has left the forge. */
  stop?(): void;
}

export interface SparkType<Table extends OptionTable = OptionTable> {
  readonly options: Table;
  /** It adds an element `before` or `after` its target. */
  readonly isSibling?: boolean;
  /** It works whatever the built element shows. */
  readonly hasNoTarget?: boolean;
  /** By the type of the built card, where it goes unless it is told. */
  readonly defaultPaths?: Record<string, string>;
  create(context: SparkContext): Spark<ConfigOf<Table>>;
}

/** Ties the type of a spark's config to its table. */
export const sparkType = <Table extends OptionTable>(type: SparkType<Table>): SparkType<Table> => type;
