export type ProblemKind =
  'hook' | 'script' | 'template' | 'path' | 'option' | 'entity' | 'theme' | 'plugin' | 'config' | 'limit' | 'call';

export interface Problem {
  kind: ProblemKind;
  /** The card, field or theme key, as its author would look for it. */
  where: string;
  what: string;
  mend: string;
}

export const describe = ({ where, what, mend }: Problem): string => `${where}: ${what} ${mend}`.trim();

export const messageOf = (error: unknown): string =>
  String((error as { message?: unknown } | null | undefined)?.message ?? error);

export class ProblemError extends Error {
  constructor(readonly problem: Problem) {
    super(describe(problem));
  }
}

/** The problem that an error carries, or else the fallback with the error's message. */
export function problemFrom(error: unknown, fallback: Omit<Problem, 'what'>): Problem {
  return error instanceof ProblemError ? error.problem : { ...fallback, what: messageOf(error) };
}

/** A fault whose text keeps changing must not fill the memory of a wall panel. */
const MOST_KEPT = 500;

const standing = new Map<string, { problem: Problem; holders: number }>();
const logged = new Set<string>();
const inspections = new Set<() => Problem[]>();

function dropOldest(collection: Set<string> | Map<string, unknown>): void {
  if (collection.size > MOST_KEPT) collection.delete(collection.keys().next().value as string);
}

/** Logs a fault once, however often it occurs, and lists it until all who reported it have withdrawn it. */
export function report(problem: Problem, { quiet = false } = {}): () => void {
  const text = describe(problem);
  if (!quiet && !logged.has(text)) {
    dropOldest(logged.add(text));
    console.warn(`Bobbin: ${text}`);
  }
  const entry = standing.get(text) ?? { problem, holders: 0 };
  if (entry.holders++ === 0) dropOldest(standing.set(text, entry));
  let withdrawn = false;
  return () => {
    if (withdrawn) return;
    withdrawn = true;
    if (--entry.holders === 0 && standing.get(text) === entry) standing.delete(text);
  };
}

/** Registers a check that is too costly, or too early, to run unless someone looks. */
export function onInspect(inspect: () => Problem[]): () => void {
  inspections.add(inspect);
  return () => void inspections.delete(inspect);
}

/** All that is wrong now, each fault once. */
export function currentProblems(): Problem[] {
  const inspected = [...inspections].flatMap((inspect) => {
    try {
      return inspect();
    } catch (error) {
      return problemFrom(error, { kind: 'hook', where: 'Checking the dashboard', mend: 'Update Bobbin.' });
    }
  });
  const all = [...standing.values()].map(({ problem }) => problem).concat(inspected);
  return [...new Map(all.map((problem) => [describe(problem), problem])).values()];
}
