// Home Assistant's own controls, as the editor uses them.
import { html, nothing, type TemplateResult } from 'lit';
import type { HomeAssistant } from '../../ha/core/types';
import type { PlainMap } from '../../input/values';
import type { Editing } from './editing';

export const select = (options: readonly unknown[], more?: object): PlainMap => ({
  select: { options, mode: 'dropdown', ...more },
});

/** Home Assistant's word for an option that has no label of its own, or else one made from its key. */
export function labelOf({ localize }: HomeAssistant, key: string | number | undefined): string {
  const ofCard = (card: string) => localize(`ui.panel.lovelace.editor.card.${card}.${key}`);
  const words = String(key)
    .replace(/_action$/, ' behavior')
    .replace(/[_-]/g, ' ');
  return ofCard('generic') || ofCard('tile') || words.charAt(0).toUpperCase() + words.slice(1);
}

export const iconButton = (icon: string, label: string, onClick: () => void): TemplateResult =>
  html`<ha-icon-button .label=${label} @click=${onClick}><ha-icon .icon=${`mdi:${icon}`}></ha-icon></ha-icon-button>`;

/** One of Home Assistant's selectors, in a form of its own. */
export function selectorForm(
  hass: HomeAssistant,
  schema: PlainMap,
  value: unknown,
  onChange: (value: unknown) => void,
): TemplateResult {
  const changed = (event: CustomEvent<{ value: PlainMap }>) => {
    event.stopPropagation();
    onChange(event.detail.value.field);
  };
  return html`<ha-form
    .hass=${hass}
    .schema=${[{ name: 'field', ...schema }]}
    .data=${{ field: value }}
    .computeLabel=${() => schema.label}
    .computeHelper=${() => schema.helper}
    @value-changed=${changed}
  ></ha-form>`;
}

interface Code {
  label: string;
  text: string;
  placeholder: string;
}

export function codeEditor(hass: HomeAssistant, code: Code, onChange: (text: string) => void): TemplateResult {
  const typed = (event: CustomEvent<{ value: string }>) => {
    event.stopPropagation();
    onChange(event.detail.value);
  };
  return html`<div class="code" role="group" aria-label=${code.label}>
    ${code.label}
    <ha-code-editor
      mode="jinja2"
      linewrap
      .hass=${hass}
      .value=${code.text}
      .placeholder=${code.placeholder}
      @value-changed=${typed}
    ></ha-code-editor>
  </div>`;
}

interface Panel {
  id: string;
  title: string;
  icon?: string;
}

type ExpandedEvent = CustomEvent<{ expanded: boolean }>;

/** A section that builds its fields only once it is opened. */
export function panel({ view, refresh }: Editing, { id, title, icon }: Panel, content: () => unknown): TemplateResult {
  // The panel measures its content between these two events. Setting `expanded` before the second would freeze its height.
  const willChange = ({ target, currentTarget }: ExpandedEvent) => {
    if (target !== currentTarget) return;
    view.builtPanels.add(id);
    refresh();
  };
  const changed = ({ target, currentTarget, detail }: ExpandedEvent) => {
    if (target !== currentTarget) return;
    if (detail.expanded) view.openPanels.add(id);
    else view.openPanels.delete(id);
    refresh();
  };
  const isOpen = view.openPanels.has(id);
  return html`<ha-expansion-panel
    outlined
    data-section=${id}
    .header=${title}
    .expanded=${isOpen}
    @expanded-will-change=${willChange}
    @expanded-changed=${changed}
  >
    ${icon ? html`<ha-icon slot="leading-icon" .icon=${`mdi:${icon}`}></ha-icon>` : nothing}
    <div class="fields">${isOpen || view.builtPanels.has(id) ? content() : nothing}</div>
  </ha-expansion-panel>`;
}
