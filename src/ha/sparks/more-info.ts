// The parts of the more-info dialog, for use outside it. Home Assistant loads their code as it starts.
import { html } from 'lit';
import { fire, listen } from '../core/events';
import { hookMethod } from '../core/hooks';
import type { HomeAssistant } from '../core/types';
import { showMoreInfo } from '../dialogs/more-info';

const DIALOG = 'ha-more-info-dialog';

interface Subject {
  entity: string;
  /** Its entry in the entity registry: undefined until that is known, and null if it has none. */
  entry?: unknown;
}

interface LitHost extends HTMLElement {
  updateComplete: Promise<unknown>;
}

export const registryEntryOf = (hass: HomeAssistant, entity: string): Promise<unknown> =>
  hass.callWS({ type: 'config/entity_registry/get', entity_id: entity }).catch(() => null);

export const infoOf = (hass: HomeAssistant, { entity, entry }: Subject): unknown =>
  html`<ha-more-info-info .hass=${hass} .entityId=${entity} .entry=${entry}></ha-more-info-info>`;

export const detailsOf = (hass: HomeAssistant, { entity, entry }: Subject, asYaml: boolean): unknown =>
  html`<ha-more-info-details
    .hass=${hass}
    .entry=${entry}
    .params=${{ entityId: entity }}
    .yamlMode=${asYaml}
  ></ha-more-info-details>`;

let isHooked = false;
let awaitedView: unknown;

async function openAwaitedView(dialog: LitHost): Promise<void> {
  const view = awaitedView;
  if (!view) return;
  awaitedView = undefined;
  await dialog.updateComplete;
  const frame = dialog.shadowRoot?.querySelector<HTMLElement>('ha-adaptive-dialog, ha-dialog');
  if (frame) fire(frame, 'show-child-view', view);
}

/** Some controls open a page of their own, such as a vacuum's rooms, which only the dialog can show. */
export function showChildViewsInDialog(holder: HTMLElement, entity: () => string): void {
  listen<CustomEvent>(holder, 'show-child-view', (event) => {
    event.stopPropagation();
    if (!isHooked) hookMethod<LitHost>(DIALOG, 'showDialog', { after: openAwaitedView });
    isHooked = true;
    awaitedView = event.detail;
    showMoreInfo({ entityId: entity(), ignore_popup_card: true });
  });
}
