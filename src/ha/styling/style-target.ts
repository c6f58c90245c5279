import type { PlainMap } from '../../input/values';
import { onDefined } from '../core/define';
import { hookMethod } from '../core/hooks';
import type { Base } from '../core/tree';

/** An element that themes and `uix:` blocks can style. */
export interface StyleTarget {
  element: Base;
  /** Picks the theme keys: `card` for `uix-card`. */
  type: string;
  block?: unknown;
  variables?: PlainMap;
  /** The style acts in the tree that holds the element, not in its shadow root. */
  light?: boolean;
  className?: string;
}

export type Offer = (target: StyleTarget) => void;

export interface Config extends PlainMap {
  type?: string;
  entity?: string;
}

/** The fields of Home Assistant's elements that lead to their targets. */
export interface Host extends HTMLElement {
  hasUpdated?: boolean;
  config?: Config;
  _config?: Config;
  _element?: Host;
  _elements?: Host[];
  _cards?: Host[];
  _configEntities?: Config[];
  _viewCache?: Record<string, Host>;
  [field: string]: unknown;
}

/** Finds the targets in one of Home Assistant's elements. */
export type Finder = (host: Host, offer: Offer) => void;

/** By tag: the methods after which to look, and how. `first` is the first render, unless it was searched before. */
export type Hooked = Record<string, [when: string, find: Finder]>;

export const blockOf = (config: Config | undefined): unknown => config?.uix ?? config?.card_mod;

/** CSS under a bare `style:`. Other people's cards use that key for things of their own. */
export const bareStyleOf = (config: Config | undefined): string | undefined =>
  typeof config?.style === 'string' && config.style.includes('{') ? config.style : undefined;

export const isCustom = (config: Config | undefined): boolean => /^custom:/.test(`${config?.type}`);

export const typeClass = (type: unknown): string => `type-${type}`.replace(':', '-');

export const select = (host: Element, selector: string): Host[] => [
  ...(host.shadowRoot?.querySelectorAll<Host>(selector) ?? []),
];

const reconfigure = new WeakMap<Element, ((config: Config) => void)[]>();
const watchedTags = new Set<string>();

const configured = (host: Element, _: unknown, config: Config) =>
  reconfigure.get(host)?.forEach((each) => each(config));

/** Asks no getter, since one may fail on a prototype. */
function hasMethod(prototype: object | null, name: string): boolean {
  const descriptor = prototype && Object.getOwnPropertyDescriptor(prototype, name);
  if (descriptor) return typeof descriptor.value === 'function' && !!descriptor.writable;
  return !!prototype && hasMethod(Object.getPrototypeOf(prototype), name);
}

/**
 * Calls back on each later `setConfig` of the element, whoever makes it. An element keeps one callback for itself
 * and one for its `ha-card`.
 */
export function onNewConfig(element: Element, callback: (config: Config) => void, forFrame = false): void {
  const tag = element.localName;
  if (!tag.includes('-')) return;
  onDefined(tag, ({ prototype }) => {
    if (!hasMethod(prototype, 'setConfig')) return;
    const callbacks = reconfigure.get(element) ?? [];
    callbacks[+forFrame] = callback;
    reconfigure.set(element, callbacks);
    if (watchedTags.has(tag)) return;
    watchedTags.add(tag);
    hookMethod(tag, 'setConfig', { after: configured });
  });
}
