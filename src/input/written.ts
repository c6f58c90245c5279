// Config that is known to be as an administrator typed it, unlike what scripts and other cards have put together.
import { isMap, type PlainMap } from './values';
import { walkData } from './walk';

export interface Written {
  /** Each text that holds the signs of Jinja. */
  templates: Set<string>;
  /** The shape of each map whose `value` is a boolean. */
  booleanEntries: Set<string>;
}

const known = new WeakMap<object, Written>();

export const shapeOf = (entry: PlainMap): string => `${String(entry.value)} ${Object.keys(entry).sort()}`;

/** The config must never change afterwards. */
export function writtenIn(config: object): Written {
  const found = known.get(config);
  if (found) return found;
  const written: Written = { templates: new Set(), booleanEntries: new Set() };
  walkData(config, (value) => {
    if (typeof value === 'string' && /\{[{%]/.test(value)) written.templates.add(value);
    else if (isMap(value) && typeof value.value === 'boolean') written.booleanEntries.add(shapeOf(value));
  });
  known.set(config, written);
  return written;
}

const borrowed = new Map<string, object>();

/** Remembers config that was taken from a dashboard other than the open one. It replaces the last of that name. */
export function noteBorrowed(name: string, config: object): void {
  borrowed.set(name, config);
}

export const borrowedConfigs = (): object[] => [...borrowed.values()];
