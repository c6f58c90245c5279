import { checkDepth } from '../../input/tree';
import { isMap, own, setOwn, type PlainMap } from '../../input/values';

const ID_KEYS = ['id', 'spark_id'];

function isSameSpark(earlier: unknown, later: PlainMap): earlier is PlainMap {
  if (!isMap(earlier) || earlier.type !== later.type) return false;
  return ID_KEYS.some((key) => later[key] !== undefined && later[key] !== null && later[key] === earlier[key]);
}

/** Sparks are added, unless one of that type and id is there to merge with. An empty list clears them. */
function mergeSparks(earlier: unknown[], later: unknown[], depth: number): unknown[] {
  if (!later.length) return later;
  const merged = [...earlier];
  for (const spark of later) {
    const index = isMap(spark) ? merged.findIndex((other) => isSameSpark(other, spark)) : -1;
    const same = merged[index];
    if (isMap(same) && isMap(spark)) merged[index] = mergeMaps(same, spark, depth + 1);
    else merged.push(spark);
  }
  return merged;
}

/** Maps merge, and anything else is replaced. What only one side has is shared, not copied. */
export function mergeMaps(earlier: PlainMap, later: PlainMap, depth = 0): PlainMap {
  checkDepth(depth);
  const merged = { ...earlier };
  for (const [key, value] of Object.entries(later)) {
    const before = own(earlier, key);
    if (isMap(before) && isMap(value)) setOwn(merged, key, mergeMaps(before, value, depth + 1));
    else if (key === 'sparks' && Array.isArray(before) && Array.isArray(value))
      merged.sparks = mergeSparks(before, value, depth);
    else setOwn(merged, key, value);
  }
  return merged;
}
