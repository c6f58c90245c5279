// An entity's state in words, as button-card writes it.
import { domainOf } from '../../ha/core/entity-state';
import type { HassEntity, HomeAssistant } from '../../ha/core/types';
import { own } from '../../input/values';
import { durationText } from './clock';
import { formatNumber } from './numbers';

export interface StateTextOptions {
  state?: string;
  precision?: number | null;
  showUnits: boolean;
  units?: string | null;
  /** Applied to all that comes from the entity, which is everything but `units`. */
  escape?: (text: string) => string;
}

const NUMBER_DOMAINS = ['counter', 'number', 'input_number'];
const SECONDS_IN: Record<string, number> = { ms: 0.001, s: 1, min: 60, h: 3600, d: 86400 };
const SPACE_BEFORE_PERCENT = ['cs', 'de', 'fi', 'fr', 'sk', 'sv'];
/** Such as `EUR`. */
const CURRENCY_CODE = /^[a-z]{3}$/i;
const UPDATE_SHOWS_PROGRESS = 4;

function updateText({ localize }: HomeAssistant, { attributes }: HassEntity, state: string): string {
  const { in_progress, latest_version, skipped_version, supported_features = 0 } = attributes;
  if (state !== 'on') {
    if (skipped_version !== latest_version) return localize('ui.card.update.up_to_date');
    return latest_version ?? localize('state.default.unavailable');
  }
  if (typeof in_progress === 'number' && supported_features & UPDATE_SHOWS_PROGRESS)
    return localize('ui.card.update.installing_with_progress', { progress: in_progress });
  return in_progress ? localize('ui.card.update.installing') : latest_version;
}

function textWithoutUnit(hass: HomeAssistant, entity: HassEntity, state: string, precision?: number | null): string {
  const domain = domainOf(entity.entity_id);
  if (NUMBER_DOMAINS.includes(domain)) return formatNumber(hass, entity, state, { precision });
  return domain === 'update' ? updateText(hass, entity, state) : hass.formatEntityState(entity, state);
}

function withUnit(number: string, unit: string, { locale }: HomeAssistant): string {
  const isJoined = unit === '%' && !SPACE_BEFORE_PERCENT.includes(locale.language);
  return isJoined ? number + unit : `${number} ${unit}`;
}

export function stateText(hass: HomeAssistant, entity: HassEntity, options: StateTextOptions): string {
  const { state = entity.state, precision, showUnits, units, escape = (text: string) => text } = options;
  const { unit_of_measurement: ownUnit, state_class, device_class } = entity.attributes;
  if (state === 'unknown' || state === 'unavailable') return hass.localize(`state.default.${state}`);
  if (!ownUnit && !state_class) return escape(textWithoutUnit(hass, entity, state, precision));

  const secondsInUnit = device_class === 'duration' ? own(SECONDS_IN, String(ownUnit)) : undefined;
  if (secondsInUnit) return durationText(parseFloat(state) * secondsInUnit);

  const currency = units || ownUnit;
  if (device_class === 'monetary' && CURRENCY_CODE.test(String(currency)))
    return escape(formatNumber(hass, entity, state, { precision, currency }));

  const number = escape(formatNumber(hass, entity, state, { precision }));
  const unit = units || (ownUnit && escape(ownUnit));
  return showUnits && unit ? withUnit(number, unit, hass) : number;
}
