import { isMap, type PlainMap } from '../../input/values';
import type { HomeAssistant } from '../core/types';
import { loadedCardHelpers } from '../dashboard/card-parts';
import { errorOf, takesConfig, type BuildContext, type Builder, type Built, type Inner } from './built';
import { helpersLoading } from './row';

/** `hui-conditional-element`, which places the element inside it as the picture would. */
interface Conditional extends Inner {
  _elements?: Inner[];
}

const PLACED_BY_CENTRE = '.element { position: absolute; transform: translate(-50%, -50%); }';

const always = (element: PlainMap) => ({ type: 'conditional', conditions: [], elements: [element] });

const styleIn = ({ style }: PlainMap) => (isMap(style) ? style : {});

/** Sets a picture element's `style` option, and takes away what only its earlier config had. */
export function restyle({ style }: HTMLElement, before: PlainMap, config: PlainMap): void {
  for (const property of Object.keys(styleIn(before))) style.removeProperty(property);
  for (const [property, value] of Object.entries(styleIn(config))) style.setProperty(property, String(value));
}

/** The element that a forge of this mold has built. */
export const pictureElementIn = (forge: HTMLElement): Inner | undefined =>
  forge.shadowRoot?.querySelector<Conditional>('hui-conditional-element')?._elements?.[0];

class PictureElement implements Built {
  readonly element: Conditional;
  readonly isHidden = false;
  private readonly style = document.createElement('style');

  constructor(
    private config: PlainMap,
    root: ShadowRoot,
    private readonly context: BuildContext,
  ) {
    this.element = loadedCardHelpers()?.createHuiElement(always(config)) ?? document.createElement('div');
    this.element.hass = context.hass;
    // An element whose code arrives late asks for this.
    this.element.addEventListener('ll-rebuild', (event) => {
      event.stopPropagation();
      this.makeAnew();
    });
    this.style.textContent = PLACED_BY_CENTRE;
    root.prepend(this.element, this.style);
    // The picture would place the forge itself, which has no size.
    Object.assign(context.element.style, { position: 'static', transform: 'none' });
  }

  get error(): string | undefined {
    return errorOf(this.element._elements?.[0]);
  }

  reconfigure(config: PlainMap): void {
    const before = this.config;
    const inner = this.element._elements?.[0];
    this.config = config;
    if (inner && takesConfig(inner, before, config)) restyle(inner, before, config);
    else this.makeAnew();
  }

  setHass(hass: HomeAssistant): void {
    this.element.hass = hass;
  }

  followSurroundings(): void {
    this.element.preview = this.context.preview;
  }

  remove(): void {
    this.element.remove();
    this.style.remove();
  }

  private makeAnew(): void {
    this.element.setConfig?.(always(this.config));
    this.context.builtChanged();
  }
}

export const PICTURE_ELEMENT: Builder = {
  load: helpersLoading,
  build: (config, root, context) => new PictureElement(config, root, context),
};
