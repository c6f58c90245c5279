// In the picker, this stands for a button with a starter look. On a dashboard that Home Assistant cannot edit, it is
// a card that holds the button's editor.
import { html, LitElement } from 'lit';
import { defineElement } from '../../ha/core/define';
import type { HomeAssistant } from '../../ha/core/types';
import type { PlainMap } from '../../input/values';
import { messageOf } from '../../problems';
import { phrase } from '../../words';
import { listCard } from '../../words/listing';
import { createEditor } from '.';
import { loadTemplateTools, prepareTemplateToolsForEditing, suggestLooks } from './template-tools';

class LooksCard extends LitElement {
  static override properties = { hass: {}, preview: {}, fault: { state: true } };

  declare hass?: HomeAssistant;
  declare preview?: boolean;
  declare private fault?: string;

  /** Its `type` replaces this card's. */
  static getStubConfig = (hass: HomeAssistant): Promise<PlainMap> =>
    loadTemplateTools().then(
      (tools) => tools.firstCard(hass),
      () => ({}),
    );

  setConfig(): void {
    Promise.all([loadTemplateTools(), createEditor()]).catch((error: unknown) => {
      this.fault = messageOf(error);
    });
  }

  protected override render() {
    if (this.fault) return html`<ha-alert alert-type="error">${this.fault}</ha-alert>`;
    return html`<bobbin-workbench .hass=${this.hass} .preview=${this.preview}></bobbin-workbench>`;
  }
}

export function startLooks(): void {
  defineElement('bobbin-looks', LooksCard);
  listCard({
    type: 'bobbin-looks',
    name: phrase('Bobbin looks'),
    description: phrase('Ready-made cards for a light, a room, a person, a thermostat and more'),
    preview: true,
    getEntitySuggestion: suggestLooks,
  });
  prepareTemplateToolsForEditing();
}
