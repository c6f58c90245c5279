import { LIMITS } from './limits';
import { setOwn, type PlainMap } from './values';
import { ProblemError } from '../problems';

/** Data as YAML gives it. Dates, elements, results of `html` and other instances that scripts pass around are left whole. */
export const isBranch = (value: unknown): value is PlainMap =>
  Array.isArray(value) ||
  (typeof value === 'object' &&
    value !== null &&
    Object.getPrototypeOf(value) === Object.prototype &&
    !('_$litType$' in value));

export function checkDepth(depth: number): void {
  if (depth <= LIMITS.configDepth) return;
  throw new ProblemError({
    kind: 'limit',
    where: 'A card',
    what: `Its config is more than ${LIMITS.configDepth} levels deep.`,
    mend: 'Look for a YAML anchor or an object that contains itself.',
  });
}

export function mapValues<Result>(
  map: PlainMap,
  change: (value: unknown, key: string) => Result,
): Record<string, Result> {
  const result: Record<string, Result> = {};
  for (const key of Object.keys(map)) setOwn(result, key, change(map[key], key));
  return result;
}

/** A deep copy, with `change` applied to each leaf. */
export function mapLeaves(value: unknown, change: (leaf: unknown) => unknown, depth = 0): unknown {
  if (!isBranch(value)) return change(value);
  checkDepth(depth);
  const copy = (item: unknown) => mapLeaves(item, change, depth + 1);
  return Array.isArray(value) ? value.map(copy) : mapValues(value, copy);
}

export const copyTree = <Tree>(tree: Tree): Tree => mapLeaves(tree, (leaf) => leaf) as Tree;

export function sameTree(a: unknown, b: unknown): boolean {
  if (a instanceof Date && b instanceof Date) return a.getTime() === b.getTime();
  if (a === b || !isBranch(a) || !isBranch(b)) return Object.is(a, b);
  const keys = Object.keys(a);
  return (
    Array.isArray(a) === Array.isArray(b) &&
    keys.length === Object.keys(b).length &&
    keys.every((key) => key in b && sameTree(a[key], b[key]))
  );
}

/** Where a text stands in a config, as `styles.card.0.color`. */
export function pathTo(text: string, tree: unknown, depth = 0): string | undefined {
  if (!isBranch(tree) || depth > LIMITS.configDepth) return undefined;
  for (const [key, value] of Object.entries(tree)) {
    if (value === text) return key;
    const rest = pathTo(text, value, depth + 1);
    if (rest) return `${key}.${rest}`;
  }
  return undefined;
}
