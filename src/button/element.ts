import { adoptStyles } from 'lit';
import { loadedCardHelpers } from '../ha/card-parts';
import { isSectionsView } from '../ha/card-place';
import { explainInErrorCard } from '../ha/error-card';
import type { HomeAssistant } from '../ha/types';
import { isMap, type PlainMap } from '../input/values';
import { messageOf, ProblemError, report } from '../problems';
import { Button } from './button';
import { currentLibrary } from './config/library';
import type { ButtonConfig } from './config/types';
import { createEditor } from './editor';
import { whenDrawn } from './schedule';
import { SHEET } from './view/sheet';

const BUTTON = Symbol();
/** A template pack finds the config by searching the element's symbols. */
const CONFIG = Symbol();

function buttonAround(element: Element): Button | undefined {
  const { host } = element.getRootNode() as ShadowRoot;
  return host && ((host as ButtonCard)[BUTTON] ?? buttonAround(host));
}

/** What Home Assistant and dashboards' scripts see of a card. The names with an underscore are ones that scripts use. */
export class ButtonCard extends HTMLElement {
  readonly [BUTTON] = new Button(this, this.attachShadow({ mode: 'open' }));
  [CONFIG]?: ButtonConfig;

  constructor() {
    super();
    adoptStyles(this[BUTTON].root, [SHEET]);
    loadedCardHelpers();
  }

  static getConfigElement = createEditor;

  static getStubConfig(_hass: HomeAssistant, entities: string[] = [], fallbacks: string[] = []): PlainMap {
    const entity = [...entities, ...fallbacks].find((id) => /^(light|switch)\./.test(id)) ?? '';
    return isSectionsView() ? { entity, section_mode: true, grid_options: { rows: 2, columns: 6 } } : { entity };
  }

  setConfig(config: PlainMap): void {
    try {
      if (!isMap(config)) throw new Error('button-card: The config must be a map of options.');
      this[BUTTON].configure(config);
      this[CONFIG] = this._config;
    } catch (error) {
      const { problems } = currentLibrary();
      if (error instanceof ProblemError && !problems.some(({ where }) => where === error.problem.where)) {
        // Home Assistant drops the element, so the problem is kept with the dashboard's config.
        problems.push(error.problem);
        report(error.problem)();
      }
      explainInErrorCard(messageOf(error));
      throw error;
    }
  }

  // There is no getter: scripts tell this card from others by `hass` being undefined.
  set hass(hass: HomeAssistant) {
    if (hass) this[BUTTON].setHass(hass);
  }

  get preview(): boolean {
    return this[BUTTON].preview;
  }

  set preview(preview: boolean | undefined) {
    if (Boolean(preview) !== this.preview) this[BUTTON].setPreview(this.toggleAttribute('preview', Boolean(preview)));
  }

  get _hass(): HomeAssistant {
    return this[BUTTON].hass;
  }

  get _config(): ButtonConfig {
    return this[BUTTON].config;
  }

  set _config(config: ButtonConfig) {
    this[CONFIG] = this[BUTTON].config = config;
    this[BUTTON].redraw();
  }

  get _extraStyles(): unknown[] {
    return this[BUTTON].extraStyles;
  }

  get _stateObj() {
    return this[BUTTON].entity;
  }

  get _cards(): Record<string, HTMLElement> {
    return Object.fromEntries([...(this[BUTTON].nested ?? [])].map(([key, { element }]) => [key, element]));
  }

  get updateComplete(): Promise<true> {
    return whenDrawn();
  }

  /** Scripts call this bare on every render, and count on nothing happening. */
  requestUpdate(property?: string): void {
    if (property === '_config') this[BUTTON].redraw();
  }

  update(): void {
    this[BUTTON].prepare()?.();
  }

  connectedCallback(): void {
    this[BUTTON].attach(buttonAround(this));
  }

  disconnectedCallback(): void {
    this[BUTTON].detach();
  }

  getCardSize(): number {
    return this._config?.card_size || 3;
  }

  getGridOptions(): PlainMap | undefined {
    return this._config?.section_mode ? { rows: 2, columns: 6, min_rows: 1, min_columns: 1 } : undefined;
  }
}
