import type { HomeAssistant } from '../ha/types';
import { asList, asText, own, type PlainMap } from '../input/values';
import { DOMAIN } from './call';

const idsIn = (value: unknown) => asList(value).flatMap((id) => asText(id)?.trim() ?? []);

const idOfDevice = (device: HomeAssistant['devices'][string]) =>
  device?.identifiers?.find(([domain]) => domain === DOMAIN)?.[1];

export function deviceIdsByBrowser(hass: HomeAssistant): Map<string, string> {
  const found = new Map<string, string>();
  for (const [deviceId, device] of Object.entries(hass.devices ?? {})) {
    const browserId = idOfDevice(device);
    if (browserId) found.set(browserId, deviceId);
  }
  return found;
}

/** A browser goes by its own ID and by its device's. */
export const namesBrowser = (name: string, browserId: string, hass: HomeAssistant): boolean =>
  name === browserId || idOfDevice(own(hass.devices, name)) === browserId;

const TARGET_KEYS = ['browser_id', 'user_id', 'device_id', 'area_id', 'floor_id', 'label_id'];

/** Targets add up. None at all means every browser, and one that is given but empty means nobody. */
export function reaches(data: PlainMap, browserId: string, hass: HomeAssistant): boolean {
  if (!TARGET_KEYS.some((key) => key in data)) return true;
  const userOf = (name: string) => own(hass.states, name)?.attributes.user_id ?? name;
  return (
    idsIn(data.browser_id).some((name) => namesBrowser(name, browserId, hass)) ||
    idsIn(data.user_id).some((name) => userOf(name) === hass.user?.id)
  );
}

export function withoutTargets({ browser_id, user_id, ...data }: PlainMap): PlainMap {
  return data;
}
