// Every edit changes one place in the config, so all that the user did not touch is saved as it was.
import { isMap, own, setOwn } from '../../input/values';

export type Path = (string | number)[];

function childOf(value: unknown, key: string | number): unknown {
  if (Array.isArray(value)) return typeof key === 'number' ? value[key] : undefined;
  return isMap(value) ? own(value, String(key)) : undefined;
}

export const valueAt = (root: unknown, path: Path): unknown => path.reduce(childOf, root);

/** A copy with one value changed. Undefined removes the value, and the maps and lists that this leaves empty. */
export function withValue(root: unknown, [key, ...rest]: Path, value: unknown): unknown {
  if (key === undefined) return value;
  const child = withValue(childOf(root, key), rest, value);
  if (typeof key === 'number') {
    const list = Array.isArray(root) ? [...root] : [];
    // Styles may be one text, which becomes the first item.
    if (typeof root === 'string' && key > 0) list.push(root);
    if (child === undefined) list.splice(key, 1);
    else list.splice(key, 1, child);
    return list.length ? list : undefined;
  }
  const map = isMap(root) ? { ...root } : {};
  if (child === undefined) delete map[key];
  else setOwn(map, key, child);
  return Object.keys(map).length ? map : undefined;
}
