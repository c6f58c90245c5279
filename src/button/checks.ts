// What the card tells the console and the doctor, beyond the errors that it shows.
import { isMap, type PlainMap } from '../input/values';
import { report, type Problem } from '../problems';
import type { Button } from './button';
import { currentLibrary } from './config/library';
import { lint, lintValues } from './config/lint';
import { cardName } from './script/errors';

export const attached = new Set<Button>();

const slipsOf = new WeakMap<PlainMap, Problem[]>();

function templateSlips(template: unknown, name: string): Problem[] {
  if (!isMap(template)) return [];
  if (!slipsOf.has(template)) slipsOf.set(template, lint(template, `button-card template "${name}"`));
  return slipsOf.get(template) as Problem[];
}

/** A nested card's own keys are mostly what its parent's scripts returned, so only what cannot be read counts there. */
const slips = (button: Button): Problem[] =>
  button.applied
    .flatMap((name) => templateSlips(button.library.templates[name], name))
    .concat((button.parent ? lintValues : lint)(button.written, cardName(button)));

const refusalsInside = ({ nested }: Button) => [...(nested?.values() ?? [])].flatMap(({ problems }) => problems);

export const logSlips = (button: Button): void => slips(button).forEach((problem) => report(problem)());

export const inspectButtons = (): Problem[] =>
  [...attached]
    .flatMap((button) => (button.config ? [...slips(button), ...refusalsInside(button)] : []))
    .concat(currentLibrary().problems);
