// What the card tells the console and the doctor, beyond the errors that it shows.
import { isMap, type PlainMap } from '../../input/values';
import type { Problem } from '../../problems';
import type { Definition } from '../config/definition';
import { lint, lintValues } from '../config/lint';

const slipsOfTemplates = new WeakMap<PlainMap, Problem[]>();

function templateSlips(template: unknown, name: string): Problem[] {
  if (!isMap(template)) return [];
  const slips = slipsOfTemplates.get(template) ?? lint(template, `button-card template "${name}"`);
  slipsOfTemplates.set(template, slips);
  return slips;
}

export function slipsOf({ applied, library, written, name }: Definition, isNested: boolean): Problem[] {
  const ofTemplates = applied.flatMap((template) => templateSlips(library.templates[template], template));
  // A nested card's own keys are mostly what its parent's scripts returned, so only what cannot be read counts there.
  return ofTemplates.concat(isNested ? lintValues(written, name) : lint(written, name));
}
