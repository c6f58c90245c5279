import { css, html, LitElement } from 'lit';
import { defineElement } from '../../ha/core/define';
import { fire } from '../../ha/core/events';
import { loadForm } from '../../ha/editors/lazy';
import type { HomeAssistant } from '../../ha/core/types';
import { isMap, type PlainMap } from '../../input/values';
import { messageOf } from '../../problems';
import { WordsController } from '../../words/controller';
import { inheritedConfig } from '../config/library';
import { ViewState } from './editing';
import { withValue, type Path } from './paths';
import { renderSections } from './sections';
import { loadTemplateTools } from './template-tools';

/** Why there are no looks and no template editor. The fields work without them. */
let missingTools: string | undefined;

class ButtonCardEditor extends LitElement {
  static override properties = { hass: { attribute: false }, config: { attribute: false } };

  static override styles = css`
    :host,
    .all,
    .fields {
      display: flex;
      flex-direction: column;
      gap: 16px;
    }
    .fields {
      padding: 12px 4px;
    }
    .field {
      display: flex;
      align-items: flex-start;
      gap: 4px;
    }
    ha-form,
    .code {
      flex: 1;
      min-width: 0;
    }
    ha-icon {
      display: flex;
      color: var(--secondary-text-color);
    }
    ha-button {
      align-self: flex-start;
    }
  `;

  declare hass?: HomeAssistant;
  declare config?: PlainMap;
  /** Set where the config is a template's, and no card's. */
  isTemplate = false;
  private view = new ViewState();

  constructor() {
    super();
    new WordsController(this);
  }

  setConfig(config: PlainMap): void {
    this.config = config;
  }

  protected override render() {
    const { hass, config, view } = this;
    if (!hass || !config) return '';
    let inherited: PlainMap = {};
    let fault;
    try {
      inherited = inheritedConfig(config.template);
    } catch (error) {
      fault = html`<ha-alert alert-type="warning">${messageOf(error)}</ha-alert>`;
    }
    const set = (path: Path, value: unknown) => this.change(path, value);
    const refresh = () => this.requestUpdate();
    const fields = [fault, renderSections({ hass, config, inherited, view, set, refresh }, this.isTemplate)];
    if (this.isTemplate) return fields;
    if (missingTools) return [html`<ha-alert alert-type="warning">${missingTools}</ha-alert>`, fields];
    return html`<bobbin-button-tools
      .hass=${hass}
      .config=${config}
      @templates-changed=${refresh}
      @config-changed=${this.replaced}
    >
      <div class="all">${fields}</div>
    </bobbin-button-tools>`;
  }

  /** The tools have given the card another look or template. The event goes on to Home Assistant. */
  private replaced({ target, currentTarget, detail }: CustomEvent<{ config: PlainMap }>): void {
    if (target !== currentTarget) return;
    this.view = new ViewState();
    this.config = detail.config;
  }

  private change(path: Path, value: unknown): void {
    const config = withValue(this.config, path, value);
    if (!isMap(config) || JSON.stringify(config) === JSON.stringify(this.config)) return;
    this.config = config;
    fire(this, 'config-changed', { config });
  }
}

export async function createEditor(): Promise<HTMLElement> {
  const [fault] = await Promise.all([loadTemplateTools().then(() => undefined, messageOf), loadForm()]);
  missingTools = fault;
  defineElement('button-card-editor', ButtonCardEditor);
  return document.createElement('button-card-editor');
}
