import { messageOf, ProblemError } from '../../problems';
import { mayBeScript } from '../config/brackets';
import type { TemplateHost } from './host';

export const SCRIPT_ERROR = 'ButtonCardJSTemplateError';

const LONGEST_EXCERPT = 100;
const CORRECT_IT = 'Correct the template.';

interface Failure {
  error: unknown;
  /** The template as it is written. */
  source: string;
  /** The last id that the script looked up in `states` in vain. */
  missingEntity: string | undefined;
}

type Card = Pick<TemplateHost, 'definition' | 'entity'>;

function excerptOf(source: string, where: string): string {
  const code = source.trim().replace(/\s+/g, ' ');
  // The code of a PIN or password may hold the secret itself.
  if (/\bprotect\b/.test(where + code)) return '';
  return code.length > LONGEST_EXCERPT ? ` in ${code.slice(0, LONGEST_EXCERPT)}…` : ` in ${code}`;
}

const mendMissing = (id: string) =>
  id && !mayBeScript(id) ? `The entity "${id}" does not exist: correct the id, or read it with "?.".` : CORRECT_IT;

/** Most type errors come of reading from an entity that is not there. */
function mendFor({ error, source, missingEntity }: Failure, card: Card): string {
  if (!(error instanceof TypeError)) return CORRECT_IT;
  if (missingEntity !== undefined) return mendMissing(missingEntity);
  if (card.entity || !/\bentity\b/.test(source)) return CORRECT_IT;
  const { entity } = card.definition.config;
  return entity ? mendMissing(entity) : 'The card has no entity: give it one.';
}

export function scriptError(failure: Failure, card: Card): ProblemError {
  const { error, source } = failure;
  const where = card.definition.placeOf(source);
  const type = error instanceof Error ? `${error.name}: ` : '';
  const what = `${type}${messageOf(error)}${excerptOf(source, where)}.`;
  const problemError = new ProblemError({ kind: 'script', where, what, mend: mendFor(failure, card) });
  problemError.name = SCRIPT_ERROR;
  return problemError;
}
