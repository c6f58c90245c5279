/** Readers for values as people type them in YAML. Each gives undefined for what it cannot read. */

export type PlainMap = Record<string, unknown>;

export const isMap = (value: unknown): value is PlainMap =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** One item stands for a list of one, and an empty key for an empty list. */
export function asList<Item>(value: Item | readonly Item[] | null | undefined): Item[] {
  if (Array.isArray(value)) return value;
  return value === undefined || value === null ? [] : [value as Item];
}

const TRUE_WORDS = ['true', 'yes', 'on', '1'];
const FALSE_WORDS = ['false', 'no', 'off', '0'];

export function asBoolean(value: unknown): boolean | undefined {
  if (typeof value === 'boolean') return value;
  if (typeof value !== 'string' && typeof value !== 'number') return undefined;
  const word = String(value).trim().toLowerCase();
  if (TRUE_WORDS.includes(word)) return true;
  return FALSE_WORDS.includes(word) ? false : undefined;
}

export function asNumber(value: unknown): number | undefined {
  const number = typeof value === 'string' && value.trim() ? Number(value) : value;
  return typeof number === 'number' && Number.isFinite(number) ? number : undefined;
}

export function asText(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean'
    ? String(value)
    : undefined;
}

export const hasOwn = (map: object, key: PropertyKey): boolean => Object.prototype.hasOwnProperty.call(map, key);

/** A lookup in which `constructor` and `__proto__` are just keys. */
export function own<Value>(map: Readonly<Record<string, Value>> | null | undefined, key: string): Value | undefined {
  return map && hasOwn(map, key) ? map[key] : undefined;
}

/** An assignment in which `__proto__` is just a key. */
export function setOwn<Value>(map: Record<string, Value>, key: string, value: Value): void {
  if (key === '__proto__') {
    Object.defineProperty(map, key, { value, enumerable: true, writable: true, configurable: true });
  } else {
    map[key] = value;
  }
}
