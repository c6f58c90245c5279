import { css, html, LitElement, type PropertyValues } from 'lit';
import type { CardElement, HomeAssistant } from '../../ha/core/types';
import { sameTree } from '../../input/tree';
import type { PlainMap } from '../../input/values';
import { messageOf } from '../../problems';
import { BUTTON_TYPE } from './model/definitions';

/** A live button that cannot be pressed. */
export class Preview extends LitElement {
  static override properties = {
    hass: {},
    templates: {},
    config: { hasChanged: (a: unknown, b: unknown) => !sameTree(a, b) },
  };

  static override styles = css`
    :host {
      display: block;
      pointer-events: none;
    }
  `;

  declare hass: HomeAssistant;
  declare config: PlainMap;
  /** The card is built anew when this is another object. */
  declare templates: PlainMap;
  private card?: CardElement;
  private fault?: string;

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('config') || changed.has('templates')) this.build();
    if (this.card) this.card.hass = this.hass;
  }

  private build(): void {
    const card = document.createElement('button-card') as CardElement;
    try {
      card.preview = true;
      card.setConfig({ ...this.config, type: BUTTON_TYPE });
      this.card = card;
    } catch (error) {
      this.card = undefined;
      this.fault = messageOf(error);
    }
  }

  protected override render() {
    return this.card
      ? html`<div inert>${this.card}</div>`
      : html`<ha-alert alert-type="error">${this.fault}</ha-alert>`;
  }
}
