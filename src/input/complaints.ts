import type { Problem, ProblemKind } from '../problems';

/** How a reader tells of a mistake and carries on. Its caller knows where the mistake is. */
export type Complain = (what: string, mend: string) => void;

export const complainTo =
  (take: (problem: Problem) => unknown, kind: ProblemKind, where: string): Complain =>
  (what, mend) =>
    void take({ kind, where, what, mend });
