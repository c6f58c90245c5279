// The pieces that both panels are drawn from.
import { html } from 'lit';
import type { HomeAssistant } from '../ha/core/types';
import type { PlainMap } from '../input/values';

export interface Field {
  name: string;
  label?: string;
  helper?: string;
  disabled?: boolean;
  required?: boolean;
  selector: PlainMap;
}

const labelOf = (field: Field) => field.label;
const helperOf = (field: Field) => field.helper;

export function renderForm<Data extends object>(
  hass: HomeAssistant,
  schema: Field[],
  data: Data,
  onChange: (changed: Data) => void,
) {
  return html`<ha-form
    .hass=${hass}
    .schema=${schema}
    .data=${data}
    .computeLabel=${labelOf}
    .computeHelper=${helperOf}
    @value-changed=${(event: CustomEvent<{ value: Data }>) => onChange(event.detail.value)}
  ></ha-form>`;
}

export const iconButton = (icon: string, label: string, press: () => unknown) =>
  html`<ha-icon-button .label=${label} @click=${press}><ha-icon icon="mdi:${icon}"></ha-icon></ha-icon-button>`;

/** A button at the foot of a card. */
export const cardAction = (label: string, press: () => unknown) =>
  html`<div class="card-actions"><ha-button appearance="plain" @click=${press}>${label}</ha-button></div>`;
