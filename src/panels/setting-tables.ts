import { html } from 'lit';
import type { IntegrationApi } from '../browser/integration-api';
import type { HomeAssistant } from '../ha/core/types';
import { t } from '../words';
import { holdersOf, type Holder, type User } from './holders';
import { iconButton } from './parts';
import { editSetting } from './setting-dialog';
import { settingKinds, type SettingKind } from './setting-kinds';

/** How many holders are named under the heading of a table that is folded. */
const MOST_NAMED = 3;

function inWords(value: unknown): string {
  if (typeof value === 'boolean') return value ? t('On') : t('Off');
  return typeof value === 'string' ? value : JSON.stringify(value);
}

function renderRow(api: IntegrationApi, hass: HomeAssistant, kind: SettingKind, holder: Holder) {
  const { label, level, id, settings } = holder;
  return html`<div class="row">
    <div>${label}<small>${inWords(settings[kind.key])}</small></div>
    ${iconButton('pencil', t('Edit for {name}', { name: label }), () => editSetting(api, hass, kind, [holder]))}
    ${iconButton('close', t('Clear for {name}', { name: label }), () => api.setSetting(level, id, { [kind.key]: null }))}
  </div>`;
}

function renderTable(api: IntegrationApi, hass: HomeAssistant, kind: SettingKind, holders: Holder[]) {
  const having = holders.filter(({ settings }) => settings[kind.key] !== undefined);
  const lacking = holders.filter(({ settings }) => settings[kind.key] === undefined);
  const named = having.slice(0, MOST_NAMED).map(({ label }) => label);
  const add = () => editSetting(api, hass, kind, lacking);
  return html`<ha-expansion-panel outlined .header=${kind.label} .secondary=${named.join(', ')}>
    <p>${kind.help}</p>
    ${having.map((holder) => renderRow(api, hass, kind, holder))}
    <ha-button appearance="plain" ?disabled=${lacking.length === 0} @click=${add}>${t('Add')}</ha-button>
  </ha-expansion-panel>`;
}

export function renderSettings(api: IntegrationApi, hass: HomeAssistant, users: User[]) {
  const holders = holdersOf(api.store, users);
  return html`<ha-card .header=${t('Settings')}>
    <div class="card-content">
      <p>
        ${t("A user's setting wins over a browser's, and that over everyone's. To skip them all, add this to the address:")}
        <code dir="ltr" style="display:inline-block">?disableBrowserModFrontendSettings</code>
      </p>
      ${settingKinds().map((kind) => renderTable(api, hass, kind, holders))}
    </div>
  </ha-card>`;
}
