import { css, html, LitElement } from 'lit';
import type { HomeAssistant } from '../../ha/core/types';
import type { PlainMap } from '../../input/values';
import { t } from '../../words';
import { WordsController } from '../../words/controller';
import { firstCard } from '../looks/cards';
import { drafts, type Draft } from './draft';
import { asYaml } from './model/yaml-text';
import { STYLES } from './styles';

/** The button's editor as a card, for dashboards in YAML, which Home Assistant opens no dialog for. It saves nothing. */
export class Workbench extends LitElement {
  static override properties = { hass: {}, preview: {}, card: { state: true } };

  static override styles = [
    STYLES,
    css`
      ha-card.stack {
        padding: 16px;
      }
    `,
  ];

  declare hass?: HomeAssistant;
  declare preview?: boolean;
  declare private card?: PlainMap;
  private draft?: Draft;

  constructor() {
    super();
    new WordsController(this);
    void customElements.whenDefined('button-card-editor').then(() => this.requestUpdate());
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // The work goes on after a visit to another view.
    drafts.current ??= this.draft;
    this.requestUpdate();
  }

  private edited(event: CustomEvent<{ config: PlainMap }>): void {
    event.stopPropagation();
    this.card = event.detail.config;
  }

  /** It is the editor's draft too, and ends with that. */
  private openDraft(): Draft {
    const draft = drafts.open();
    if (draft !== this.draft) draft.follow(() => this.requestUpdate());
    this.draft = draft;
    return draft;
  }

  protected override render() {
    const { hass } = this;
    if (this.preview)
      return html`<ha-card class="stack"
        >${t('This card is for dashboards in YAML. Here, add a card and choose "Bobbin looks".')}</ha-card
      >`;
    if (!hass || !this.isConnected || !customElements.get('button-card-editor')) return '';
    const { templates } = this.openDraft();
    this.card ??= firstCard(hass);
    return html`<ha-card class="stack">
      <p class="hint">
        ${t('Design a button here, then paste the text below into your YAML. Nothing is saved from this card.')}
      </p>
      <div class="stage" role="img" aria-label=${t('Preview')}>
        <bobbin-button-preview .hass=${hass} .config=${this.card} .templates=${templates}></bobbin-button-preview>
      </div>
      <button-card-editor .hass=${hass} .config=${this.card} @config-changed=${this.edited}></button-card-editor>
      <bobbin-text-to-copy
        .label=${t('Paste this under "cards:", indented like the cards that are there.')}
        .text=${asYaml([this.card])}
      ></bobbin-text-to-copy>
    </ha-card>`;
  }
}
