// The places where a config names a template: in cards at any depth, in popups and actions, and in other templates.
import { mayBeTemplate } from '../../../button/config/brackets';
import { mapLeaves, mapValues } from '../../../input/tree';
import { isMap, own, type PlainMap } from '../../../input/values';
import { walk } from '../../../input/walk';
import { BUTTON_TYPE, namesIn, ROOT_KEY } from './definitions';

export interface Reference {
  name: string;
  /** From the dashboard's root to the card or the template that has the name. */
  path: string[];
  holder: PlainMap;
}

const isIndex = (key: string | undefined) => /^\d+$/.test(key ?? '');

/** The name of the template in which this path lies, if it lies in one. */
export function templateAt(path: string[], dashboard: PlainMap): string | undefined {
  if (path[0] !== ROOT_KEY) return undefined;
  return Array.isArray(dashboard[ROOT_KEY]) && isIndex(path[1]) ? path[2] : path[1];
}

/** Other cards have an option `template` too, which is none of ours. */
function isButton(map: PlainMap, path: string[], dashboard: PlainMap): boolean {
  const depthOfTemplates = Array.isArray(dashboard[ROOT_KEY]) ? 3 : 2;
  if (path[0] === ROOT_KEY && path.length <= depthOfTemplates) return path.length === depthOfTemplates;
  if (map.type !== undefined) return map.type === BUTTON_TYPE;
  // A nested card may inherit its type.
  const [fields, , card] = path.slice(-3);
  return fields === 'custom_fields' && card === 'card';
}

export function referencesIn(dashboard: PlainMap): Reference[] {
  const references: Reference[] = [];
  walk(dashboard, (holder, path) => {
    if (!isMap(holder) || !isButton(holder, path, dashboard)) return;
    for (const name of new Set(namesIn(holder))) references.push({ name, path: [...path], holder });
  });
  return references;
}

/** A copy in which every reference to an old name, the key of `renamed`, has the new one. */
export function withRenamedReferences(dashboard: PlainMap, renamed: ReadonlyMap<string, string>): PlainMap {
  const newName = (name: unknown) => renamed.get(String(name).trim()) ?? name;
  function copy(value: unknown, path: string[]): unknown {
    if (Array.isArray(value)) return value.map((item, index) => copy(item, [...path, String(index)]));
    if (!isMap(value)) return value;
    const map = mapValues(value, (child, key) => copy(child, [...path, key]));
    if (map.template && isButton(value, path, dashboard)) map.template = mapLeaves(map.template, newName);
    return map;
  }
  return mapValues(dashboard, (value, key) => copy(value, [key]));
}

/** The same for one card. */
export function cardWithRenamedReferences(card: PlainMap, renamed: ReadonlyMap<string, string>): PlainMap {
  const result = withRenamedReferences({ card }, renamed).card;
  return isMap(result) ? result : card;
}

/** Whether a script or a variable seems to give this name. Only running it would tell, so it cannot be rewritten. */
export function isNamedInCode(name: string, dashboard: PlainMap): boolean {
  let found = false;
  walk(dashboard, (text, path) => {
    if (found || typeof text !== 'string' || !text.includes(name)) return;
    const isUnderTemplateKey = path.slice(1).some((key) => key.includes('template'));
    const isQuoted = ["'", '"', '`'].some((quote) => text.includes(quote + name + quote));
    if (mayBeTemplate(text)) found = isQuoted && (isUnderTemplateKey || text.includes('template'));
    else found = text === name && isUnderTemplateKey && path.includes('variables');
  });
  return found;
}

/** These names, and those of all the templates that they build on or nest, whether those exist or not. */
export function withDependencies(names: string[], templates: PlainMap): string[] {
  const needed = new Set(names);
  // A set also visits what is added on the way.
  for (const name of needed) {
    for (const reference of referencesIn({ [ROOT_KEY]: { [name]: own(templates, name) } })) needed.add(reference.name);
  }
  return [...needed];
}
