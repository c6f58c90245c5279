import { adoptStyles } from 'lit';
import { loadedCardHelpers } from '../ha/dashboard/card-parts';
import { isSectionsView } from '../ha/dashboard/card-place';
import { explainInErrorCard } from '../ha/dashboard/error-card';
import type { HassEntity, HomeAssistant } from '../ha/core/types';
import { asList, isMap, type PlainMap } from '../input/values';
import { messageOf, ProblemError, report } from '../problems';
import { runAction } from './actions/run';
import type { Button } from './button';
import { currentLibrary } from './config/library';
import type { ButtonConfig } from './config/types';
import { createEditor } from './editor';
import { BUTTON, LitSurface } from './lit-surface';
import { SHEET } from './view/sheet';

/** A template pack finds the config by searching the element's symbols. */
const CONFIG = Symbol();

const ownLists = new WeakSet<unknown[]>();

function buttonAround(element: Element): Button | undefined {
  const { host } = element.getRootNode() as ShadowRoot;
  return host && ((host as ButtonCard)[BUTTON] ?? buttonAround(host));
}

/** What Home Assistant and dashboards' scripts see of a card. The names with an underscore are ones that scripts use. */
export class ButtonCard extends LitSurface {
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

  set _hass(hass: HomeAssistant) {
    this.hass = hass;
  }

  get _config(): ButtonConfig {
    return this[BUTTON].publicConfig;
  }

  set _config(config: ButtonConfig) {
    if (isMap(config)) this[BUTTON].replaceConfig(config);
    this[CONFIG] = this._config;
  }

  get _extraStyles(): unknown[] {
    const button = this[BUTTON];
    // The list is shared with the other cards of the same templates until a script asks for it.
    if (!ownLists.has(button.extraStyles)) this._extraStyles = [...(button.extraStyles ?? [])];
    return button.extraStyles;
  }

  set _extraStyles(styles: unknown[]) {
    this[BUTTON].extraStyles = asList(styles);
    ownLists.add(this[BUTTON].extraStyles);
  }

  get _stateObj(): HassEntity | undefined {
    return this[BUTTON].entity;
  }

  set _stateObj(entity: HassEntity | undefined) {
    this[BUTTON].entity = entity;
  }

  get _cards(): Record<string, HTMLElement> {
    return Object.fromEntries([...(this[BUTTON].nested ?? [])].map(([key, { element }]) => [key, element]));
  }

  /** Scripts empty this to have the nested cards built anew. */
  set _cards(kept: Record<string, HTMLElement>) {
    const { nested } = this[BUTTON];
    nested?.forEach(({ element }, key) => kept?.[key] === element || nested.delete(key));
  }

  get _spinnerActive(): boolean {
    return this[BUTTON].spunByScript || this[BUTTON].waitingSequences > 0;
  }

  set _spinnerActive(active: boolean) {
    if (Boolean(active) === this[BUTTON].spunByScript) return;
    this[BUTTON].spunByScript = Boolean(active);
    this[BUTTON].redraw('_spinnerActive', !active);
  }

  get _pVariables(): PlainMap | undefined {
    return this[BUTTON].scope?.variables;
  }

  get _pStates(): PlainMap | undefined {
    return this[BUTTON].scope?.states;
  }

  get _pHass(): HomeAssistant | undefined {
    return this._hass && this[BUTTON].scope?.trackingHass();
  }

  _getTemplateOrValue(entity: HassEntity | undefined, value: unknown): unknown {
    const button = this[BUTTON];
    const own = button.entity;
    button.entity = entity;
    try {
      return button.scope.evaluate(value);
    } finally {
      button.entity = own;
    }
  }

  _objectEvalTemplate(entity: HassEntity | undefined, value: unknown): unknown {
    return this._getTemplateOrValue(entity, value);
  }

  _evalTemplate(entity: HassEntity | undefined, code: string): unknown {
    return this._getTemplateOrValue(entity, `[[[ ${code} ]]]`);
  }

  _handleAction({ detail }: { detail?: { action?: string } }, options?: { isIcon?: boolean }): void {
    const button = this[BUTTON];
    runAction(button, button.config[`${options?.isIcon ? 'icon_' : ''}${detail?.action}_action`]);
  }

  override connectedCallback(): void {
    this[BUTTON].attach(buttonAround(this));
    super.connectedCallback();
  }

  override disconnectedCallback(): void {
    this[BUTTON].detach();
    super.disconnectedCallback();
  }

  getCardSize(): number {
    return this[BUTTON].config?.card_size || 3;
  }

  getGridOptions(): PlainMap | undefined {
    return this[BUTTON].config?.section_mode ? { rows: 2, columns: 6, min_rows: 1, min_columns: 1 } : undefined;
  }
}
