// UIX's settings: what the integration says, unless a script has overridden it for this page.
import type { PlainMap } from '../../input/values';
import type { Undo } from '../core/types';

export type SettingName =
  | 'always_patch_ha_card'
  | 'dialog_apply_after_show'
  | 'disable_entity_picture_image_override'
  | 'disable_hash_template_variable'
  | 'disable_icon_styling'
  | 'hass_throttle_enable'
  | 'hass_throttle_ms'
  | 'style_frame_panels';

let fromServer: PlainMap = {};
const overrides: PlainMap = {};
const checks = new Set<() => void>();

export const settingValue = (name: SettingName): unknown => overrides[name] ?? fromServer[name];

export const isOn = (name: SettingName): boolean => Boolean(settingValue(name));

export function takeSettings(settings: PlainMap): void {
  fromServer = settings;
  checks.forEach((check) => check());
}

/** Null or undefined gives the say back to the integration. */
export function overrideSetting(name: SettingName, value: unknown): void {
  overrides[name] = value;
  checks.forEach((check) => check());
}

/** Calls back when the setting is switched on or off. */
export function watchSetting(name: SettingName, switched: () => void): Undo {
  let wasOn = isOn(name);
  const check = () => {
    if (isOn(name) === wasOn) return;
    wasOn = !wasOn;
    switched();
  };
  checks.add(check);
  return () => checks.delete(check);
}
