import { isMap, own, setOwn, type PlainMap } from '../../input/values';
import { checkDepth } from './tree';
import type { Layer, StateEntry } from './types';

/** Maps merge, lists append, anything else is replaced. What only one side has is shared, not copied. */
export function merge<Merged extends PlainMap>(earlier: Merged, later: Merged, depth = 0): Merged {
  checkDepth(depth);
  const merged: PlainMap = { ...earlier };
  for (const key of Object.keys(later)) {
    const before = own(earlier, key);
    let value = later[key];
    if (Array.isArray(before) && Array.isArray(value)) value = before.concat(...value);
    else if (isMap(before) && isMap(value)) value = merge(before, value, depth + 1);
    setOwn(merged, key, value);
  }
  return merged as Merged;
}

// Loosely, so that `id: 1` and `id: '1'` are one entry.
const sameId = (a: StateEntry, b: StateEntry) => Boolean(a.id) && a.id == b.id;

function mergeStates(earlier: StateEntry[], later: StateEntry[]): StateEntry[] {
  return [
    ...earlier.map((entry) => later.filter((other) => sameId(entry, other)).reduce((a, b) => merge(a, b), entry)),
    ...later.filter((entry) => !earlier.some((other) => sameId(entry, other))),
  ];
}

export function mergeLayers(earlier: Layer, later: Layer): Layer {
  const merged = merge(earlier, later);
  if (earlier.state && later.state) merged.state = mergeStates(earlier.state, later.state);
  return merged;
}
