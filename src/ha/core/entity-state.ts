// Home Assistant's notions of an active entity and of a state's colour, as button-card dashboards know them.
import { computeDomain } from 'custom-card-helpers';
import { own } from '../../input/values';
import type { HassEntity } from './types';

export const domainOf = computeDomain;

/** Their state is the time when they were last used. */
const ALWAYS_ACTIVE = ['button', 'input_button', 'event', 'scene'];

const INACTIVE_WHEN: Record<string, string[]> = {
  alarm_control_panel: ['disarmed'],
  alert: ['idle'],
  cover: ['closed'],
  device_tracker: ['not_home'],
  person: ['not_home'],
  lock: ['locked'],
  media_player: ['standby'],
  vacuum: ['idle', 'docked', 'paused'],
};

const ACTIVE_ONLY_WHEN: Record<string, string[]> = {
  plant: ['problem'],
  timer: ['active'],
  camera: ['streaming'],
  group: ['on', 'home', 'open', 'locked', 'problem'],
};

const COLOURED_DOMAINS = new Set([
  'alarm_control_panel',
  'alert',
  'automation',
  'binary_sensor',
  'calendar',
  'camera',
  'climate',
  'cover',
  'device_tracker',
  'fan',
  'group',
  'humidifier',
  'input_boolean',
  'light',
  'lock',
  'media_player',
  'person',
  'plant',
  'remote',
  'schedule',
  'script',
  'siren',
  'sun',
  'switch',
  'timer',
  'update',
  'vacuum',
]);

export function isActive({ entity_id, state }: HassEntity): boolean {
  const domain = domainOf(entity_id);
  if (state === 'unavailable') return false;
  if (ALWAYS_ACTIVE.includes(domain)) return true;
  if (state === 'unknown' || (state === 'off' && domain !== 'alert')) return false;
  const activeStates = own(ACTIVE_ONLY_WHEN, domain);
  if (activeStates) return activeStates.includes(state);
  return !own(INACTIVE_WHEN, domain)?.includes(state);
}

/** A group whose members are all of one coloured domain takes that domain's colours. */
function colourDomain({ entity_id, attributes }: HassEntity): string {
  const domain = domainOf(entity_id);
  if (domain !== 'group' || !Array.isArray(attributes.entity_id)) return domain;
  const [first = '', second] = new Set(attributes.entity_id.map((id) => domainOf(String(id))));
  return !second && COLOURED_DOMAINS.has(first) ? first : domain;
}

/** Entity data goes into CSS here, so only letters and digits pass. */
const slug = (text: unknown) =>
  String(text)
    .toLowerCase()
    .replace(/[^a-z\d]+/g, '_');

function batteryLevel(percent: number): string {
  if (percent >= 70) return 'high';
  return percent >= 30 ? 'medium' : 'low';
}

/** The theme's colour for the entity's state. `whenPlain`, if given, is for one that is inactive or has no colours. */
export function stateColour(entity: HassEntity, whenPlain?: string): string | undefined {
  const { state, attributes } = entity;
  const domain = colourDomain(entity);
  if (state === 'unavailable') return 'var(--state-unavailable-color)';
  if (domain === 'sensor' && attributes.device_class === 'battery' && !Number.isNaN(Number(state))) {
    return `var(--state-sensor-battery-${batteryLevel(Number(state))}-color)`;
  }
  const activity = isActive(entity) ? 'active' : 'inactive';
  if (!COLOURED_DOMAINS.has(domain) || (whenPlain && activity === 'inactive')) return whenPlain;
  const byActivity = `var(--state-${domain}-${activity}-color, var(--state-${activity}-color))`;
  const byState = `var(--state-${domain}-${slug(state)}-color, ${byActivity})`;
  if (!attributes.device_class) return byState;
  return `var(--state-${domain}-${slug(attributes.device_class)}-${slug(state)}-color, ${byState})`;
}
