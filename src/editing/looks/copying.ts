import { hasOwn, type PlainMap } from '../../input/values';
import { templatesOf, withTemplates } from '../templates/model/definitions';
import { referencesIn } from '../templates/model/references';
import { LOOKS } from './starters';

export const STARTERS: PlainMap = Object.fromEntries(LOOKS.map(({ name, template }) => [name, template]));

/** Copies in each starter look that the dashboard names and lacks. If there is none, it is given back itself. */
export function withLooksCopied(dashboard: PlainMap, borrowed: PlainMap): PlainMap {
  const templates = templatesOf(dashboard);
  const lacking = referencesIn(dashboard)
    .map(({ name }) => name)
    .filter((name) => hasOwn(STARTERS, name) && !hasOwn(templates, name) && !hasOwn(borrowed, name));
  if (!lacking.length) return dashboard;
  return withTemplates(dashboard, {
    ...templates,
    ...Object.fromEntries(lacking.map((name) => [name, STARTERS[name]])),
  });
}
