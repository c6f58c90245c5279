import type { HomeAssistant } from '../ha/core/types';
import { asList, asText, isMap, own, type PlainMap } from '../input/values';
import { DOMAIN } from './call';

const idsIn = (value: unknown) => asList(value).flatMap((id) => asText(id)?.trim() ?? []);

function idOfDevice(device: HomeAssistant['devices'][string]): string | undefined {
  for (const [domain, id] of device?.identifiers ?? []) {
    if (domain === DOMAIN) return id;
  }
  return undefined;
}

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

export const BROWSER_TARGET_KEYS = ['browser_id', 'user_id'];
const TARGET_KEYS = [...BROWSER_TARGET_KEYS, 'device_id', 'area_id'];
/** Only the integration can tell which browsers these mean. */
const SERVER_TARGET_KEYS = ['floor_id', 'label_id', 'entity_id', 'target'];
/** In a call of more-info, an entity is what to show. */
const MORE_INFO_TARGET_KEYS = ['floor_id', 'label_id'];

/** `browser_mod.more_info`, or `more-info`. */
const MORE_INFO = /more.info$/;

const mapOrEmpty = (value: unknown) => (isMap(value) ? value : {});

/** Targets add up. None at all means every browser, and one that is given but empty means nobody. */
export function reaches(data: PlainMap, browserId: string, hass: HomeAssistant): boolean {
  if (!TARGET_KEYS.some((key) => key in data)) return true;
  // A user goes by their ID and by their person's entity.
  const userOf = (name: string) => own(hass.states, name)?.attributes.user_id ?? name;
  return (
    idsIn(data.browser_id).some((name) => namesBrowser(name, browserId, hass)) ||
    idsIn(data.user_id).some((name) => userOf(name) === hass.user?.id)
  );
}

/**
 * The targets of a command that came as an event. One beside `data` counts too, and so does one that only the
 * integration can resolve: to ignore either would reach every browser.
 */
export function targetsOfEvent({ data, service_data, ...call }: PlainMap): PlainMap {
  const all = { ...call, ...mapOrEmpty(data ?? service_data) };
  const name = asText(call.perform_action ?? call.service ?? call.action) ?? '';
  // Another integration's action has targets of its own.
  const aimsAtBrowsers = name.startsWith(`${DOMAIN}.`) || !name.includes('.');
  const keys = MORE_INFO.test(name) ? MORE_INFO_TARGET_KEYS : SERVER_TARGET_KEYS;
  if (!aimsAtBrowsers || !keys.some((key) => key in all)) return all;
  return { browser_id: [], ...mapOrEmpty(call.target), ...all };
}

export function withoutTargets({ browser_id, user_id, ...data }: PlainMap): PlainMap {
  return data;
}
