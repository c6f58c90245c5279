import { BoundedMap } from '../bounded-map';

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

/** Home Assistant rejects with plain objects, and a script may throw anything. */
export function messageOf(error: unknown): string {
  const message = typeof error === 'object' && error !== null && 'message' in error ? error.message : undefined;
  return String(message ?? error);
}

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

const standing = new BoundedMap<string, { problem: Problem; holders: number }>(MOST_KEPT);
const logged = new BoundedMap<string, true>(MOST_KEPT);
const inspections = new Set<() => Problem[]>();

/** Writes a fault to the console once, however often it occurs. */
export function log(problem: Problem): void {
  const text = describe(problem);
  if (logged.has(text)) return;
  logged.set(text, true);
  console.warn(`Bobbin: ${text}`);
}

/** Logs a fault, and lists it until all who reported it have withdrawn it. */
export function report(problem: Problem, { quiet = false } = {}): () => void {
  if (!quiet) log(problem);
  const text = describe(problem);
  const entry = standing.remember(text, () => ({ problem, holders: 0 }));
  entry.holders += 1;
  let withdrawn = false;
  return () => {
    if (withdrawn) return;
    withdrawn = true;
    entry.holders -= 1;
    if (entry.holders === 0 && standing.get(text) === entry) standing.delete(text);
  };
}

/** Registers a check that is too costly, or too early, to run unless someone looks. */
export function onInspect(inspect: () => Problem[]): () => void {
  inspections.add(inspect);
  return () => {
    inspections.delete(inspect);
  };
}

function runInspection(inspect: () => Problem[]): Problem[] {
  try {
    return inspect();
  } catch (error) {
    return [problemFrom(error, { kind: 'hook', where: 'Checking the dashboard', mend: 'Update Bobbin.' })];
  }
}

/** All that is wrong now, each fault once. */
export function currentProblems(): Problem[] {
  const inspected = [...inspections].flatMap(runInspection);
  const reported = [...standing.values()].map(({ problem }) => problem);
  const byText = new Map<string, Problem>();
  for (const problem of [...reported, ...inspected]) byText.set(describe(problem), problem);
  return [...byText.values()];
}
