// The private members of button-card that dashboards' scripts use, under the names that they know.
import type { HassEntity, HomeAssistant } from '../../ha/core/types';
import { asList, isMap, type PlainMap } from '../../input/values';
import type { ButtonConfig } from '../config/options';
import { actionFor } from '../gestures/slots';
import type { ActionEvent } from '../gestures/types';
import { BUTTON, LitSurface } from './lit-surface';

/** A template pack finds the config by searching the element's symbols. */
export const CONFIG = Symbol();

/** The lists of extra styles that belong to one card alone. */
const ownLists = new WeakSet<unknown[]>();

export class ScriptSurface extends LitSurface {
  [CONFIG]: ButtonConfig | undefined;

  // There is no getter: scripts tell this card from others by `hass` being undefined.
  set hass(hass: HomeAssistant | undefined) {
    if (hass) this[BUTTON].setHass(hass);
  }

  get _hass(): HomeAssistant | undefined {
    return this[BUTTON].hass;
  }

  set _hass(hass: HomeAssistant | undefined) {
    this.hass = hass;
  }

  get _config(): ButtonConfig | undefined {
    const button = this[BUTTON];
    return button.isConfigured ? button.definition.publicConfig : undefined;
  }

  set _config(config: ButtonConfig | undefined) {
    if (isMap(config)) this[BUTTON].replaceConfig(config);
    this[CONFIG] = this._config;
  }

  get _extraStyles(): unknown[] {
    if (!this[BUTTON].isConfigured) return [];
    const { definition } = this[BUTTON];
    // The list is shared with the other cards of the same templates until a script asks for it.
    if (!ownLists.has(definition.extraStyles)) this._extraStyles = [...definition.extraStyles];
    return definition.extraStyles;
  }

  set _extraStyles(styles: unknown[]) {
    if (!this[BUTTON].isConfigured) return;
    const list = asList(styles);
    ownLists.add(list);
    this[BUTTON].definition.extraStyles = list;
  }

  get _stateObj(): HassEntity | undefined {
    return this[BUTTON].entity;
  }

  set _stateObj(entity: HassEntity | undefined) {
    this[BUTTON].subject.entity = entity;
  }

  get _cards(): Record<string, HTMLElement> {
    return this[BUTTON].nested.elements;
  }

  /** Scripts empty this to have the nested cards built anew. */
  set _cards(kept: Record<string, HTMLElement> | null | undefined) {
    const { nested } = this[BUTTON];
    for (const [key, element] of Object.entries(nested.elements)) if (kept?.[key] !== element) nested.forget(key);
  }

  get _spinnerActive(): boolean {
    return this[BUTTON].isBusy;
  }

  set _spinnerActive(active: unknown) {
    this[BUTTON].setSpinner(Boolean(active));
  }

  get _pVariables(): PlainMap | undefined {
    return this._config && this[BUTTON].values.variables.proxy;
  }

  get _pStates(): PlainMap | undefined {
    return this._config && this[BUTTON].values.states.proxy;
  }

  get _pHass(): HomeAssistant | undefined {
    return this._config && this._hass && this[BUTTON].values.scope.trackingHass();
  }

  _getTemplateOrValue(entity: HassEntity | undefined, value: unknown): unknown {
    const { subject, values } = this[BUTTON];
    const own = subject.entity;
    subject.entity = entity;
    try {
      return values.evaluate(value);
    } finally {
      subject.entity = own;
    }
  }

  _objectEvalTemplate(entity: HassEntity | undefined, value: unknown): unknown {
    return this._getTemplateOrValue(entity, value);
  }

  _evalTemplate(entity: HassEntity | undefined, code: string): unknown {
    return this._getTemplateOrValue(entity, `[[[ ${code} ]]]`);
  }

  _handleAction({ detail }: Pick<ActionEvent, 'detail'>, options?: { isIcon?: boolean }): void {
    const { actions, config } = this[BUTTON];
    actions.run(actionFor(config, options?.isIcon ? 'icon' : 'card', detail?.action));
  }
}
