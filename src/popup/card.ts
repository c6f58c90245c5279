import { css, html, LitElement, nothing } from 'lit';
import { loadEditingTools } from '../ha/editors/editing-tools';
import { loadNestedCardEditor } from '../ha/editors/editor-dialog';
import { fire } from '../ha/core/events';
import type { CardConfig, HomeAssistant } from '../ha/core/types';
import { currentLovelace } from '../ha/dashboard/dashboard';
import { loadWords, t } from '../words';
import { readPopup } from './config/read';
import { rulesOf } from './looks';
import { allPopupCards, openingOf, paramsOf } from './lookup';
import { sheetText } from './nesting';
import { renderFooter, renderHeader } from './view';

interface EditingTools {
  createPopupEditor(): Promise<HTMLElement>;
}

function unusedHash(): string {
  const taken = allPopupCards(currentLovelace()?.config).map((card) => openingOf(card).hash);
  let number = 1;
  while (taken.includes(`#popup-${number}`)) number += 1;
  return `#popup-${number}`;
}

/** `custom:popup-card` is only config. It takes no room, except in edit mode, where it shows what its popup will. */
export class PopupCard extends LitElement {
  static override properties = { hass: { attribute: false }, preview: { type: Boolean }, config: { state: true } };
  static override styles = css`
    header,
    footer {
      display: flex;
      align-items: center;
      justify-content: space-between;
      padding: 8px;
    }
    .title {
      flex: 1;
      padding: 8px;
      font-size: 20px;
    }
    ha-icon {
      display: flex;
    }
    .content {
      padding: 8px;
    }
  `;

  declare hass?: HomeAssistant;
  declare preview?: boolean;
  declare private config?: CardConfig;
  /** Otherwise Home Assistant takes the hidden card out of the page, where it would miss the start of edit mode. */
  readonly connectedWhileHidden = true;

  static async getConfigElement(): Promise<HTMLElement> {
    const [tools] = await Promise.all([loadEditingTools<EditingTools>(), loadNestedCardEditor()]);
    return tools.createPopupEditor();
  }

  static async getStubConfig(): Promise<object> {
    await loadWords();
    return {
      title: t('My popup'),
      hash: unusedHash(),
      dismissable: true,
      card: { type: 'markdown', content: t('To open this, give a button the action "Open popup".') },
    };
  }

  setConfig(config: CardConfig): void {
    this.config = config;
    this.hidden = !this.preview;
  }

  getCardSize(): number {
    return 0;
  }

  protected override willUpdate(): void {
    const hidden = !this.preview;
    if (hidden === this.hidden) return;
    this.hidden = hidden;
    fire(this, 'card-visibility-changed', { value: this.preview });
  }

  protected override render() {
    if (!this.preview || !this.config) return nothing;
    const popup = readPopup(paramsOf(this.config));
    const { card } = this.config;
    return html`<ha-card>
        <header>${renderHeader(popup, this.hass)}</header>
        <div class="content">
          ${card ? html`<hui-card .hass=${this.hass} .config=${card} .preview=${true}></hui-card>` : nothing}
        </div>
        <div>${renderFooter(popup)}</div>
      </ha-card>
      <style .textContent=${sheetText(rulesOf(popup))}></style>`;
  }
}
