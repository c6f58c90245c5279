// One browser in the list.
import { html, nothing } from 'lit';
import type { IntegrationApi } from '../../browser/integration-api';
import type { HomeAssistant } from '../../ha/core/types';
import { t } from '../../words';
import { iconButton } from '../parts';
import { confirmRemoval, editCamera, register } from './changes';
import type { Row } from './rows';

export interface RowState {
  isSelected: boolean;
  /** On a narrow screen, a row shows its buttons only when asked. */
  isUnfolded: boolean;
  toggleSelected(): void;
  toggleUnfolded(): void;
}

function renderStatus({ online, seenAt }: Row, hass: HomeAssistant) {
  if (online) return html`<span class="online">${t('Online')}</span>`;
  if (!seenAt) return html`<span>${t('Never seen')}</span>`;
  const time = new Date(seenAt);
  return html`<span title=${time.toLocaleString(hass.locale.language)}
    >${t('Last seen')} <ha-relative-time .hass=${hass} .datetime=${time.toISOString()}></ha-relative-time
  ></span>`;
}

function renderFacts(api: IntegrationApi, row: Row) {
  const facts = [
    row.id === api.browserID && t('This browser'),
    row.area,
    row.users.join(', '),
    row.locked && t('Locked'),
  ];
  return facts.filter(Boolean).map((fact) => html`<bdi>${fact}</bdi>`);
}

function renderButtons(api: IntegrationApi, row: Row) {
  const { id: name, deviceId, locked } = row;
  const cameraIcon = row.camera || row.go2rtc ? 'video' : 'video-off-outline';
  const openDevice = () => api.browser_navigate(`/config/devices/device/${deviceId}`);
  const toggleLock = () => register(api, name, { locked: !locked });
  return [
    deviceId ? iconButton('devices', t('Device of {name}', { name }), openDevice) : nothing,
    iconButton(cameraIcon, t('Camera of {name}', { name }), () => editCamera(api, row)),
    locked
      ? iconButton('lock', t('Unlock {name}', { name }), toggleLock)
      : iconButton('lock-open-variant-outline', t('Lock {name}', { name }), toggleLock),
    iconButton('delete-outline', t('Remove {name}', { name }), () => confirmRemoval(api, [name])),
  ];
}

export function renderRow(api: IntegrationApi, hass: HomeAssistant, row: Row, state: RowState) {
  const foldIcon = state.isUnfolded ? 'chevron-up' : 'dots-vertical';
  return html`<li ?data-unfolded=${state.isUnfolded}>
    <label>
      <input type="checkbox" .checked=${state.isSelected} @change=${state.toggleSelected} />
      <span>
        <bdi class="name">${row.name ? `${row.name} (${row.id})` : row.id}</bdi>
        <small>${renderStatus(row, hass)}${renderFacts(api, row)}</small>
      </span>
    </label>
    <div class="fold">${iconButton(foldIcon, t('Buttons of {name}', { name: row.id }), state.toggleUnfolded)}</div>
    <div class="buttons">${renderButtons(api, row)}</div>
  </li>`;
}
