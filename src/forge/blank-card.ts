import { css, html, LitElement } from 'lit';
import { asText, type PlainMap } from '../input/values';

/** What a forge builds when its element has no type: an empty card for sparks to fill. */
export class BlankCard extends LitElement {
  static override properties = { config: { state: true } };

  static override styles = css`
    ha-card.clear {
      border: none;
      background: none;
      box-shadow: none;
      transition: none;
    }
    .content {
      margin: var(--uix-forge-blank-card-margin, calc(-1 * var(--ha-card-border-width, 1px)));
    }
    .no-header {
      height: var(--uix-forge-blank-card-height, var(--row-height, 56px));
    }
    /* A spark has put its own content beside it. */
    .no-header:empty:not(:only-child) {
      height: var(--uix-forge-blank-card-height, 0px);
    }
    .no-header:empty:only-child::before {
      content: 'A blank card. Give it a title, or sparks.';
      display: block;
      overflow: hidden;
      padding: var(--ha-space-4);
      color: var(--primary-text-color);
      font: var(--ha-font-size-m) / var(--ha-line-height-normal) var(--ha-font-family-body);
      text-overflow: ellipsis;
      white-space: nowrap;
    }
  `;

  declare config?: PlainMap;

  setConfig(config: PlainMap): void {
    this.config = config;
  }

  getCardSize(): number {
    return 1;
  }

  // Classes are toggled one by one, as styles and sparks add their own.
  protected override updated(): void {
    this.renderRoot.querySelector('ha-card')?.classList.toggle('clear', Boolean(this.config?.clear));
    this.renderRoot.querySelector('.content')?.classList.toggle('no-header', !this.config?.title);
  }

  protected override render() {
    const title = this.config?.title ? asText(this.config.title) : undefined;
    return html`<ha-card class="type-custom-uix-forge-blank-card" .header=${title}
      ><div class="content"></div
    ></ha-card>`;
  }
}
