// Actions may run other actions, also of other cards. This stops a chain of them that has no end.
import { LIMITS } from '../../input/limits';
import { ProblemError } from '../../problems';

let depth = 0;
let wentTooDeep = false;

/** Calls `send` with whether another action is running it. `cardName` is for the error, if it is too deep. */
export function withinDepthLimit(cardName: string, send: (isNested: boolean) => void): void {
  // Once too deep, every level gives up, or a sequence that runs itself twice would still take for ever.
  if (wentTooDeep) return;
  if (depth >= LIMITS.sequenceDepth) {
    wentTooDeep = true;
    throw new ProblemError({
      kind: 'limit',
      where: cardName,
      what: `Actions run other actions more than ${LIMITS.sequenceDepth} deep.`,
      mend: 'Look for one that runs itself.',
    });
  }
  depth += 1;
  try {
    send(depth > 1);
  } finally {
    depth -= 1;
    if (depth === 0) wentTooDeep = false;
  }
}
