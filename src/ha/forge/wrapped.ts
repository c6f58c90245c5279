// Cards and badges, each in Home Assistant's own wrapper.
import type { PlainMap } from '../../input/values';
import type { HomeAssistant } from '../core/types';
import { loadedCardHelpers } from '../dashboard/card-parts';
import {
  errorOf,
  hearChanges,
  takesConfig,
  whenDefined,
  type BuildContext,
  type Builder,
  type Built,
  type Inner,
} from './built';

/** `hui-card` or `hui-badge`. */
export interface Wrapper extends HTMLElement {
  config?: PlainMap;
  hass?: HomeAssistant;
  preview?: boolean;
  layout?: string;
  load?(): void;
  getGridOptions?(): PlainMap;
  _element?: Inner;
  /** The config that `_element` has. The wrapper does nothing more about a `config` that is the same. */
  _elementConfig?: PlainMap;
  _updateVisibility?(): void;
  _loadElement?(config: PlainMap): void;
}

/** An element that asks to be made anew gets the config that it began with, even after another has taken its place. */
function loadLatest(this: Wrapper, asked: PlainMap): void {
  const { _loadElement: load }: Wrapper = Object.getPrototypeOf(this);
  load?.call(this, asked.type === 'error' ? asked : (this.config ?? asked));
}

/** The wrapper would do this a moment later, but always anew in edit mode, and with no way back from an error. */
export function reconfigureWrapper(wrapper: Wrapper, config: PlainMap, load = () => wrapper.load?.()): void {
  const isKept = takesConfig(wrapper._element, wrapper.config, config);
  wrapper.config = config;
  wrapper._loadElement = loadLatest;
  if (isKept) wrapper._elementConfig = config;
  else load();
}

class Wrapped implements Built {
  readonly element: Wrapper;

  constructor(
    kind: 'card' | 'badge',
    config: PlainMap,
    root: ShadowRoot,
    private readonly context: BuildContext,
  ) {
    this.element = document.createElement(`hui-${kind}`);
    this.element.config = config;
    this.followSurroundings();
    this.load();
    hearChanges(this.element, [`${kind}-visibility-changed`, `${kind}-updated`], context);
    root.prepend(this.element);
  }

  get isHidden(): boolean {
    return this.element.hidden === true;
  }

  get error(): string | undefined {
    return errorOf(this.element._element);
  }

  reconfigure(config: PlainMap): void {
    reconfigureWrapper(this.element, config, () => this.load());
  }

  setHass(hass: HomeAssistant): void {
    this.element.hass = hass;
  }

  followSurroundings(): void {
    this.element.preview = this.context.preview;
    this.element.layout = this.context.element.layout;
  }

  remove(): void {
    this.element.remove();
  }

  private load(): void {
    const { hass, delaysHass } = this.context;
    this.element.hass = delaysHass ? undefined : hass;
    this.element.load?.();
    if (delaysHass) this.element.hass = hass;
  }
}

class WrappedCard extends Wrapped {
  gridOptions(): PlainMap {
    return this.element.getGridOptions?.() ?? {};
  }
}

export const CARD: Builder = {
  load: () => whenDefined('hui-card', loadedCardHelpers),
  build: (config, root, context) => new WrappedCard('card', config, root, context),
};

export const BADGE: Builder = {
  load: () => whenDefined('hui-badge', loadedCardHelpers),
  build: (config, root, context) => new Wrapped('badge', config, root, context),
};
