// Home Assistant's notions of an active entity and of a state's colour, as button-card dashboards know them.
import { own } from '../../input/values';
import type { HassEntity } from './types';

export const domainOf = (entityId: string): string => entityId.slice(0, entityId.indexOf('.'));

const INACTIVE: Record<string, RegExp> = {
  alarm_control_panel: /^disarmed$/,
  alert: /^idle$/,
  cover: /^closed$/,
  device_tracker: /^not_home$/,
  person: /^not_home$/,
  lock: /^locked$/,
  media_player: /^standby$/,
  vacuum: /^(idle|docked|paused)$/,
};

const ACTIVE_ONLY: Record<string, RegExp> = {
  plant: /^problem$/,
  timer: /^active$/,
  camera: /^streaming$/,
  group: /^(on|home|open|locked|problem)$/,
};

const COLOURED =
  /^(alarm_control_panel|alert|automation|binary_sensor|calendar|camera|climate|cover|device_tracker|fan|group|humidifier|input_boolean|light|lock|media_player|person|plant|remote|schedule|script|siren|sun|switch|timer|update|vacuum)$/;

export function isActive({ entity_id, state }: HassEntity): boolean {
  const domain = domainOf(entity_id);
  if (state === 'unavailable') return false;
  if (/^(button|input_button|event|scene)$/.test(domain)) return true;
  if (state === 'unknown' || (state === 'off' && domain !== 'alert')) return false;
  return own(ACTIVE_ONLY, domain)?.test(state) ?? !own(INACTIVE, domain)?.test(state);
}

/** A group whose members are all of one coloured domain takes that domain's colours. */
function colourDomain({ entity_id, attributes }: HassEntity): string {
  const domain = domainOf(entity_id);
  if (domain !== 'group' || !Array.isArray(attributes.entity_id)) return domain;
  const [only = '', other] = new Set(attributes.entity_id.map((id) => domainOf(String(id))));
  return !other && COLOURED.test(only) ? only : domain;
}

/** Entity data goes into CSS here, so only letters and digits pass. */
const slug = (text: unknown) =>
  String(text)
    .toLowerCase()
    .replace(/[^a-z\d]+/g, '_');

/** The theme's colour for the entity's state. `whenPlain`, if given, is for one that is inactive or has no colours. */
export function stateColour(entity: HassEntity, whenPlain?: string): string | undefined {
  const { state, attributes } = entity;
  const domain = colourDomain(entity);
  if (state === 'unavailable') return 'var(--state-unavailable-color)';
  if (domain === 'sensor' && attributes.device_class === 'battery' && !isNaN(+state)) {
    return `var(--state-sensor-battery-${+state >= 70 ? 'high' : +state >= 30 ? 'medium' : 'low'}-color)`;
  }
  const activity = isActive(entity) ? 'active' : 'inactive';
  if (!COLOURED.test(domain) || (whenPlain && activity === 'inactive')) return whenPlain;
  const chain = `var(--state-${domain}-${slug(state)}-color, var(--state-${domain}-${activity}-color, var(--state-${activity}-color)))`;
  return attributes.device_class
    ? `var(--state-${domain}-${slug(attributes.device_class)}-${slug(state)}-color, ${chain})`
    : chain;
}
