import { doubt, giveUp, spend } from '../run';

/** Jinja's undefined. JavaScript's own stands for an argument that was left out, and `null` for None. */
export const UNDEFINED = { undefined: true } as const;

/** A JavaScript number is Python's int. */
export class Float {
  constructor(
    readonly value: number,
    /** A whole number from an attribute: JSON does not say whether the server holds 21 or 21.0. */
    readonly mayBeInt = false,
  ) {
    if (!Number.isFinite(value)) giveUp();
  }
}

export class Tuple {
  constructor(readonly items: Value[]) {}
}

export type Key = string | number | null;

export class Dict {
  constructor(
    readonly entries: Map<Key, unknown>,
    /** Turns an entry into a value when it is read, so that a large config costs nothing. */
    readonly read = (entry: unknown) => entry as Value,
    readonly ordered = true,
  ) {}

  get(key: Value): Value | undefined {
    const entry = this.entries.get(toKey(key));
    return entry === undefined ? undefined : this.read(entry);
  }

  keys(): Key[] {
    if (!this.ordered) doubt();
    return [...this.entries.keys()];
  }
}

/** What `map` or `select` gives: good for one pass, and for nothing else. */
export class Generator {
  constructor(private remaining: Value[] | undefined) {}

  take(): Value[] {
    const items = this.remaining ?? giveUp();
    this.remaining = undefined;
    return items;
  }
}

/** States, times, loops and namespaces. A template reaches only what `attribute` hands out, never a prototype. */
export abstract class PyObject {
  abstract attribute(name: string): Value;
  call?: Callable;
  list?(): Value[];
  text?(): string;
  operate?(operator: string, other: Value): Value;
  /** Set where values of the class compare by it. */
  declare readonly magnitude?: number;
}

export type Keywords = Map<string, Value>;
export type Callable = (args: Value[], keywords: Keywords) => Value;
export type Value =
  | string
  | number
  | boolean
  | null
  | typeof UNDEFINED
  | Float
  | Value[]
  | Tuple
  | Dict
  | Generator
  | PyObject
  | Callable;

export const isString = (value: unknown): value is string => typeof value === 'string';
export const isNumeric = (value: Value): value is number | boolean | Float =>
  typeof value === 'number' || typeof value === 'boolean' || value instanceof Float;

export const needString = (value: Value): string => (isString(value) ? value : giveUp());

export function needNumber(value: Value): number {
  if (value instanceof Float) return value.value;
  return isNumeric(value) ? Number(value) : giveUp();
}

export function needInt(value: Value): number {
  if (value instanceof Float) {
    if (!value.mayBeInt) giveUp();
    doubt();
  }
  return needNumber(value);
}

/** Python's ints have no limit and no negative zero. */
export function int(value: number): number {
  if (!Number.isSafeInteger(value)) giveUp();
  return value === 0 ? 0 : value;
}

/** 1, 1.0 and True are one key. */
export const toKey = (value: Value): Key => (value === null || isString(value) ? value : needNumber(value));

/** The items of a list or a tuple. */
export function sequenceOf(value: Value): Value[] | undefined {
  if (Array.isArray(value)) return value;
  return value instanceof Tuple ? value.items : undefined;
}

function itemsOf(value: Value): Value[] | undefined {
  if (isString(value)) return [...value];
  if (value === UNDEFINED) return [];
  if (value instanceof Dict) return value.keys();
  if (value instanceof Generator) return value.take();
  if (value instanceof PyObject) return value.list?.();
  return sequenceOf(value);
}

/** What a loop over the value would visit. */
export function listOf(value: Value): Value[] {
  const items = itemsOf(value) ?? giveUp();
  spend(items.length);
  return items;
}

export function isTruthy(value: Value): boolean {
  if (value === UNDEFINED) return false;
  if (typeof value !== 'object' || !value) return Boolean(value);
  if (value instanceof Float) return value.value !== 0;
  if (value instanceof Dict) return value.entries.size > 0;
  if (value instanceof PyObject) return value.list ? value.list().length > 0 : value.magnitude !== 0;
  return (sequenceOf(value) ?? giveUp()).length > 0;
}

/** A variable, as the server would read it from JSON. */
export function fromJson(json: unknown): Value {
  if (typeof json === 'number') return Number.isInteger(json) ? int(json) : new Float(json);
  if (json === null || isString(json) || typeof json === 'boolean') return json;
  if (Array.isArray(json)) return json.map(fromJson);
  if (typeof json !== 'object' || 'toJSON' in json) giveUp();
  return new Dict(new Map(Object.entries(json).filter(([, entry]) => entry !== undefined)), fromJson);
}
