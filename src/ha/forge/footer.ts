import type { PlainMap } from '../../input/values';
import type { HomeAssistant } from '../core/types';
import { hearChanges, whenDefined, type BuildContext, type Builder, type Built } from './built';
import { NOT_EDITABLE_OUTLINE, READ_ONLY } from './section';
import { reconfigureWrapper, type Wrapper } from './wrapped';

/** `hui-view-footer`. It makes its card anew for each config. */
interface FooterElement extends HTMLElement {
  config?: { card: PlainMap; max_width: number };
  card?: Wrapper;
  hass?: HomeAssistant;
  lovelace?: object;
}

interface ViewElement extends HTMLElement {
  _createLayoutElement?(config: { type: string }): void;
}

const fixedToWindow = (width: number) => `hui-view-footer {
  position: fixed;
  left: 0;
  right: 0;
  bottom: var(--uix-forge-footer-bottom, var(--ha-space-2));
  max-width: ${width}px;
  margin: 0 auto;
  padding: var(--uix-forge-footer-padding, 0 var(--ha-space-2));
  --ha-card-border-width: var(--uix-forge-footer-border-width, 1px);
}`;

/** In edit mode it stands where its card is, so that it can be found. */
const IN_PLACE = `hui-view-footer {
  display: block;
  z-index: 1;
  border-radius: var(--ha-card-border-radius, var(--ha-border-radius-lg));
  outline: ${NOT_EDITABLE_OUTLINE};
}`;

class Footer implements Built {
  readonly element: FooterElement = document.createElement('hui-view-footer');
  readonly error = undefined;
  private readonly style = document.createElement('style');

  constructor(
    private card: PlainMap,
    root: ShadowRoot,
    private readonly context: BuildContext,
  ) {
    Object.assign(this.element, { hass: context.hass, lovelace: READ_ONLY });
    this.followSurroundings();
    hearChanges(this.element, ['card-visibility-changed'], context);
    root.prepend(this.element, this.style);
  }

  get isHidden(): boolean {
    return this.element.card?.hidden === true;
  }

  reconfigure(card: PlainMap): void {
    this.card = card;
    if (this.element.card) reconfigureWrapper(this.element.card, card);
    else this.element.config = { card, max_width: this.context.footerWidth };
  }

  setHass(hass: HomeAssistant): void {
    this.element.hass = hass;
  }

  followSurroundings(): void {
    const { preview, footerWidth } = this.context;
    if (this.element.config?.max_width !== footerWidth)
      this.element.config = { card: this.card, max_width: footerWidth };
    const rules = preview ? IN_PLACE : fixedToWindow(footerWidth);
    if (this.style.textContent !== rules) this.style.textContent = rules;
  }

  remove(): void {
    this.element.remove();
    this.style.remove();
  }
}

/** The footer comes with the sections view, which a view element fetches as it makes its layout. */
function fetchSectionsView(): void {
  const view: ViewElement = document.createElement('hui-view');
  view._createLayoutElement?.({ type: 'sections' });
}

export const FOOTER: Builder = {
  load: () => whenDefined('hui-view-footer', fetchSectionsView),
  build: (config, root, context) => new Footer(config, root, context),
};
