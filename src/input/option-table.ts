// Each option is declared once, as a row of a table. Its type, its reading, the doctor's checks and the editor's field
// all come from that row.
import type { Complain } from './complaints';
import type { PlainMap } from './values';

/** A kind of value, such as a duration, with all that the options of that kind have in common. */
export interface Kind<Value = unknown> {
  /** In the manual's words: "text", "duration", "action". */
  readonly name: string;
  /** The clean form of a written value. Undefined if it cannot be read. */
  read(written: unknown, complain: Complain): Value | undefined;
  /** Home Assistant's selector for its field in an editor. */
  readonly selector: PlainMap;
  /** Takes the place of `selector` when the field's choices depend on the rest of the config. */
  selectorIn?(config: PlainMap): PlainMap;
  /** For a kind whose values under an old name and the present one add up. */
  merge?(old: Value, present: Value): Value;
  /** The words that it may be, if it is one of a few. */
  readonly choices?: readonly string[];
  /** The options inside it, if it is a map or a list of maps. */
  readonly fields?: OptionTable;
}

export interface EditorPlace {
  readonly section: string;
  /** In English, marked with `phrase`. Without it, Home Assistant's word for the option's name serves. */
  readonly label?: string;
  /** For an option that has a better successor: its field is shown only to those who already use it. */
  readonly onlyIfSet?: boolean;
}

export interface Option<OfKind extends Kind = Kind> {
  readonly kind: OfKind;
  readonly default?: unknown;
  /** Earlier names, which still work. The present name wins. */
  readonly oldNames?: readonly string[];
  /** Whether a template may stand in place of the value. */
  readonly templates?: boolean;
  /** Where its field stands in the visual editor, if it has one. */
  readonly editor?: EditorPlace;
}

export type OptionTable<Row extends Option = Option> = Readonly<Record<string, Row>>;

/** The type of an option's clean value. */
export type ValueOf<Row extends Option> = Exclude<ReturnType<Row['kind']['read']>, undefined>;

/** The names of the options that have a default, and so are always there. */
export type WithDefault<Table extends OptionTable> = {
  [Name in keyof Table]: Table[Name] extends { default: unknown } ? Name : never;
}[keyof Table];

/** The type of a config that has been read by this table. */
export type ConfigOf<Table extends OptionTable> = { [Name in keyof Table]?: ValueOf<Table[Name]> } & {
  [Name in WithDefault<Table>]: ValueOf<Table[Name]>;
};

/** The present name first. */
export const spellingsOf = (name: string, { oldNames = [] }: Option): string[] => [name, ...oldNames];

/** Every key that the table knows, old names included. */
export const keysOf = (table: OptionTable): string[] =>
  Object.entries(table).flatMap(([name, option]) => spellingsOf(name, option));

export function defaultsOf(table: OptionTable): PlainMap {
  const withDefault = Object.entries(table).filter(([, option]) => 'default' in option);
  return Object.fromEntries(withDefault.map(([name, option]) => [name, option.default]));
}
