import type { PlainMap } from '../../input/values';
import type { HomeAssistant } from '../core/types';
import { loadedCardHelpers } from '../dashboard/card-parts';
import { errorOf, hearChanges, takesConfig, type BuildContext, type Builder, type Built, type Inner } from './built';

/** For builders that need `createRowElement` or its kin. */
export function helpersLoading(): Promise<unknown> | undefined {
  if (loadedCardHelpers()) return undefined;
  return new Promise<void>((resolve) => loadedCardHelpers(resolve));
}

/** A row without a type gets one by its entity's domain. */
const domainIn = ({ type, entity }: PlainMap) => (type ? undefined : String(entity).split('.')[0]);

class Row implements Built {
  element: Inner;

  constructor(
    private config: PlainMap,
    root: ShadowRoot,
    private readonly context: BuildContext,
  ) {
    this.element = this.make();
    root.prepend(this.element);
  }

  get isHidden(): boolean {
    return this.element.hidden === true;
  }

  get error(): string | undefined {
    return errorOf(this.element);
  }

  reconfigure(config: PlainMap): void {
    const before = this.config;
    this.config = config;
    if (domainIn(before) === domainIn(config) && takesConfig(this.element, before, config))
      this.context.styleRow(this.element, config);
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
  }

  private make(): Inner {
    const row: Inner = loadedCardHelpers()?.createRowElement(this.config) ?? document.createElement('div');
    row.hass = this.context.hass;
    row.preview = this.context.preview;
    hearChanges(row, ['row-visibility-changed', 'card-visibility-changed', 'll-rebuild'], this.context);
    // A row whose code arrives late asks for these.
    row.addEventListener('ll-rebuild', () => this.makeAnew(), { once: true });
    row.addEventListener('ll-upgrade', () => this.setHass(this.context.hass), { once: true });
    this.context.styleRow(row, this.config);
    return row;
  }

  private makeAnew(): void {
    const last = this.element;
    this.element = this.make();
    last.replaceWith(this.element);
  }
}

export const ROW: Builder = {
  load: helpersLoading,
  build: (config, root, context) => new Row(config, root, context),
};
