// A dialog's parameters, as a variable for the templates in its style.
import type { PlainMap } from '../../input/values';

const MOST_LEVELS = 12;

/** A copy that can go to the server: no functions, elements or cycles. */
function plainCopy(value: unknown, ancestors: unknown[] = []): unknown {
  if (typeof value === 'function' || value instanceof Node || ancestors.includes(value)) return undefined;
  if (!value || typeof value !== 'object' || value instanceof Date) return value;
  const children = ancestors.length < MOST_LEVELS ? Object.entries(value) : [];
  const entries = children
    .map(([key, item]) => [key, plainCopy(item, [...ancestors, value])])
    .filter(([, item]) => item !== undefined);
  return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

const copies = new WeakMap<object, unknown>();

function sharedCopy(params: unknown): unknown {
  if (typeof params !== 'object' || params === null) return plainCopy(params ?? {});
  if (!copies.has(params)) copies.set(params, plainCopy(params));
  return copies.get(params);
}

/** Parameters can hold a whole dashboard, so they are copied only if a style is there to read them. */
export const lazyVariable = (name: string, params: unknown): PlainMap => ({
  get [name]() {
    return sharedCopy(params);
  },
});
