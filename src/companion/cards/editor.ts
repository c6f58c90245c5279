import { html, type PropertyValues } from 'lit';
import { builtInEditor } from '../../ha/editors/built-in-editor';
import { fire, listen } from '../../ha/core/events';
import type { CardConfig, CardElement, HomeAssistant } from '../../ha/core/types';
import { messageOf } from '../../problems';
import { t } from '../../words';
import { api } from '../api';
import { BrowserElement } from './browser-element';
import { PREFIX, resolveEntities } from './entities';

const ENTITY_KEYS = [
  'browserID',
  'path',
  'panel',
  'visibility',
  'userAgent',
  'currentUser',
  'width',
  'height',
  'battery_level',
  'charging',
  'darkMode',
  'fullyKiosk',
  'activity',
  'screen',
  'player',
];
const options = ENTITY_KEYS.map((key) => ({ value: PREFIX + key, label: key }));
const SCHEMA = [{ name: 'entity', required: true, selector: { select: { mode: 'dropdown', options } } }];

/** A choice among the browser's entities, above Home Assistant's own editor. */
export const editorFor = (type: 'tile' | 'entity'): CustomElementConstructor =>
  class extends BrowserElement {
    static override properties = {
      hass: { attribute: false },
      config: { state: true },
      inner: { state: true },
      fault: { state: true },
    };

    declare hass?: HomeAssistant;
    declare private config: CardConfig;
    declare private inner?: CardElement;
    declare private fault?: string;

    setConfig(config: CardConfig): void {
      this.config = config;
    }

    private get entityId(): unknown {
      return resolveEntities(this.config.entity, api.browserEntities).config;
    }

    private save(event: Event, config: object): void {
      event.stopPropagation();
      fire(this, 'config-changed', { config });
    }

    /** Puts back what Home Assistant's editor was not shown as it is written. */
    private saveInnerEdit(event: CustomEvent): void {
      const { uix, card_mod } = this.config;
      const edited = event.detail.config;
      const entity = edited.entity === this.entityId ? this.config.entity : edited.entity;
      this.save(event, { ...edited, uix, card_mod, type: this.config.type, entity });
    }

    protected override async firstUpdated(): Promise<void> {
      this.inner = await builtInEditor(type);
      listen<CustomEvent>(this.inner, 'config-changed', (event) => this.saveInnerEdit(event));
    }

    protected override willUpdate(changed: PropertyValues): void {
      if (!this.inner) return;
      this.inner.hass = this.hass;
      if (!changed.has('config') && !changed.has('inner')) return;
      // Home Assistant's editor refuses keys that it does not know.
      const { uix, card_mod, ...config } = this.config;
      try {
        this.inner.setConfig({ ...config, type, entity: this.entityId });
        this.fault = undefined;
      } catch (error) {
        this.fault = messageOf(error);
      }
    }

    protected override render() {
      return html`<ha-form
          style="display:block;margin-bottom:24px"
          .hass=${this.hass}
          .schema=${SCHEMA}
          .data=${this.config}
          .computeLabel=${() => t('Entity of the browser')}
          @value-changed=${(event: CustomEvent) => this.save(event, event.detail.value)}
        ></ha-form>
        ${this.fault ? html`<ha-alert alert-type="warning">${t('Edit the rest in YAML.')} ${this.fault}</ha-alert>` : this.inner}`;
    }
  };
