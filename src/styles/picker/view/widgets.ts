// Home Assistant's own controls, as the picker uses them.
import { html, nothing, type TemplateResult } from 'lit';
import type { HomeAssistant } from '../../../ha/core/types';
import type { PlainMap } from '../../../input/values';

interface FormField {
  name: string;
  label: string;
  selector: PlainMap;
  value: unknown;
  required?: boolean;
}

export function formField(
  hass: HomeAssistant,
  { name, label, selector, value, required = false }: FormField,
  onChange: (value: unknown) => void,
): TemplateResult {
  const changed = (event: CustomEvent<{ value: PlainMap }>) => {
    event.stopPropagation();
    onChange(event.detail.value[name]);
  };
  return html`<ha-form
    data-field=${name}
    .hass=${hass}
    .schema=${[{ name, selector, required }]}
    .data=${{ [name]: value }}
    .computeLabel=${() => label}
    @value-changed=${changed}
  ></ha-form>`;
}

export const dropdown = (options: { value: string; label: string }[]): PlainMap => ({
  select: { mode: 'dropdown', options },
});

export const iconButton = (icon: string, label: string, isEnabled: boolean, onClick: () => void): TemplateResult =>
  html`<ha-icon-button .label=${label} .disabled=${!isEnabled} @click=${onClick}>
    <ha-icon .icon=${icon}></ha-icon>
  </ha-icon-button>`;

export const chip = (label: string, isChosen: boolean | undefined, onClick: () => void): TemplateResult =>
  html`<button type="button" class="chip" aria-pressed=${isChosen ?? nothing} @click=${onClick}>${label}</button>`;

/** Sections that build their content only once they have been opened. */
export class Panels {
  private readonly built = new Set<string>();

  constructor(private readonly redraw: () => void) {}

  draw(id: string, header: string, secondary: string, content: () => unknown): TemplateResult {
    const opening = ({ target, currentTarget }: Event) => {
      if (target !== currentTarget) return;
      this.built.add(id);
      this.redraw();
    };
    return html`<ha-expansion-panel
      data-section=${id}
      .header=${header}
      .secondary=${secondary}
      @expanded-will-change=${opening}
    >
      ${this.built.has(id) ? content() : nothing}
    </ha-expansion-panel>`;
  }
}
