import { isMap, own, setOwn, type PlainMap } from '../../../input/values';

/** Maps merge at any depth, and anything else is replaced. Neither side is changed. */
export function mergeData(earlier: PlainMap, later: PlainMap): PlainMap {
  const merged = { ...earlier };
  for (const [key, value] of Object.entries(later)) {
    const before = own(earlier, key);
    setOwn(merged, key, isMap(before) && isMap(value) ? mergeData(before, value) : value);
  }
  return merged;
}
