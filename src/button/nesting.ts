import { LIMITS } from '../input/limits';
import { ProblemError } from '../problems';
import type { Button } from './button';
import { sameTree } from './config/tree';
import { cardName } from './script/errors';

/** A card that nests itself twice over would make a million cards before it got too deep. */
const MOST_INSIDE_ONE = 2000;

export const outermost = (button: Button): Button => (button.parent ? outermost(button.parent) : button);

/** Throws if this card is part of a nest without end, and has the outermost card show that. */
export function checkNesting(button: Button): void {
  let depth = 0;
  let repeats = 0;
  for (let around = button.parent; around; around = around.parent) {
    depth++;
    if (sameTree(around.written, button.written)) repeats++;
  }
  // A script may stop a repeat by looking at where the card is, so one is let through.
  if (repeats < 2 && depth <= LIMITS.cardNesting && outermost(button).cardsInside <= MOST_INSIDE_ONE) return;
  const template = button.applied[button.applied.length - 1];
  const outer = outermost(button);
  outer.nestingFault = new ProblemError({
    kind: 'limit',
    where: cardName(outer) + (template ? `, template "${template}"` : ''),
    what: `Its cards nest without end (the limits are ${LIMITS.cardNesting} deep and ${MOST_INSIDE_ONE} in all).`,
    mend: 'Look for a custom field that inherits the template which makes it.',
  });
  outer.redraw();
  throw outer.nestingFault;
}
