import { errorCard } from '../../ha/dashboard/error-card';
import { describe, type Problem } from '../../problems';
import { SCRIPT_ERROR } from '../templates/errors';
import type { View } from './host';

export function errorView(problem: Problem): View {
  const message = describe(problem);
  const title = problem.kind === 'script' ? SCRIPT_ERROR : 'button-card';
  return { parts: [{ tag: 'hui-error-card', key: message, setUp: (card) => errorCard(card, title, message) }] };
}
