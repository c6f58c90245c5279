// The popup in which one setting is given a value.
import type { IntegrationApi } from '../browser/integration-api';
import type { HomeAssistant } from '../ha/core/types';
import { parseJson } from '../input/json';
import { isMap, type PlainMap } from '../input/values';
import { t } from '../words';
import type { Holder } from './holders';
import type { SettingKind } from './setting-kinds';

const choiceFor = ({ level, id }: Holder) => `${level}:${id}`;

function holderField(holders: Holder[], preset: Holder): PlainMap {
  const options = holders.map((holder) => ({ value: choiceFor(holder), label: holder.label }));
  return {
    name: 'whom',
    label: t('For'),
    required: true,
    default: choiceFor(preset),
    selector: { select: { mode: 'dropdown', options } },
  };
}

/** The fields of the form, filled in with the value that is stored. */
function valueFields(kind: SettingKind, hass: HomeAssistant, stored: unknown): PlainMap[] {
  if ('parts' in kind) {
    return kind.parts(hass).map((part) => ({ ...part, default: isMap(stored) ? stored[part.name] : undefined }));
  }
  const value = kind.encoded ? parseJson(stored) : (stored ?? kind.suggested);
  return [{ name: 'value', label: kind.label, selector: kind.selector(hass), default: value }];
}

/** Null clears the setting. */
function valueToStore(kind: SettingKind, form: PlainMap): unknown {
  if ('parts' in kind) return form;
  if (kind.encoded) return JSON.stringify(form.value);
  return form.value === '' ? null : form.value;
}

/** The user chooses among the holders. The last of them, which is the widest, is chosen at first. */
export function editSetting(api: IntegrationApi, hass: HomeAssistant, kind: SettingKind, holders: Holder[]): void {
  const preset = holders[holders.length - 1];
  if (!preset) return;
  void api.showPopup({
    title: kind.label,
    content: [holderField(holders, preset), ...valueFields(kind, hass, preset.settings[kind.key])],
    left_button: t('Cancel'),
    right_button: t('Save'),
    right_button_appearance: 'accent',
    right_button_action({ whom, ...form }: PlainMap) {
      const { level, id } = holders.find((holder) => choiceFor(holder) === whom) ?? preset;
      api.setSetting(level, id, { [kind.key]: valueToStore(kind, form) });
    },
  });
}
