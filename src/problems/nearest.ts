const fold = (name: string) => name.toLowerCase().replace(/[-\s]/g, '_');

/** Edits between two words, where swapping neighbours counts as one. */
function distance(a: string, b: string): number {
  const width = b.length + 1;
  const costs: number[] = [];
  const at = (i: number, j: number) => costs[i * width + j] as number;
  for (let i = 0; i <= a.length; i++) {
    for (let j = 0; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      costs.push(
        i && j
          ? Math.min(
              at(i - 1, j) + 1,
              at(i, j - 1) + 1,
              at(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1]),
              swapped ? at(i - 2, j - 2) + 1 : Infinity,
            )
          : i + j,
      );
    }
  }
  return at(a.length, b.length);
}

/** The candidate that `name` is most likely a misspelling of, if any is close. */
export function nearest(
  name: string,
  candidates: Iterable<string>,
  mostEdits = Math.min(4, Math.max(1, Math.floor(name.length / 3))),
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
