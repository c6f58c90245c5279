// The templates that stand at a dashboard's root.
import { asList, isMap, type PlainMap } from '../../../input/values';

export const BUTTON_TYPE = 'custom:button-card';
export const ROOT_KEY = 'button_card_templates';

/** They may be written as one map or as a list of maps. Of two equal names the later wins. */
export const templatesOf = (dashboard: PlainMap): PlainMap =>
  asList(dashboard[ROOT_KEY]).reduce<PlainMap>((all, map) => (isMap(map) ? { ...all, ...map } : all), {});

/** The dashboard with these templates in place of its own. New ones go first, where people look for them in the YAML. */
export function withTemplates(dashboard: PlainMap, templates: PlainMap): PlainMap {
  const { [ROOT_KEY]: before, ...rest } = dashboard;
  if (!Object.keys(templates).length) return rest;
  return before === undefined ? { [ROOT_KEY]: templates, ...rest } : { ...dashboard, [ROOT_KEY]: templates };
}

/** The names in the option `template` of a card or a template. */
export const namesIn = (config: unknown): string[] =>
  asList(isMap(config) ? config.template : undefined)
    .flat()
    .filter((name) => name !== null && name !== '')
    .map((name) => String(name).trim());

/** The value of the option `template` for these names. */
export const optionFor = (names: string[]): string | string[] | undefined => (names.length > 1 ? names : names[0]);

/** `name`, or else `name_2`, `name_3` and so on. */
export function freeName(name: string, isTaken: (candidate: string) => boolean): string {
  let candidate = name;
  for (let count = 2; isTaken(candidate); count++) candidate = `${name}_${count}`;
  return candidate;
}
