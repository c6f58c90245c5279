import { isMap, own, setOwn, type PlainMap } from '../../input/values';
import type { ButtonConfig, StateEntry } from './options';
import { checkDepth } from '../../input/tree';

/** Maps merge, lists append, anything else is replaced. What only one side has is shared, not copied. */
export function merge<Merged extends PlainMap>(earlier: Merged, later: Merged, depth = 0): Merged {
  checkDepth(depth);
  const merged = { ...earlier };
  for (const key of Object.keys(later)) {
    const before = own(earlier, key);
    let value = later[key];
    if (Array.isArray(before) && Array.isArray(value)) value = before.concat(...value);
    else if (isMap(before) && isMap(value)) value = merge(before, value, depth + 1);
    setOwn<unknown>(merged, key, value);
  }
  return merged;
}

// Loosely, so that `id: 1` and `id: '1'` are one entry.
const sameId = (a: StateEntry, b: StateEntry) => Boolean(a.id) && a.id == b.id;

function mergeStates(earlier: StateEntry[], later: StateEntry[]): StateEntry[] {
  const withAdditions = (entry: StateEntry) =>
    later.filter((other) => sameId(entry, other)).reduce((merged, addition) => merge(merged, addition), entry);
  const newEntries = later.filter((entry) => !earlier.some((other) => sameId(entry, other)));
  return [...earlier.map(withAdditions), ...newEntries];
}

export function mergeLayers(earlier: ButtonConfig, later: ButtonConfig): ButtonConfig {
  const merged = merge(earlier, later);
  if (earlier.state && later.state) merged.state = mergeStates(earlier.state, later.state);
  return merged;
}
