import { html, nothing } from 'lit';
import type { BrowserRecord, IntegrationApi } from '../browser/integration-api';
import { deviceIdsByBrowser } from '../browser/targets';
import type { HomeAssistant } from '../ha/core/types';
import { showToast } from '../ha/dialogs/toast';
import type { PlainMap } from '../input/values';
import { messageOf } from '../problems';
import { CAMERA_SWITCHES } from './camera-card';
import { cardAction, iconButton, renderForm } from './parts';

const MOST_ROWS = 50;
const MOST_WITHOUT_SEARCH = 10;
const SEARCH = [{ name: 'search', label: 'Search', selector: { text: { type: 'search' } } }];

async function send(api: IntegrationApi, command: string, fields: PlainMap): Promise<void> {
  try {
    await api.hass?.callWS({ type: `browser_mod/${command}`, ...fields });
  } catch (error) {
    showToast({ message: messageOf(error) });
  }
}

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

interface Row extends BrowserRecord {
  id: string;
  deviceId?: string;
}

function editCamera(api: IntegrationApi, { id, camera, go2rtc }: Row): void {
  const now: PlainMap = { camera, go2rtc };
  void api.showPopup({
    title: `Camera of ${id}`,
    content: CAMERA_SWITCHES.map((field) => ({ ...field, default: now[field.name] })),
    left_button: 'Cancel',
    right_button: 'Save',
    right_button_appearance: 'accent',
    right_button_action: (data: PlainMap) => send(api, 'register', { browserID: id, data }),
  });
}

function renderRow(api: IntegrationApi, row: Row, language: string) {
  const { id, deviceId, locked, last_seen } = row;
  const cameraIcon = row.camera || row.go2rtc ? 'video' : 'video-off-outline';
  const name = id === api.browserID ? `${id} (this browser)` : id;
  const seen = last_seen ? `Last seen ${new Date(last_seen).toLocaleString(language)}` : 'Never seen';
  const openDevice = () => api.browser_navigate(`/config/devices/device/${deviceId}`);
  const toggleLock = () => send(api, 'register', { browserID: id, data: { locked: !locked } });
  return html`<div class="row">
    <div>${name} <small>${seen}</small></div>
    ${deviceId ? iconButton('devices', `Device of ${id}`, openDevice) : nothing}
    ${iconButton(cameraIcon, `Camera of ${id}`, () => editCamera(api, row))}
    ${iconButton(locked ? 'lock' : 'lock-open-variant-outline', `${locked ? 'Unlock' : 'Lock'} ${id}`, toggleLock)}
    ${iconButton('delete-outline', `Remove ${id}`, () => confirmRemoval(api, id))}
  </div>`;
}

function renderRows(api: IntegrationApi, hass: HomeAssistant, search: string) {
  const devices = deviceIdsByBrowser(hass);
  const rows = Object.entries(api.store.browsers).map(([id, record]) => ({ ...record, id, deviceId: devices.get(id) }));
  if (rows.length === 0)
    return html`<p>None yet. Open Browser Mod in the sidebar of each, or register automatically.</p>`;
  const wanted = search.trim().toLowerCase();
  const matching = rows.filter(({ id }) => id.toLowerCase().includes(wanted)).sort((a, b) => (a.id < b.id ? -1 : 1));
  const leftOut = matching.length - MOST_ROWS;
  return html`${matching.slice(0, MOST_ROWS).map((row) => renderRow(api, row, hass.locale.language))}
  ${leftOut > 0 ? html`<p>And ${leftOut} more. Search to find one.</p>` : nothing}`;
}

export function renderBrowserList(
  api: IntegrationApi,
  hass: HomeAssistant,
  search: string,
  setSearch: (text: string) => void,
) {
  const count = Object.keys(api.store.browsers).length;
  const offersSearch = count > MOST_WITHOUT_SEARCH || search !== '';
  const onSearch = (changed: { search?: string }) => setSearch(changed.search ?? '');
  const registerCast = () => send(api, 'register', { browserID: 'CAST' });
  return html`<ha-card header="Browsers (${count})">
    <div class="card-content">
      ${offersSearch ? renderForm(hass, SEARCH, { search }, onSearch) : nothing} ${renderRows(api, hass, search)}
    </div>
    ${api.store.browsers.CAST ? nothing : cardAction('Register Cast', registerCast)}
  </ha-card>`;
}
