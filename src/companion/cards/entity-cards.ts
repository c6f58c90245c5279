import { css, html, nothing } from 'lit';
import type { BrowserEntities } from '../../browser/this-browser';
import { currentLovelace } from '../../ha/dashboard/dashboard';
import type { CardConfig, HomeAssistant } from '../../ha/core/types';
import { asList, isMap } from '../../input/values';
import { t } from '../../words';
import { api } from '../api';
import { BrowserElement } from './browser-element';
import { PREFIX, resolveEntities } from './entities';

/** The config as written, for each resolved one that was handed to a wrapper. */
const written = new WeakMap<CardConfig, CardConfig>();

function mayChangeId(): boolean {
  if (api.user?.is_admin) return true;
  const options = currentLovelace()?.config.browser_mod;
  return isMap(options) && asList(options.privileged_users).includes(api.user?.name);
}

interface Resolved {
  /** What it was made from. */
  config: CardConfig;
  entities: BrowserEntities;
  /** The config for Home Assistant's own card or badge. */
  inner: CardConfig;
  missing: string[];
}

/** One of Home Assistant's own cards or badges, showing the entities of whichever browser it is in. */
abstract class EntityWrapper extends BrowserElement {
  static override properties = {
    hass: { attribute: false },
    preview: { type: Boolean },
    layout: {},
    config: { state: true },
  };

  static getStubConfig(): object {
    return { entity: `${PREFIX}browserID` };
  }

  declare hass?: HomeAssistant;
  declare preview?: boolean;
  declare layout?: string;
  declare protected config: CardConfig;
  /** Its conditions are false until it has resolved them. */
  readonly connectedWhileHidden = true;
  protected abstract readonly innerType: string;
  private resolved?: Resolved;

  protected abstract renderInner(config: CardConfig): unknown;
  protected abstract renderWarning(text: string, onClick?: () => void): unknown;

  setConfig(config: CardConfig): void {
    if (!config.entity) throw new Error(`Give it an entity, such as ${PREFIX}path`);
    this.config = written.get(config) ?? config;
  }

  /** It is Home Assistant's wrapper around this element that checks the conditions. */
  private passConditionsUp(resolved: CardConfig): void {
    const wrapper: (HTMLElement & { config?: CardConfig }) | null = this.parentElement;
    if (!wrapper?.config || JSON.stringify(wrapper.config.visibility) === JSON.stringify(resolved.visibility)) return;
    wrapper.config = resolved;
    written.set(resolved, this.config);
  }

  protected override willUpdate(): void {
    const entities = api.browserEntities;
    const isCurrent = this.resolved?.config === this.config && this.resolved?.entities === entities;
    if (!this.config || isCurrent) return;
    const { config, missing } = resolveEntities(this.config, entities);
    const { visibility, ...inner } = config;
    this.resolved = { config: this.config, entities, inner: { ...inner, type: this.innerType }, missing };
    this.passConditionsUp(config);
  }

  protected override render() {
    const hasHeardFromServer = Boolean(api.store.version);
    if (!this.resolved || !hasHeardFromServer) return nothing;
    if (!api.registered) {
      const register = mayChangeId() ? () => api.service('change_browser_id') : undefined;
      return this.renderWarning(t('This browser is not registered'), register);
    }
    const [missing] = this.resolved.missing;
    if (!missing) return this.renderInner(this.resolved.inner);
    const entitiesHaveArrived = Boolean(api.browserEntities.browserID);
    return entitiesHaveArrived
      ? this.renderWarning(t('This browser has no enabled entity "{name}"', { name: missing }))
      : nothing;
  }
}

export class BrowserTile extends EntityWrapper {
  static override styles = css`
    :host,
    hui-card,
    ha-alert {
      display: block;
      height: 100%;
    }
  `;

  static getConfigElement(): HTMLElement {
    return document.createElement('browser-mod-tile-card-editor');
  }

  protected readonly innerType = 'tile';

  /** A tile's height, which is asked for before there is a tile. */
  getCardSize(): number {
    const { vertical, features, features_position } = this.config;
    const featureRows = asList(features).length;
    if (vertical) return 2 + featureRows;
    return features_position === 'inline' ? 1 : 1 + featureRows;
  }

  getGridOptions(): object {
    const rows = this.getCardSize();
    return { columns: 6, min_columns: this.config.vertical ? 3 : 6, rows, min_rows: rows };
  }

  protected renderInner(config: CardConfig) {
    return html`<hui-card
      .hass=${this.hass}
      .config=${config}
      .preview=${this.preview}
      .layout=${this.layout}
    ></hui-card>`;
  }

  protected renderWarning(text: string, onClick?: () => void) {
    return html`<ha-alert alert-type="warning" style=${onClick ? 'cursor:pointer' : nothing} @click=${onClick}
      >${text}</ha-alert
    >`;
  }
}

export class BrowserBadge extends EntityWrapper {
  static getConfigElement(): HTMLElement {
    return document.createElement('browser-mod-badge-editor');
  }

  protected readonly innerType = 'entity';

  protected renderInner(config: CardConfig) {
    return html`<hui-badge .hass=${this.hass} .config=${config} .preview=${this.preview}></hui-badge>`;
  }

  protected renderWarning(text: string, onClick?: () => void) {
    return html`<ha-badge
      type=${onClick ? 'button' : 'badge'}
      style="--badge-color:var(--warning-color)"
      @click=${onClick}
    >
      <ha-icon slot="icon" icon="mdi:alert"></ha-icon>${text}
    </ha-badge>`;
  }
}
