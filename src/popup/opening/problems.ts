import { currentLovelace } from '../../ha/dashboard/dashboard';
import { complainTo } from '../../input/complaints';
import { readTable } from '../../input/read-table';
import type { Problem } from '../../problems';
import { OPENING_OPTIONS } from '../config/options';
import { allPopupCards, nameOf } from '../lookup';

/** A popup that never opens says nothing by itself, so the doctor asks. */
export function openingProblems(): Problem[] {
  const problems: Problem[] = [];
  for (const card of allPopupCards(currentLovelace()?.config)) {
    const complain = complainTo((problem) => problems.push(problem), 'option', `Popup "${nameOf(card)}"`);
    readTable(OPENING_OPTIONS, card, complain);
    if (card.hash === null) complain('It is empty, as YAML skips all after a #.', "Use quotes: '#cellar'.", 'hash');
  }
  return problems;
}
