import type { Spot } from './bundle-runs';

interface Position {
  line: number;
  /** Null stands for the end of the line. */
  column: number | null;
}

/** One file of Istanbul's JSON format, which Vitest writes: its statements, and how often each ran. */
export interface Statements {
  statementMap: Record<string, { start: Position; end: Position }>;
  s: Record<string, number>;
}

/** Whether each line ran, by its number. Only lines on which a statement starts are in it. */
export type Lines = Map<number, boolean>;

const compare = (a: Position, b: Position) => a.line - b.line || (a.column ?? Infinity) - (b.column ?? Infinity);

/**
 * The minifier joins and drops statements, so those of the source are looked up in the bundle, not the other way round.
 * One has run if the first piece of it that the bundle still has did.
 */
function ranInBundle(start: Position, end: Position, spots: Spot[]): boolean {
  const [first, ...others] = spots.filter((spot) => compare(spot, start) >= 0 && compare(spot, end) < 0).sort(compare);
  if (!first) return false;
  // The minifier also gives a statement's place to code that it has made around it, which runs more often.
  return first.ran && others.every((spot) => compare(spot, first) > 0 || spot.ran);
}

/** Joins what each of Vitest's runs and each bundle says of one file. */
export function linesOf(runs: Statements[], bundles: Spot[][]): Lines {
  const lines: Lines = new Map();
  for (const { statementMap, s: counts } of runs) {
    for (const [id, { start, end }] of Object.entries(statementMap)) {
      const ran = lines.get(start.line) || counts[id] > 0 || bundles.some((spots) => ranInBundle(start, end, spots));
      lines.set(start.line, ran);
    }
  }
  return lines;
}
