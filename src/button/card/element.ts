import { adoptStyles } from 'lit';
import type { HomeAssistant } from '../../ha/core/types';
import { loadedCardHelpers } from '../../ha/dashboard/card-parts';
import { isSectionsView } from '../../ha/dashboard/card-place';
import { explainInErrorCard } from '../../ha/dashboard/error-card';
import { isMap, type PlainMap } from '../../input/values';
import { log, messageOf, ProblemError, type Problem } from '../../problems';
import { currentLibrary } from '../config/library';
import { BUTTON_OPTIONS } from '../config/options';
import { createEditor } from '../editor';
import { SHEET } from '../view/sheet';
import type { Button } from './button';
import { BUTTON, LitSurface } from './lit-surface';
import { CONFIG, ScriptSurface } from './script-surface';

const GRID_SIZE = { rows: 2, columns: 6 };

/** The cards that are in the page. */
export const attachedButtons = new Set<Button>();

function buttonAround(element: Element): Button | undefined {
  const root = element.getRootNode();
  if (!(root instanceof ShadowRoot)) return undefined;
  return root.host instanceof LitSurface ? root.host[BUTTON] : buttonAround(root.host);
}

/** Home Assistant drops a card that refuses its config, so the problem is kept with the dashboard's. */
function keepWithDashboard(problem: Problem): void {
  const { problems } = currentLibrary();
  if (problems.some(({ where }) => where === problem.where)) return;
  problems.push(problem);
  log(problem);
}

/** What Home Assistant sees of a card. */
export class ButtonCard extends ScriptSurface {
  constructor() {
    super();
    adoptStyles(this.renderRoot, [SHEET]);
    loadedCardHelpers();
  }

  static getConfigElement = createEditor;

  static getStubConfig(_hass: HomeAssistant, entities: string[] = [], fallbacks: string[] = []): PlainMap {
    const entity = [...entities, ...fallbacks].find((id) => /^(light|switch)\./.test(id)) ?? '';
    return isSectionsView() ? { entity, section_mode: true, grid_options: { ...GRID_SIZE } } : { entity };
  }

  setConfig(config: unknown): void {
    try {
      if (!isMap(config)) throw new Error('button-card: The config must be a map of options.');
      this[BUTTON].configure(config);
      this[CONFIG] = this._config;
    } catch (error) {
      if (error instanceof ProblemError) keepWithDashboard(error.problem);
      explainInErrorCard(messageOf(error));
      throw error;
    }
  }

  get preview(): boolean {
    return this[BUTTON].preview;
  }

  set preview(value: boolean | undefined) {
    const preview = Boolean(value);
    if (preview === this.preview) return;
    this.toggleAttribute('preview', preview);
    this[BUTTON].setPreview(preview);
  }

  override connectedCallback(): void {
    attachedButtons.add(this[BUTTON]);
    this[BUTTON].attach(buttonAround(this));
    super.connectedCallback();
  }

  override disconnectedCallback(): void {
    attachedButtons.delete(this[BUTTON]);
    this[BUTTON].detach();
    super.disconnectedCallback();
  }

  getCardSize(): number {
    return this._config?.card_size || BUTTON_OPTIONS.card_size.default;
  }

  getGridOptions(): PlainMap | undefined {
    return this._config?.section_mode ? { ...GRID_SIZE, min_rows: 1, min_columns: 1 } : undefined;
  }
}
