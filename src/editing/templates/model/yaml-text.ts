// Templates as text, to hand to someone else and to take from them.
import { dump } from 'js-yaml';
import { BUTTON_OPTIONS } from '../../../button/config/options';
import { single } from '../../../button/config/options/plain-kinds';
import { sameTree } from '../../../input/tree';
import { hasOwn, isMap, own, type PlainMap } from '../../../input/values';
import { readYamlData } from '../../../input/yaml/data';
import { t } from '../../../words';
import { BUTTON_TYPE, freeName, ROOT_KEY, templatesOf } from './definitions';
import { withDependencies, withRenamedReferences } from './references';

export const asYaml = (data: unknown): string => dump(data, { noRefs: true, skipInvalid: true, lineWidth: -1 });

/** With the templates that it needs, so that it works wherever it goes. */
export function exportTemplate(name: string, templates: PlainMap): string {
  const names = withDependencies([name], templates).filter((needed) => hasOwn(templates, needed));
  return asYaml({ [ROOT_KEY]: Object.fromEntries(names.map((needed) => [needed, templates[needed]])) });
}

/** What a template is called that came without a name. */
const NAMELESS = 'imported';

/** Options that hold a map, and that nobody would name a template after. */
const MAP_OPTION = /^(?:styles|variables|custom_fields|editor_fields|\w+_action)$/;

/** The indentation, a list's dash and a key, with the spaces after them. */
const START_OF_LINE = /^[ \u00a0-]*(?:[\p{L}\p{N}_-]+:[ \u00a0]*)?/gmu;

/** A forum's post has a fence around the code, and may have spaces that do not break. */
function withoutWrapping(text: string): string {
  const fenced = /^\s*```\w*\r?\n([^]*)```\s*$/.exec(text)?.[1];
  return (fenced ?? text).replace(START_OF_LINE, (start) => start.replace(/\u00a0/g, ' '));
}

const isOption = ([key, value]: [string, unknown]) =>
  MAP_OPTION.test(key) || (hasOwn(BUTTON_OPTIONS, key) && value !== null && !isMap(value));

function templatesIn(data: PlainMap): PlainMap {
  if (hasOwn(data, ROOT_KEY)) return templatesOf(data);
  if (hasOwn(data, 'views')) return {};
  if (!Object.entries(data).some(isOption)) return data;
  // It may be the name of a template whose lines have lost their indentation.
  const bare = Object.keys(data).find((key) => data[key] === null && !hasOwn(BUTTON_OPTIONS, key));
  if (bare)
    throw new Error(t('"{name}" has nothing under it. Check how the lines after it are indented.', { name: bare }));
  const { type = BUTTON_TYPE, ...options } = data;
  if (type !== BUTTON_TYPE)
    throw new Error(t('This is a card of the type {type}, and no button.', { type: String(type) }));
  return { [NAMELESS]: options };
}

/** Takes a dashboard, a map of templates, or one template or button. Throws an error that says what is wrong. */
export function readTemplates(text: string): PlainMap {
  const data = single(readYamlData(withoutWrapping(text)));
  const templates = isMap(data) ? templatesIn(data) : {};
  const entries = Object.entries(templates);
  if (!entries.some(([, template]) => template !== null))
    throw new Error(t('There is no template in this text. Paste all of it, from "button_card_templates:" on.'));
  const odd = entries.find(([, template]) => template !== null && !isMap(template));
  if (odd) throw new Error(t('"{name}" is not a template. Check how its lines are indented.', { name: odd[0] }));
  return templates;
}

export interface Import {
  added: PlainMap;
  /** The new name of each that differs from a template that has its name already. */
  renamed: Map<string, string>;
  /** Templates that they need, and that are nowhere. */
  missing: string[];
}

/** Never replaces a template. `isReserved` tells of names that cannot be given although `present` lacks them. */
export function planImport(incoming: PlainMap, present: PlainMap, isReserved: (name: string) => boolean): Import {
  const isTaken = (name: string) => hasOwn(present, name) || isReserved(name);
  const differs = (name: string) => hasOwn(incoming, name) && !sameTree(incoming[name], own(present, name));
  // One that is the same, but builds on one that is not, would look different too.
  const isNew = (name: string) =>
    withDependencies([name], incoming).some((needed) => differs(needed) && (needed === name || isTaken(needed)));
  const names = Object.keys(incoming).filter(isNew);
  const renamed = new Map<string, string>();
  for (const name of names.filter(isTaken)) {
    const isUsed = (other: string) =>
      isTaken(other) || hasOwn(incoming, other) || [...renamed.values()].includes(other);
    renamed.set(name, freeName(name, isUsed));
  }
  const rewritten = templatesOf(withRenamedReferences({ [ROOT_KEY]: incoming }, renamed));
  const added = Object.fromEntries(names.map((name) => [renamed.get(name) ?? name, rewritten[name]]));
  const all = { ...present, ...added };
  const missing = withDependencies(Object.keys(added), all).filter(
    (name) => !hasOwn(all, name) && !name.includes('[[['),
  );
  return { added, renamed, missing };
}
