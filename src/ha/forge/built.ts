import type { PlainMap } from '../../input/values';
import type { HomeAssistant } from '../core/types';

/** What Home Assistant sets on an element, besides its config and `hass`. Each place sets only some of these. */
export interface Surroundings {
  readonly preview?: boolean;
  readonly layout?: string;
  /** Of a section. */
  readonly lovelace?: { editMode?: boolean };
  /** These three are a card feature's. */
  readonly context?: PlainMap;
  readonly color?: string;
  readonly position?: string;
}

/** What a builder may know of the forge, and ask of it. */
export interface BuildContext {
  readonly element: HTMLElement & Surroundings;
  readonly hass: HomeAssistant;
  readonly preview: boolean;
  /** Whether a card or a badge gets `hass` only after it has been made. */
  readonly delaysHass: boolean;
  readonly footerWidth: number;
  styleRow(row: HTMLElement, config: PlainMap): void;
  builtChanged(): void;
}

/** One of Home Assistant's elements, in a forge's shadow root. */
export interface Built {
  readonly element: HTMLElement;
  /** Whether it has hidden itself. */
  readonly isHidden: boolean;
  /** The message, if Home Assistant has built an error in its place. */
  readonly error: string | undefined;
  /** Keeps the element if it takes the config, and else makes it anew. */
  reconfigure(config: PlainMap): void;
  setHass(hass: HomeAssistant): void;
  /** Hands on edit mode and the other surroundings. */
  followSurroundings(): void;
  gridOptions?(): PlainMap;
  remove(): void;
}

export interface Builder {
  /** A promise if Home Assistant has yet to fetch the code for it. */
  load(context: BuildContext): Promise<unknown> | undefined;
  build(config: PlainMap, root: ShadowRoot, context: BuildContext): Built;
}

/** A card, a badge, a row, a feature or a picture element. */
export interface Inner extends HTMLElement {
  hass?: HomeAssistant;
  preview?: boolean;
  setConfig?(config: PlainMap): void;
  _config?: { message?: string; error?: string };
}

const isError = ({ localName }: Element) => localName.startsWith('hui-error-');

export function errorOf(element: Inner | undefined): string | undefined {
  if (!element || !isError(element)) return undefined;
  const message = element._config?.message ?? element._config?.error ?? 'it cannot be built';
  return message.replace(/\.$/, '');
}

/** False if the element has to be made anew: for another type, in place of an error, or to show one. */
export function takesConfig(element: Inner | undefined, before: PlainMap | undefined, config: PlainMap): boolean {
  if (!element?.setConfig || isError(element) || before?.type !== config.type) return false;
  try {
    element.setConfig(config);
    return true;
  } catch {
    return false;
  }
}

/** The forge decides what the place around it hears, so these events of the built element end here. */
export function hearChanges(element: HTMLElement, types: string[], context: BuildContext): void {
  const hear = (event: Event) => {
    event.stopPropagation();
    context.builtChanged();
  };
  for (const type of types) element.addEventListener(type, hear);
}

/** For a builder whose element comes with a dashboard's own code. */
export const whenDefined = (tag: string, fetch: () => unknown): Promise<unknown> | undefined => {
  if (customElements.get(tag)) return undefined;
  fetch();
  return customElements.whenDefined(tag);
};
