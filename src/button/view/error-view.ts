import { errorCard } from '../../ha/dashboard/error-card';
import { describe, type Problem } from '../../problems';
import { SCRIPT_ERROR } from '../script/errors';
import type { View } from './card-view';

export function errorView(problem: Problem): View {
  const message = describe(problem);
  const title = problem.kind === 'script' ? SCRIPT_ERROR : 'button-card';
  return { parts: [{ tag: 'hui-error-card', key: message, setUp: (card) => errorCard(card, title, message) }] };
}
