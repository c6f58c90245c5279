// Part of the editing bundle.
import { css, html, LitElement, nothing, type PropertyValues } from 'lit';
import { guardSave, watchYamlFields } from '../ha/editors/editor-dialog';
import { defineElement } from '../ha/core/define';
import { fire } from '../ha/core/events';
import { showToast } from '../ha/dialogs/toast';
import type { HomeAssistant, Undo } from '../ha/core/types';
import { asList, type PlainMap } from '../input/values';
import { loadWords, phrase, t } from '../words';
import { schemaFor, switchedOn, type Schema } from './editor-schema';
import { POPUP_CARD_OPTIONS } from './config/options';

const INVALID = phrase('A field holds YAML that cannot be read. Mend or empty it first.');
const TABS = [phrase('Settings'), phrase('Card'), phrase('Open when')];
const ON_BY_DEFAULT = switchedOn(POPUP_CARD_OPTIONS);

const labelOf = (field: PlainMap) => field.label;

class PopupCardEditor extends LitElement {
  static override properties = {
    hass: { attribute: false },
    // Home Assistant hands this only to an editor that has the property, and its card picker stays empty without it.
    lovelace: { attribute: false },
    config: { state: true },
    tab: { state: true },
    invalid: { state: true },
  };

  static override styles = css`
    ha-tab-group {
      margin-bottom: 16px;
    }
    /* The theme's primary colour is too faint for text. The line below marks the open tab. */
    ha-tab-group-tab[active]::part(base) {
      color: var(--primary-text-color);
    }
  `;

  declare hass?: HomeAssistant;
  declare lovelace?: unknown;
  private config: PlainMap = {};
  private tab = 'Settings';
  private invalid = false;
  private schema: Schema = [];
  private undo: Undo[] = [];

  setConfig(config: PlainMap): void {
    this.config = config;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const refuse = () => {
      if (this.invalid) showToast({ message: t(INVALID) });
      return this.invalid;
    };
    const noteValidity = (valid: boolean) => {
      this.invalid = !valid;
    };
    this.undo = [watchYamlFields(this, noteValidity), guardSave(refuse)];
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.undo.forEach((undo) => undo());
  }

  private save(event: Event, config: PlainMap): void {
    event.stopPropagation();
    const untouchedDefault = (key: string) => key in ON_BY_DEFAULT && config[key] === true && !(key in this.config);
    this.config = Object.fromEntries(
      Object.entries(config).filter(([key, value]) => value !== undefined && !untouchedDefault(key)),
    );
    fire(this, 'config-changed', { config: this.config });
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('config')) this.schema = schemaFor(POPUP_CARD_OPTIONS, this.config);
  }

  private renderCardTab() {
    const { hass, lovelace, config } = this;
    const setCard = (event: CustomEvent) => this.save(event, { ...config, card: event.detail?.config });
    const removeCard = (event: Event) => this.save(event, { ...config, card: undefined });
    if (!config.card) {
      return html`<hui-card-picker .hass=${hass} .lovelace=${lovelace} @config-changed=${setCard}></hui-card-picker>`;
    }
    const toggleMode = () =>
      this.renderRoot.querySelector<HTMLElement & { toggleMode(): void }>('hui-card-element-editor')?.toggleMode();
    return html`<ha-button appearance="plain" @click=${toggleMode}>${t('Code or visual editor')}</ha-button>
      <ha-button appearance="plain" @click=${removeCard}>${t('Change card type')}</ha-button>
      <hui-card-element-editor
        .hass=${hass}
        .lovelace=${lovelace}
        .value=${config.card}
        @config-changed=${setCard}
        @GUImode-changed=${(event: Event) => event.stopPropagation()}
      ></hui-card-element-editor>`;
  }

  private renderSettingsTab() {
    return html`<ha-form
      .hass=${this.hass}
      .data=${{ ...ON_BY_DEFAULT, ...this.config }}
      .schema=${this.schema}
      .computeLabel=${labelOf}
      @value-changed=${(event: CustomEvent) => this.save(event, { ...this.config, ...event.detail.value })}
    ></ha-form>`;
  }

  private renderConditionsTab() {
    const setConditions = (event: CustomEvent<{ value: unknown[] }>) => {
      const { value } = event.detail;
      this.save(event, { ...this.config, open_when: value.length ? value : undefined });
    };
    return html`<p>${t('The popup opens by itself when all these conditions hold, and closes when they stop.')}</p>
      <ha-card-conditions-editor
        .hass=${this.hass}
        .conditions=${asList(this.config.open_when)}
        @value-changed=${setConditions}
      ></ha-card-conditions-editor>`;
  }

  private renderOpenTab() {
    if (this.tab === 'Card') return this.renderCardTab();
    return this.tab === 'Open when' ? this.renderConditionsTab() : this.renderSettingsTab();
  }

  private renderTab(name: string) {
    const active = this.tab === name;
    return html`<ha-tab-group-tab slot="nav" .panel=${name} .active=${active} .disabled=${this.invalid && !active}
      >${t(name)}</ha-tab-group-tab
    >`;
  }

  protected override render() {
    const showTab = ({ detail }: CustomEvent) => {
      this.tab = detail.name;
    };
    return html`<ha-tab-group @wa-tab-show=${showTab}>${TABS.map((name) => this.renderTab(name))}</ha-tab-group>
      ${this.invalid ? html`<ha-alert alert-type="error">${t(INVALID)}</ha-alert>` : nothing} ${this.renderOpenTab()}`;
  }
}

export async function createPopupEditor(): Promise<HTMLElement> {
  await loadWords();
  defineElement('popup-card-editor', PopupCardEditor);
  return document.createElement('popup-card-editor');
}
