import type { Complain } from './complaints';
import { splitDeclarations } from './declarations';
import { LIMITS } from './limits';
import { isMap, setOwn, type PlainMap } from './values';

/** Maps of CSS properties to values. A later one wins. */
export type StyleList = PlainMap[];

/** `color`, or `--my-variable`. */
const PROPERTY = /^[\w-]+$/;
const HOW = 'Write each style as "- property: value".';

/** Without a space after the colon, YAML reads `{color:red}` as a key that has no value. */
const isRunTogether = (name: string, value: unknown) => value === null && name.includes(':');

function isClean(item: unknown): item is PlainMap {
  if (!isMap(item)) return false;
  for (const name in item) if (isRunTogether(name, item[name])) return false;
  return true;
}

function fromText(text: string, complain?: Complain): PlainMap {
  const map: PlainMap = {};
  for (const [name, value] of splitDeclarations(text)) {
    if (PROPERTY.test(name)) setOwn<unknown>(map, name, value);
    else complain?.(`"${text.trim().slice(0, 40)}" is not a style.`, HOW);
  }
  return map;
}

function mapsOf(item: unknown, complain: Complain | undefined, depth: number): StyleList {
  if (item === undefined || item === null) return [];
  if (isClean(item)) return [item];
  if (typeof item === 'string') return [fromText(item, complain)];
  if (isMap(item)) {
    return Object.entries(item).map(([name, value]) =>
      isRunTogether(name, value) ? fromText(name, complain) : { [name]: value },
    );
  }
  if (Array.isArray(item) && depth < LIMITS.configDepth)
    return item.flatMap((inner) => mapsOf(inner, complain, depth + 1));
  complain?.(`"${String(item)}" is not a style.`, HOW);
  return [];
}

/** Reads a list of maps, one map, or CSS text, in any mix. A list that needs no change is given back itself. */
export function asStyleList(value: unknown, complain?: Complain): StyleList {
  return Array.isArray(value) && value.every(isClean) ? value : mapsOf(value, complain, 0);
}
