import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import { cardHelpers, type CardHelpers } from '../ha/dashboard/cards';
import { watchYamlFields } from '../ha/editors/editor-dialog';
import { listen } from '../ha/core/events';
import { currentHass } from '../ha/core/hass';
import { loadForm } from '../ha/editors/lazy';
import { loadCustomCards } from '../ha/dashboard/resources';
import type { CardConfig, HomeAssistant } from '../ha/core/types';
import type { PlainMap } from '../input/values';
import type { Content } from './config/content-kind';

export interface LiveContent {
  /** What to draw. */
  node: unknown;
  /** The card or form, which needs each new `hass`. */
  live?: HTMLElement & { hass?: HomeAssistant };
  /** What the form holds now. */
  values?: PlainMap;
  /** Set while a field of the form holds YAML that cannot be read. */
  invalid?: boolean;
  /** Called when the popup must be drawn again. */
  onChange?: () => void;
}

/** The dialog is the card's frame. A card that redraws may drop this style, so it is put back after each update. */
export async function removeCardFrame(card: HTMLElement & { updateComplete?: Promise<unknown> }): Promise<void> {
  await customElements.whenDefined(card.localName);
  await card.updateComplete;
  if (card.shadowRoot?.querySelector('.browser-mod-style')) return;
  const style = document.createElement('style');
  style.className = 'browser-mod-style';
  style.textContent = 'ha-card{box-shadow:none!important;border:none!important}';
  card.shadowRoot?.append(style);
}

function buildCard(content: LiveContent, helpers: CardHelpers, config: PlainMap): void {
  // For a config without a type, Home Assistant makes a card that says so.
  const card = helpers.createCardElement(config as CardConfig);
  content.node = card;
  content.live = card;
  const giveHass = () => {
    card.hass = currentHass();
  };
  giveHass();
  listen(card, 'll-upgrade', giveHass);
  listen(card, 'll-rebuild', (event) => {
    event.stopPropagation();
    if (content.live !== card) return;
    buildCard(content, helpers, config);
    content.onChange?.();
  });
}

function buildForm(content: LiveContent, schema: PlainMap[], defaults: PlainMap): void {
  const form = Object.assign(document.createElement('ha-form'), {
    hass: currentHass(),
    schema,
    data: defaults,
    computeLabel: (field: PlainMap) => field.label ?? field.name,
    computeHelper: (field: PlainMap) => field.helper,
  });
  content.node = form;
  content.live = form;
  content.values = defaults;
  listen<CustomEvent>(form, 'value-changed', ({ detail }) => {
    content.values = detail.value;
  });
  watchYamlFields(form, (valid) => {
    content.invalid = !valid;
    content.onChange?.();
  });
}

export async function buildContent(config: Content): Promise<LiveContent> {
  if (config.kind === 'html') return { node: unsafeHTML(config.html) };
  if (config.kind === 'element') return { node: config.element };
  const content: LiveContent = { node: undefined };
  if (config.kind === 'card') {
    loadCustomCards().catch(console.error);
    buildCard(content, await cardHelpers(), config.card);
  } else {
    await loadForm();
    buildForm(content, config.schema, config.defaults);
  }
  return content;
}
