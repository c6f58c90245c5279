// UIX puts an element into each target, and selectors such as `:nth-child(2)` were written with it in place.
// A tree gets such elements only once a style counts children in it.

/** `:nth-child`, `:first-child` and their kin. */
const COUNTS = /:(?:nth-(?:last-)?|first-|last-|only-)child/i;

const counted = new WeakSet<Node>();
const listeners: ((root: ShadowRoot) => void)[] = [];

export const countsChildren = (selectors: string): boolean => COUNTS.test(selectors);

export const isCounted = (root: Node | null): boolean => root !== null && counted.has(root);

export function onCounted(listener: (root: ShadowRoot) => void): void {
  listeners.push(listener);
}

export function markCounted(root: Node): void {
  if (counted.has(root) || !(root instanceof ShadowRoot)) return;
  counted.add(root);
  for (const listener of listeners) listener(root);
}
