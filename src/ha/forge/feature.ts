import type { PlainMap } from '../../input/values';
import type { HomeAssistant } from '../core/types';
import { errorOf, takesConfig, type BuildContext, type Builder, type Built, type Inner } from './built';

/** `hui-card-feature`. It makes its element once, as it first renders. */
interface FeatureWrapper extends HTMLElement {
  feature?: PlainMap;
  hass?: HomeAssistant;
  context?: PlainMap;
  color?: string;
  position?: string;
  updateComplete?: Promise<unknown>;
  _element?: Inner;
}

class Feature implements Built {
  readonly element: FeatureWrapper = document.createElement('hui-card-feature');
  readonly isHidden = false;

  constructor(
    config: PlainMap,
    root: ShadowRoot,
    private readonly context: BuildContext,
  ) {
    this.element.hass = context.hass;
    this.followSurroundings();
    root.prepend(this.element);
    this.reconfigure(config);
  }

  get error(): string | undefined {
    return errorOf(this.element._element);
  }

  reconfigure(config: PlainMap): void {
    const isKept = takesConfig(this.element._element, this.element.feature, config);
    this.element.feature = config;
    if (isKept) return;
    this.element._element = undefined;
    // Only then is it known whether it is an error.
    void this.element.updateComplete?.then(() => this.context.builtChanged());
  }

  setHass(hass: HomeAssistant): void {
    this.element.hass = hass;
  }

  followSurroundings(): void {
    const { context = {}, color, position } = this.context.element;
    Object.assign(this.element, { context, color, position });
  }

  remove(): void {
    this.element.remove();
  }
}

export const FEATURE: Builder = {
  // Where it is missing, the forge is not among a card's features, and waits for a card that has some.
  load: () => (customElements.get('hui-card-feature') ? undefined : customElements.whenDefined('hui-card-feature')),
  build: (config, root, context) => new Feature(config, root, context),
};
