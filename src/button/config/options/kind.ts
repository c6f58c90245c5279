// What every kind of a button's values can do: tidy what people type, and tell the doctor of slips.
import { spellingsOf, type Kind, type Option, type OptionTable, type ValueOf } from '../../../input/option-table';
import { isMap, type PlainMap } from '../../../input/values';
import type { Problem } from '../../../problems';
import { isBranch, mapValues } from '../../../input/tree';

/** A place in a config, such as `state.0.name`, at which slips can be noted. */
export class Place {
  constructor(
    private readonly notes: Problem[],
    private readonly owner: string,
    private readonly path?: string,
  ) {}

  inside(key: string | number): Place {
    return new Place(this.notes, this.owner, this.path === undefined ? String(key) : `${this.path}.${key}`);
  }

  note(what: string, mend: string): void {
    this.notes.push({ kind: 'option', where: `${this.owner}, ${this.path}`, what, mend });
  }
}

export interface ButtonKind<Value = unknown> extends Kind<Value> {
  read(written: unknown): Value;
  readonly fields?: ButtonTable;
  /** Whether it is a list of maps with those fields, and not one map. */
  readonly isList?: boolean;
  /** Notes what works, but perhaps not as its author meant. It gets the value after `read`. */
  doubts?(value: unknown, place: Place): void;
  /** Notes what cannot be read. It gets the value as written, and whether a template lies under it. */
  faults?(written: unknown, place: Place, inherits: boolean): void;
}

export interface ButtonOption extends Option<ButtonKind> {
  /** How a value under an old name is read, if not as under the present one. */
  readonly oldKind?: ButtonKind;
}

export type ButtonTable = OptionTable<ButtonOption>;

/** JavaScript in `[[[ ]]]`, or Jinja. */
export type Template = string;

/** The type of a map of these options. An empty key is null: it undoes an inherited value. */
export type OptionsOf<Table extends ButtonTable> = {
  -readonly [Name in keyof Table]?:
    ValueOf<Table[Name]> | (Table[Name] extends { templates: true } ? Template : never) | null;
};

type Tidy = (written: unknown) => unknown;

const asWritten: Tidy = (written) => written;

/**
 * Scripts read the config, and button-card takes any value that JavaScript can convert. So a kind tidies only what
 * would not work at all, and passes the rest on as its `Value`. The doctor names what is doubtful.
 */
export function defineKind<Value>(kind: Omit<ButtonKind<Value>, 'read'> & { tidy?: Tidy }): ButtonKind<Value> {
  return { ...kind, read: (kind.tidy ?? asWritten) as ButtonKind<Value>['read'] };
}

const kindsOfTables = new WeakMap<ButtonTable, Map<string, ButtonKind>>();

/** The kind behind each key of the table, old names included. */
function kindsByKey(table: ButtonTable): Map<string, ButtonKind> {
  const known = kindsOfTables.get(table);
  if (known) return known;
  const kinds = new Map<string, ButtonKind>();
  for (const [name, option] of Object.entries(table)) {
    for (const key of spellingsOf(name, option)) kinds.set(key, (key !== name && option.oldKind) || option.kind);
  }
  kindsOfTables.set(table, kinds);
  return kinds;
}

/** One map for `[{a: 1}, {b: 2}]`. Any other value is given back as it is. */
export function joinMaps(written: unknown): unknown {
  if (!Array.isArray(written) || !written.every((item) => isMap(item) || item === null)) return written;
  return written.reduce<PlainMap>((all, item) => ({ ...all, ...item }), {});
}

/** A copy of a map, with each option read by its kind. Unknown keys stay: template packs keep their own data in them. */
export function readOptions(table: ButtonTable, written: unknown): unknown {
  if (!isMap(written)) return written;
  const kinds = kindsByKey(table);
  return mapValues(written, (value, key) => {
    const kind = kinds.get(key);
    return kind ? kind.read(value) : value;
  });
}

/** The same, for an option that may instead be something that a script made, such as an element. */
export const readIfPlain = (table: ButtonTable, written: unknown): unknown =>
  isBranch(written) ? readOptions(table, written) : written;

export function noteDoubts(table: ButtonTable, options: PlainMap, place: Place): void {
  const kinds = kindsByKey(table);
  for (const key of Object.keys(options)) {
    const kind = kinds.get(key);
    const value = options[key];
    kind?.doubts?.(value, place.inside(key));
    if (kind?.fields && isMap(value)) noteDoubts(kind.fields, value, place.inside(key));
  }
}

export function noteFaults(table: ButtonTable, written: PlainMap, place: Place, inherits: boolean): void {
  const kinds = kindsByKey(table);
  for (const key of Object.keys(written)) kinds.get(key)?.faults?.(written[key], place.inside(key), inherits);
}
