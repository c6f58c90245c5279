import { html, nothing } from 'lit';
import type { BrowserRecord, IntegrationApi } from '../browser/integration-api';
import { deviceIdsByBrowser } from '../browser/targets';
import type { HomeAssistant } from '../ha/core/types';
import { iconButton, labelOf, send } from './panel';

const MOST_ROWS = 50;
const SEARCH = [{ name: 'search', label: 'Search', selector: { text: { type: 'search' } } }];

function confirmRemoval(api: IntegrationApi, browserID: string): void {
  void api.showPopup({
    title: `Remove ${browserID}?`,
    content: 'Its device, entities and settings go with it.',
    left_button: 'Cancel',
    right_button: 'Remove',
    right_button_variant: 'danger',
    right_button_appearance: 'accent',
    right_button_action: () => send(api, 'unregister', { browserID }),
  });
}

export function renderBrowserList(
  api: IntegrationApi,
  hass: HomeAssistant,
  search: string,
  setSearch: (text: string) => void,
) {
  const all = Object.entries(api.store.browsers) as [string, BrowserRecord][];
  const matching = all
    .filter(([id]) => id.toLowerCase().includes(search.trim().toLowerCase()))
    .sort(([a], [b]) => (a < b ? -1 : 1));
  const devices = deviceIdsByBrowser(hass);
  const row = ([id, { locked, last_seen }]: [string, BrowserRecord]) =>
    html`<div class="row">
      <div>
        ${id}${id === api.browserID ? ' (this browser)' : ''}
        <small
          >${last_seen ? `Last seen ${new Date(last_seen).toLocaleString(hass.locale.language)}` : 'Never seen'}</small
        >
      </div>
      ${devices.has(id) ? iconButton('devices', `Device of ${id}`, () => api.browser_navigate(`/config/devices/device/${devices.get(id)}`)) : nothing}
      ${iconButton(locked ? 'lock' : 'lock-open-variant-outline', `${locked ? 'Unlock' : 'Lock'} ${id}`, () =>
        send(api, 'register', { browserID: id, data: { locked: !locked } }),
      )}
      ${iconButton('delete-outline', `Remove ${id}`, () => confirmRemoval(api, id))}
    </div>`;
  const onSearch = ({ detail }: CustomEvent) => setSearch(detail.value.search ?? '');
  return html`<ha-card header="Browsers (${all.length})">
    <div class="card-content">
      ${
        all.length > 10 || search
          ? html`<ha-form
              .hass=${hass}
              .schema=${SEARCH}
              .data=${{ search }}
              .computeLabel=${labelOf}
              @value-changed=${onSearch}
            ></ha-form>`
          : nothing
      }
      ${all.length ? matching.slice(0, MOST_ROWS).map(row) : html`<p>None yet. Open Browser Mod in the sidebar of each, or register automatically.</p>`}
      ${matching.length > MOST_ROWS ? html`<p>And ${matching.length - MOST_ROWS} more. Search to find one.</p>` : nothing}
    </div>
    ${
      api.store.browsers.CAST
        ? nothing
        : html`<div class="card-actions">
            <ha-button appearance="plain" @click=${() => send(api, 'register', { browserID: 'CAST' })}
              >Register Cast</ha-button
            >
          </div>`
    }
  </ha-card>`;
}
