import type { PlainMap } from '../../input/values';
import type { HomeAssistant } from '../core/types';
import { loadedCardHelpers } from '../dashboard/card-parts';
import { hearChanges, whenDefined, type BuildContext, type Builder, type Built } from './built';

interface SectionElement extends HTMLElement {
  config?: PlainMap;
  hass?: HomeAssistant;
  preview?: boolean;
  lovelace?: object;
}

/** Marks what cannot be edited in place, as its config is not the dashboard's own. */
export const NOT_EDITABLE_OUTLINE = '2px dashed var(--error-color)';

/** An editor would save the results of templates in place of the templates. */
export const READ_ONLY = { editMode: false };

class Section implements Built {
  readonly element: SectionElement = document.createElement('hui-section');
  readonly error = undefined;

  constructor(
    config: PlainMap,
    root: ShadowRoot,
    private readonly context: BuildContext,
  ) {
    Object.assign(this.element, { config, hass: context.hass, lovelace: READ_ONLY });
    this.followSurroundings();
    hearChanges(this.element, ['section-visibility-changed'], context);
    root.prepend(this.element);
  }

  get isHidden(): boolean {
    return this.element.hidden === true;
  }

  reconfigure(config: PlainMap): void {
    this.element.config = config;
  }

  setHass(hass: HomeAssistant): void {
    this.element.hass = hass;
  }

  followSurroundings(): void {
    const { preview, element: forge } = this.context;
    this.element.preview = preview;
    Object.assign(forge.style, {
      display: preview ? 'block' : '',
      outline: preview ? NOT_EDITABLE_OUTLINE : '',
      outlineOffset: preview ? '2px' : '',
      borderRadius: preview ? 'var(--ha-card-border-radius, var(--ha-border-radius-lg))' : '',
    });
  }

  remove(): void {
    this.element.remove();
  }
}

export const SECTION: Builder = {
  load: () => whenDefined('hui-section', loadedCardHelpers),
  build: (config, root, context) => new Section(config, root, context),
};
