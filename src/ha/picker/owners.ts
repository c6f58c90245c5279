// Which elements of a preview take a `uix:` block of their own, and where each stands in the config being edited.
import { copyTree } from '../../input/tree';
import { asList, isMap, type PlainMap } from '../../input/values';
import { walk } from '../core/tree';
import { bareStyleOf, isCustom, ownConfig, select, type Config, type Host } from '../styling/style-target';

export type ConfigPath = (string | number)[];

export type OwnerType = 'card' | 'row' | 'badge' | 'heading-badge' | 'glance' | 'element';

export interface Owner {
  element: Element;
  /** As in a theme's keys. */
  type: OwnerType;
  path: ConfigPath;
  /** As the element has it. */
  config: Config;
}

const WRAPPERS: Record<string, OwnerType | undefined> = {
  'hui-card': 'card',
  'hui-badge': 'badge',
  'hui-heading-badge': 'heading-badge',
};

/** A row may be no more than its entity's id. */
export const asConfig = (item: unknown): PlainMap => {
  if (typeof item === 'string') return { entity: item };
  return isMap(item) ? item : {};
};

/** CSS that works from a bare `style:`, and would stop once the config has a block. */
export const workingBareStyle = (config: Config, type: OwnerType): string | undefined =>
  type === 'element' || type === 'glance' || (type === 'card' && isCustom(config)) ? undefined : bareStyleOf(config);

function pathsTo(root: unknown, isWanted: (value: unknown) => boolean): ConfigPath[] {
  if (typeof root !== 'object' || root === null) return [];
  if (isWanted(root)) return [[]];
  return Object.entries(root).flatMap(([key, value]) =>
    pathsTo(value, isWanted).map((path) => [Array.isArray(root) ? Number(key) : key, ...path]),
  );
}

/** Home Assistant hands on the very object. Another author's card may hand on a copy. */
function placeOf(config: unknown, whole: Config): ConfigPath | undefined {
  const text = JSON.stringify(config);
  const same = pathsTo(whole, (value) => value === config);
  const found = same.length ? same : pathsTo(whole, (value) => JSON.stringify(value) === text);
  return found.length === 1 ? found[0] : undefined;
}

/** Rows, glance entities and picture elements, in the order of their list. */
function itemsOf(element: Host): { type: OwnerType; key: string; items: (Element | null)[] } | undefined {
  if (element.localName === 'hui-entities-card') {
    const items = select(element, '#states > div').map((holder) => holder.firstElementChild);
    return { type: 'row', key: 'entities', items };
  }
  if (element.localName === 'hui-glance-card') {
    return { type: 'glance', key: 'entities', items: select(element, 'div.entity') };
  }
  const isPicture = ['hui-picture-elements-card', 'hui-conditional-element'].includes(element.localName);
  return isPicture ? { type: 'element', key: 'elements', items: element._elements ?? [] } : undefined;
}

/** `filter` is the entity filter that gave the owner its list. */
function withItems(owner: Owner, filter?: Owner): Owner[] {
  const host: Host = owner.element as HTMLElement;
  if (host.localName === 'hui-conditional-row' && host._element) {
    return [{ element: host._element, type: 'row', path: [...owner.path, 'row'], config: asConfig(owner.config.row) }];
  }
  const list = itemsOf(host);
  if (!list) return [owner];
  const { type, key, items } = list;
  const configs = asList(owner.config[key]).map(asConfig);
  const unfiltered = asList(filter?.config.entities).map((item) => asConfig(item).entity);
  const ownersOfItem = (element: Element | null, index: number) => {
    const config = configs[index];
    if (!element || !config) return [];
    const path = filter ? [...filter.path, key, unfiltered.indexOf(config.entity)] : [...owner.path, key, index];
    return withItems({ element, type, path, config });
  };
  return [owner, ...(items.length === configs.length ? items.flatMap(ownersOfItem) : [])];
}

/** The first is the card or badge that is being edited. */
export function ownersIn(preview: Element): Owner[] {
  const owners: Owner[] = [];
  walk(preview, ({ localName, parentElement, config, _element: element }: Host) => {
    const type = WRAPPERS[localName];
    if (!type || !element || !config) return;
    const [outermost] = owners;
    const filter = owners.find((each) => each.element === parentElement && each.config.type === 'entity-filter');
    let path: ConfigPath | undefined = [];
    if (filter) path = [...filter.path, 'card'];
    else if (outermost) path = placeOf(config, outermost.config);
    if (path) owners.push(...withItems({ element, type, path, config }, filter));
  });
  return owners;
}

/** The config that the card works with, in which a button has its templates merged. */
export function mergedConfigOf({ element, type }: Owner): Config | undefined {
  return type === 'card' ? ownConfig(element as HTMLElement) : undefined;
}

/** Whether a card like the owner would show an error for this config. Some refuse every key that they do not know. */
export function refuses({ element, config: own }: Owner, config: unknown): boolean {
  if (!isCustom(own)) return false;
  try {
    const trial: HTMLElement & { setConfig?(config: unknown): void } = document.createElement(element.localName);
    trial.setConfig?.(copyTree(config));
    return false;
  } catch {
    return true;
  }
}

/** Where the owner's paths start. A glance entity gets its shadow root only with its first style. */
export const baseOf = ({ element }: Owner): Element | ShadowRoot => element.shadowRoot ?? element;

/** CSS for an element without a shadow root would act on the cards around it too. */
export const keepsCssToItself = ({ element, type }: Owner): boolean => element.shadowRoot !== null || type === 'glance';
