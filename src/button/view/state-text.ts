import { domainOf } from '../../ha/core/entity-state';
import type { HassEntity, HomeAssistant } from '../../ha/core/types';
import { own } from '../../input/values';

export interface StateTextOptions {
  state?: string;
  precision?: number;
  showUnits: unknown;
  units?: string;
  /** Applied to all that comes from the entity, which is everything but `units`. */
  escape?: (text: string) => string;
}

const NUMBER_LOCALES: Record<string, string> = {
  comma_decimal: 'en-US',
  decimal_comma: 'de',
  space_comma: 'fr',
  quote_decimal: 'de-CH',
};
const SECONDS_IN: Record<string, number> = { ms: 0.001, s: 1, min: 60, h: 3600, d: 86400 };
const UPDATE_SHOWS_PROGRESS = 4;

const numberFormats = new Map<string, Intl.NumberFormat>();

/** The least and the most decimals to show. */
function decimals(state: string, step: unknown, precision: number | undefined, currency?: string): [number, number] {
  if (typeof precision === 'number') return [precision, precision];
  if (step !== undefined && step !== null)
    return [0, Math.max(0, Math.ceil(-Math.log10(Number(step) || 1)), Number(step) % 1 ? 1 : 0)];
  if (currency) return [2, 2];
  if (typeof state !== 'string') return [0, 2];
  const written = state.split('.')[1]?.length ?? 0;
  return [written, written];
}

function formatNumber(
  { locale, entities }: HomeAssistant,
  entity: HassEntity,
  state: string,
  precision?: number,
  currency?: string,
): string {
  if (locale.number_format === 'none' || isNaN(Number(state))) return String(state);
  const language =
    locale.number_format === 'system' ? undefined : (NUMBER_LOCALES[locale.number_format] ?? locale.language);
  const [least, most] = decimals(
    state,
    entity.attributes.step,
    precision ?? entities[entity.entity_id]?.display_precision,
    currency,
  );
  const key = `${language} ${least} ${most} ${currency}`;
  let format = numberFormats.get(key);
  if (!format) {
    const digits = { minimumFractionDigits: Math.min(least, 20), maximumFractionDigits: Math.min(most, 20) };
    numberFormats.set(
      key,
      (format = new Intl.NumberFormat(language, { ...digits, style: currency ? 'currency' : undefined, currency })),
    );
  }
  return format.format(Number(state));
}

/** h:mm:ss, m:ss or s. */
function clock(seconds: number): string {
  const [hours, minutes, rest] = [seconds / 3600, (seconds % 3600) / 60, seconds % 60].map(Math.floor) as [
    number,
    number,
    number,
  ];
  const padded = (number: number) => `:${String(number).padStart(2, '0')}`;
  return hours ? hours + padded(minutes) + padded(rest) : minutes ? minutes + padded(rest) : String(rest);
}

function duration(seconds: number): string {
  if (!(seconds > 0)) return '0';
  const milliseconds = seconds < 60 && Math.floor(seconds * 1000) % 1000;
  return clock(seconds) + (milliseconds ? `.${String(milliseconds).padStart(3, '0')}` : '');
}

function updateText({ localize }: HomeAssistant, { attributes }: HassEntity, state: string): string {
  const { in_progress, latest_version, skipped_version, supported_features = 0 } = attributes;
  if (state !== 'on')
    return skipped_version === latest_version
      ? (latest_version ?? localize('state.default.unavailable'))
      : localize('ui.card.update.up_to_date');
  if (typeof in_progress === 'number' && supported_features & UPDATE_SHOWS_PROGRESS) {
    return localize('ui.card.update.installing_with_progress', { progress: in_progress });
  }
  return in_progress ? localize('ui.card.update.installing') : latest_version;
}

export function stateText(hass: HomeAssistant, entity: HassEntity, options: StateTextOptions): string {
  const { state = entity.state, precision, showUnits, units, escape = (text: string) => text } = options;
  const { unit_of_measurement: unit, state_class, device_class } = entity.attributes;
  const domain = domainOf(entity.entity_id);
  if (state === 'unknown' || state === 'unavailable') return hass.localize(`state.default.${state}`);
  if (!unit && !state_class) {
    if (/^(counter|number|input_number)$/.test(domain)) return escape(formatNumber(hass, entity, state, precision));
    return escape(domain === 'update' ? updateText(hass, entity, state) : hass.formatEntityState(entity, state));
  }
  const seconds = device_class === 'duration' && own(SECONDS_IN, String(unit));
  if (seconds) return duration(parseFloat(state) * seconds);
  const currency = units || unit;
  if (device_class === 'monetary' && /^[a-z]{3}$/i.test(String(currency)))
    return escape(formatNumber(hass, entity, state, precision, currency));
  const suffix = showUnits && (units || (unit && escape(unit)));
  const space = suffix === '%' && !/^(cs|de|fi|fr|sk|sv)$/.test(hass.locale.language) ? '' : ' ';
  return escape(formatNumber(hass, entity, state, precision)) + (suffix ? space + suffix : '');
}

/** The time that a timer has left, or undefined if it is idle or does not say. */
export function timerText({ state, attributes, last_changed }: HassEntity, localised: string): string | undefined {
  if (state === 'idle') return undefined;
  let seconds = String(attributes.remaining ?? attributes.duration)
    .split(':')
    .reduce((sum, part) => sum * 60 + Number(part), 0);
  if (state === 'active' && attributes.remaining) seconds -= (Date.now() - Date.parse(last_changed)) / 1000;
  return seconds > 0 ? clock(seconds) + (state === 'paused' ? ` (${localised})` : '') : undefined;
}
