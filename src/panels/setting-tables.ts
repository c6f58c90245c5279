import { html } from 'lit';
import type { IntegrationApi } from '../browser/integration-api';
import type { HomeAssistant } from '../ha/core/types';
import type { PlainMap } from '../input/values';
import { iconButton } from './panel';
import { SETTING_KINDS, type SettingKind } from './setting-kinds';

export interface User {
  id: string;
  name: string;
  system_generated: boolean;
}

/** Whom a setting is for. */
interface Holder {
  label: string;
  level: 'global' | 'user' | 'browser';
  id: string;
  settings: PlainMap;
}

/** In the order in which they win. */
function holdersOf({ store }: IntegrationApi, users: User[]): Holder[] {
  const userIds = new Set([
    ...users.filter((user) => !user.system_generated).map(({ id }) => id),
    ...Object.keys(store.user_settings),
  ]);
  const nameOf = (id: string) => users.find((user) => user.id === id)?.name ?? id;
  return [
    ...[...userIds].map((id): Holder => ({
      label: `User ${nameOf(id)}`,
      level: 'user',
      id,
      settings: store.user_settings[id] ?? {},
    })),
    ...Object.entries(store.browsers).map(([id, record]): Holder => ({
      label: `Browser ${id}`,
      level: 'browser',
      id,
      settings: record?.settings ?? {},
    })),
    { label: 'Everyone', level: 'global', id: '', settings: store.settings },
  ];
}

const describe = (value: unknown) =>
  typeof value === 'boolean' ? (value ? 'On' : 'Off') : typeof value === 'string' ? value : JSON.stringify(value);

function decode(value: unknown): unknown {
  try {
    return typeof value === 'string' ? JSON.parse(value) : value;
  } catch {
    return undefined;
  }
}

function edit(api: IntegrationApi, hass: HomeAssistant, kind: SettingKind, choices: Holder[]): void {
  const nameOf = ({ level, id }: Holder) => `${level}:${id}`;
  const preset = choices[choices.length - 1] as Holder;
  const current = preset.settings[kind.key];
  const field: PlainMap = { name: 'value', label: kind.label, ...kind.field(hass) };
  const parts = field.schema as PlainMap[] | undefined;
  const fields = parts?.map((part) => ({
    ...part,
    default: (current as PlainMap | undefined)?.[String(part.name)],
  })) ?? [
    {
      ...field,
      default: kind.encoded ? decode(current) : (current ?? ('boolean' in (field.selector as object) || undefined)),
    },
  ];
  const options = choices.map((holder) => ({ value: nameOf(holder), label: holder.label }));
  const whom = {
    name: 'whom',
    label: 'For',
    required: true,
    default: nameOf(preset),
    selector: { select: { mode: 'dropdown', options } },
  };
  void api.showPopup({
    title: kind.label,
    content: [whom, ...fields],
    left_button: 'Cancel',
    right_button: 'Save',
    right_button_appearance: 'accent',
    right_button_action({ whom: chosen, ...values }: PlainMap) {
      const { level, id } = choices.find((holder) => nameOf(holder) === chosen) ?? preset;
      const value = parts ? values : kind.encoded ? JSON.stringify(values.value) : values.value;
      api.setSetting(level, id, { [kind.key]: value === '' ? null : value });
    },
  });
}

export function renderSettings(api: IntegrationApi, hass: HomeAssistant, users: User[]) {
  const holders = holdersOf(api, users);
  const table = (kind: SettingKind) => {
    const has = ({ settings }: Holder) => settings[kind.key] !== undefined;
    const set = holders.filter(has);
    const row = (holder: Holder) =>
      html`<div class="row">
        <div>${holder.label}<small>${describe(holder.settings[kind.key])}</small></div>
        ${iconButton('pencil', `Edit for ${holder.label}`, () => edit(api, hass, kind, [holder]))}
        ${iconButton('close', `Clear for ${holder.label}`, () => api.setSetting(holder.level, holder.id, { [kind.key]: null }))}
      </div>`;
    const add = () =>
      edit(
        api,
        hass,
        kind,
        holders.filter((holder) => !has(holder)),
      );
    return html`<ha-expansion-panel
      outlined
      .header=${kind.label}
      .secondary=${set
        .slice(0, 3)
        .map(({ label }) => label)
        .join(', ')}
    >
      <p>${kind.help}</p>
      ${set.map(row)}
      <ha-button appearance="plain" ?disabled=${set.length === holders.length} @click=${add}>Add</ha-button>
    </ha-expansion-panel>`;
  };
  return html`<ha-card header="Settings">
    <div class="card-content">
      <p>
        A user's setting wins over a browser's, and that over everyone's. To skip them all, add
        <code style="display:inline-block">?disableBrowserModFrontendSettings</code> to the address.
      </p>
      ${SETTING_KINDS.map(table)}
    </div>
  </ha-card>`;
}
