import { messageOf, ProblemError, problemFrom, type Problem } from '../../problems';
import type { Button } from '../button';
import { mayBeScript } from '../config/brackets';
import { pathTo } from '../config/tree';

export const SCRIPT_ERROR = 'ButtonCardJSTemplateError';

/** The card as its author would look for it. */
export function cardName({ written }: Button): string {
  const name = [written.name, written.entity].find((text) => text && typeof text === 'string' && !mayBeScript(text));
  return name ? `button-card "${name}"` : 'button-card';
}

export const problemOf = (error: unknown, button: Button): Problem =>
  problemFrom(error, { kind: 'config', where: cardName(button), mend: 'Correct the card.' });

/** The field that holds this text, and the config template that it came from. Worked out only when something fails. */
export function placeOf(text: string, button: Button): string {
  const card = cardName(button);
  const ownPath = pathTo(text, button.written);
  if (ownPath) return `${card}, ${ownPath}`;
  for (const name of [...button.applied].reverse()) {
    const path = pathTo(text, button.library.templates[name]);
    if (path) return `${card}, ${path} of template "${name}"`;
  }
  return card;
}

export function scriptError(error: unknown, source: string, button: Button, lastMissing?: string): ProblemError {
  const where = placeOf(source, button);
  const code = source.trim().replace(/\s+/g, ' ');
  // The code of a PIN or password may hold the secret itself.
  const excerpt = /\bprotect\b/.test(where + code) ? '' : ` in ${code.length > 100 ? `${code.slice(0, 100)}…` : code}`;
  const { entity } = button.config;
  let mend = 'Correct the template.';
  if (error instanceof TypeError) {
    const missing = lastMissing ?? (!button.entity && /\bentity\b/.test(code) && (entity || null));
    if (missing === null) mend = 'The card has no entity: give it one.';
    else if (missing && !mayBeScript(missing))
      mend = `The entity "${missing}" does not exist: correct the id, or read it with "?.".`;
  }
  const what = `${error instanceof Error ? `${error.name}: ` : ''}${messageOf(error)}${excerpt}.`;
  return Object.assign(new ProblemError({ kind: 'script', where, what, mend }), { name: SCRIPT_ERROR });
}
