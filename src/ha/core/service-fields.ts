import { isMap, own } from '../../input/values';
import type { HomeAssistant } from './types';

const TARGET_KEYS = ['entity_id', 'device_id', 'area_id', 'floor_id', 'label_id'];

/** Their actions are written by the user, and get all their data as variables. */
const OPEN_DOMAINS = ['script', 'python_script', 'pyscript', 'rest_command', 'shell_command'];
const SCRIPT_CONTROLS = ['reload', 'toggle', 'turn_off', 'turn_on'];

/** Fields may stand in sections, such as `advanced_fields`. */
function fieldNames(fields: unknown): string[] {
  if (!isMap(fields)) return [];
  return Object.entries(fields).flatMap(([name, field]) =>
    isMap(field) && isMap(field.fields) ? fieldNames(field.fields) : [name],
  );
}

/** Whether one of Home Assistant's actions takes this key in its data. It refuses the whole call for one that it does not. */
export function serviceTakes(hass: HomeAssistant, domain: string, service: string, key: string): boolean {
  if (domain === 'script' && service === 'turn_on' && key === 'variables') return true;
  const isControl = domain === 'script' ? SCRIPT_CONTROLS.includes(service) : service === 'reload';
  if (OPEN_DOMAINS.includes(domain) && !isControl) return true;
  const description = own(own(hass.services, domain), service);
  if (description?.target && TARGET_KEYS.includes(key)) return true;
  return fieldNames(description?.fields).includes(key);
}
