import { report, type Problem, type ProblemKind } from '../problems';

/**
 * How a reader tells of a mistake and carries on. Its caller knows where the value is.
 * If the mistake is in one part of the value, such as a key of a map, `part` names that.
 */
export type Complain = (what: string, mend: string, part?: string) => void;

const placeOf = (whole: string, part: string | undefined) => (part ? `${whole}, ${part}` : whole);

export function complainTo(take: (problem: Problem) => unknown, kind: ProblemKind, where: string): Complain {
  return (what, mend, part) => {
    take({ kind, where: placeOf(where, part), what, mend });
  };
}

/** For the reader of one part of a value. */
export function within(complain: Complain, part: string): Complain {
  return (what, mend, innerPart) => complain(what, mend, placeOf(part, innerPart));
}

/** Lists mistakes in the options of `where` for the doctor. */
export const reportOptionsOf = (where: string): Complain => complainTo(report, 'option', where);
