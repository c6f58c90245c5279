import { hostAround } from '../ha/core/tree';
import { LIMITS } from '../input/limits';
import { ProblemError } from '../problems';

/** A foundry that builds itself twice over would make a million cards before it got too deep. */
const MOST_INSIDE_ONE = 1000;

/** How many forges are at work inside each outermost one. */
const counts = new WeakMap<Element, { inside: number }>();

function forgesAround(element: Element): Element[] {
  const around: Element[] = [];
  for (let host = hostAround(element); host; host = hostAround(host)) {
    if (host.localName === element.localName) around.push(host);
  }
  return around;
}

/** Counts a forge among those that it stands in, until the function that it gives is called. Throws if they have no end. */
export function enterNest(element: Element, name: string): () => void {
  const around = forgesAround(element);
  const outermost = around[around.length - 1];
  if (!outermost) return () => undefined;
  const count = counts.get(outermost) ?? { inside: 0 };
  counts.set(outermost, count);
  if (around.length >= LIMITS.cardNesting || count.inside >= MOST_INSIDE_ONE) {
    throw new ProblemError({
      kind: 'limit',
      where: name,
      what: `Forges nest without end (the limits are ${LIMITS.cardNesting} deep and ${MOST_INSIDE_ONE} in all).`,
      mend: 'Look for a foundry whose element uses that foundry again.',
    });
  }
  count.inside += 1;
  return () => {
    count.inside -= 1;
  };
}
