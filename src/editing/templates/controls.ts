import { html, nothing, type TemplateResult } from 'lit';

interface Button {
  icon?: string;
  /** The one that a page is there for is `accent`. */
  appearance?: 'accent' | 'filled' | 'plain';
  isDangerous?: boolean;
}

export function button(
  label: string,
  press: () => unknown,
  { icon, appearance = 'filled', isDangerous }: Button = {},
): TemplateResult {
  return html`<ha-button size="s" appearance=${appearance} variant=${isDangerous ? 'danger' : 'brand'} @click=${press}>
    ${icon ? html`<ha-icon slot="start" .icon=${`mdi:${icon}`} style="--mdc-icon-size: 18px"></ha-icon>` : nothing}${label}
  </ha-button>`;
}

export const alert = (type: 'info' | 'success' | 'warning' | 'error', text: string | undefined): unknown =>
  text ? html`<ha-alert alert-type=${type}>${text}</ha-alert>` : nothing;
