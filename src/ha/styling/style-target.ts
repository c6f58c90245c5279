import { BoundedMap } from '../../bounded-map';
import type { PlainMap } from '../../input/values';
import type { Base } from '../core/tree';
import type { HassEntity } from '../core/types';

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

/** Hands a target to the styling engine. */
export type Offer = (target: StyleTarget) => void;

/** The config of a card, row, badge, picture element or section, as far as it leads to targets. */
export interface Config extends PlainMap {
  type?: string;
  entity?: string;
  entities?: (Config | string)[];
  elements?: Config[];
  row?: Config;
  strategy?: Config;
}

/** One of Home Assistant's elements, with the fields that styling reads. Each element has only some of them. */
export interface Host extends HTMLElement {
  hasUpdated?: boolean;
  config?: Config;
  _config?: Config;
  stateObj?: HassEntity;

  // Wrappers and containers
  _element?: Host;
  _elements?: Host[];
  _cards?: Host[];
  _configEntities?: Config[];
  _viewCache?: Record<string, Host>;
  background?: Config;

  // Dialogs and toasts
  closeDialog?: unknown;
  params?: unknown;
  _params?: unknown;
  _entityId?: string;
  _parameters?: unknown;
  _notifications?: { parameters: unknown }[];
  notification?: unknown;

  // Map markers
  entityId?: string;
  entityColor?: string;
  entityName?: string;
  entityUnit?: string;
  entityPicture?: string;

  // The editors' dialogs
  _cardConfig?: Config;
  _badgeConfig?: Config;
}

/** Finds the targets in one of Home Assistant's elements. */
export type Finder = (host: Host, offer: Offer) => void;

/** When to look for targets in one kind of element, and how. */
export interface TargetHook {
  /** After its first render. */
  onFirstRender?: boolean;
  /** After each call of these methods. */
  after?: string[];
  find: Finder;
}

/** By tag. */
export type TargetHooks = Record<string, TargetHook>;

export function ownConfig(element: Host): Config | undefined {
  try {
    return element.config ?? element._config;
  } catch {
    // Another author's card may have a getter that fails until it is configured.
    return undefined;
  }
}

export const blockOf = (config: Config | undefined): unknown => config?.uix ?? config?.card_mod;

/** CSS under a bare `style:`. Other people's cards use that key for things of their own. */
export const bareStyleOf = (config: Config | undefined): string | undefined =>
  typeof config?.style === 'string' && config.style.includes('{') ? config.style : undefined;

export const isCustom = (config: Config | undefined): boolean => String(config?.type).startsWith('custom:');

/** Each target keeps its class, and so all of one type get the same text. */
const typeClasses = new BoundedMap<unknown, string>(200);

export const typeClass = (type: unknown): string => typeClasses.remember(type, () => `type-${type}`.replace(':', '-'));

export const select = (host: Element, selector: string): Host[] => [
  ...(host.shadowRoot?.querySelectorAll<Host>(selector) ?? []),
];
