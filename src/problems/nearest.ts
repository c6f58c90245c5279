const fold = (name: string) => name.toLowerCase().replace(/[-\s]/g, '_');

/** Edits between two words, where swapping neighbours counts as one. */
function distance(from: string, to: string): number {
  // A table, row after row, of the edits from each beginning of one word to each beginning of the other.
  const table: number[] = [];
  const edits = (row: number, column: number) => table[row * (to.length + 1) + column] ?? Infinity;

  function fewestEdits(row: number, column: number): number {
    if (row === 0 || column === 0) return row + column;
    const isSame = from[row - 1] === to[column - 1];
    const isSwap = row > 1 && column > 1 && from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
    const byDeleting = edits(row - 1, column) + 1;
    const byInserting = edits(row, column - 1) + 1;
    const byReplacing = edits(row - 1, column - 1) + (isSame ? 0 : 1);
    const bySwapping = isSwap ? edits(row - 2, column - 2) + 1 : Infinity;
    return Math.min(byDeleting, byInserting, byReplacing, bySwapping);
  }

  for (let row = 0; row <= from.length; row++) {
    for (let column = 0; column <= to.length; column++) table.push(fewestEdits(row, column));
  }
  return edits(from.length, to.length);
}

/** One edit for every three letters, and from one to four in all. */
const editsAllowedIn = (name: string) => Math.min(4, Math.max(1, Math.floor(name.length / 3)));

/** The candidate that `name` is most likely a misspelling of, if any is close. */
export function nearest(
  name: string,
  candidates: Iterable<string>,
  mostEdits = editsAllowedIn(name),
): string | undefined {
  let best: string | undefined;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - name.length) > mostEdits) continue;
    const edits = distance(fold(name), fold(candidate));
    if (edits <= mostEdits) {
      best = candidate;
      mostEdits = edits - 1;
    }
  }
  return best;
}
