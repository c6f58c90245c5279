import type { PlainMap } from '../../input/values';
import type { Problem } from '../../problems';
import type { Undo } from '../core/types';
import { currentAnswer, watchAnswers } from './link';

/** The integration's foundries by name: none without it, and undefined until it has answered. Asking starts the link. */
export function storedFoundries(): PlainMap | undefined {
  return currentAnswer()?.foundries;
}

/** Calls back when `storedFoundries` has another answer. */
export function watchStoredFoundries(listener: () => void): Undo {
  return watchAnswers((_, hasNewFoundries) => {
    if (hasNewFoundries) listener();
  });
}

/** What the integration could not read. It tells only administrators, and each text says what to do. */
export function foundryProblems(): Problem[] {
  const faults = currentAnswer()?.faults ?? [];
  return faults.map((fault) => ({ kind: 'config', where: "The integration's foundries", what: `${fault}.`, mend: '' }));
}
