import { html, LitElement } from 'lit';
import { cardHelpers } from '../ha/dashboard/cards';
import { blockOf } from '../ha/styling/style-target';
import type { CardConfig, CardElement, HomeAssistant } from '../ha/core/types';
import { asNumber, isMap } from '../input/values';

const NO_FRAME = 'ha-card{background:none;box-shadow:none;border:none;transition:none}';

interface ModCardConfig extends CardConfig {
  card: CardConfig;
}

/** `custom:mod-card` puts an unseen `ha-card` around a card that has none, for styles to take hold of. */
export class ModCard extends LitElement {
  static override properties = { card: { state: true } };

  declare card?: CardElement;
  /** The styling engine reads the block here. */
  _config?: ModCardConfig;
  private latestHass?: HomeAssistant;
  private previewed?: boolean;

  setConfig(config: ModCardConfig): void {
    if (!isMap(config.card)) throw new Error('mod-card needs the card to wrap under "card:".');
    const given = blockOf(config);
    const block = isMap(given) ? given : { style: given };
    // As part of the card's own style it comes after the theme's, and so outweighs it.
    this._config = { ...config, uix: { ...block, style: [NO_FRAME, block.style ?? config.style] } };
    void this.build();
  }

  private async build(): Promise<void> {
    const helpers = await cardHelpers();
    if (!this._config) return;
    const card = helpers.createCardElement(this._config.card);
    card.addEventListener('ll-rebuild', (event) => {
      event.stopPropagation();
      void this.build();
    });
    card.preview = this.previewed;
    if (this.latestHass) card.hass = this.latestHass;
    this.card = card;
  }

  set hass(hass: HomeAssistant) {
    this.latestHass = hass;
    if (this.card) this.card.hass = hass;
  }

  set preview(preview: boolean) {
    this.previewed = preview;
    if (this.card) this.card.preview = preview;
  }

  getCardSize(): number {
    return asNumber(this._config?.report_size) || 1;
  }

  override render() {
    return html`<ha-card>${this.card}</ha-card>`;
  }
}
