// Every edit changes one place in the config, so all that the user did not touch is saved as it was.
import { isMap, own, setOwn, type PlainMap } from '../../input/values';

export type Path = (string | number)[];

export const valueAt = (root: unknown, path: Path): unknown =>
  path.reduce((value, key) => (typeof value === 'object' ? own(value as PlainMap, String(key)) : undefined), root);

/** A copy with one value changed. Undefined removes the value, and the maps and lists that this leaves empty. */
export function withValue(root: unknown, [key, ...rest]: Path, value: unknown): unknown {
  if (key === undefined) return value;
  const child = withValue(valueAt(root, [key]), rest, value);
  if (typeof key === 'number') {
    const list = Array.isArray(root) ? [...root] : [];
    // Styles may be one text, which becomes the first item.
    if (typeof root === 'string' && key > 0) list.push(root);
    list.splice(key, 1, ...(child === undefined ? [] : [child]));
    return list.length ? list : undefined;
  }
  const map = isMap(root) ? { ...root } : {};
  if (child === undefined) delete map[key];
  else setOwn(map, key, child);
  return Object.keys(map).length ? map : undefined;
}
