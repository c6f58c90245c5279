import { nearest } from '../problems/nearest';

/** How to mend an unknown name: the known one that was probably meant, or else the general advice. */
export function suggest(name: string, known: Iterable<string>, otherwise: string): string {
  const near = nearest(name, known);
  return near ? `Did you mean "${near}"?` : otherwise;
}
