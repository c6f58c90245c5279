import type { HomeAssistant } from '../../ha/core/types';

type Options = Intl.DateTimeFormatOptions;
type DateFormatter = (hass: HomeAssistant, date: Date) => string;

const day = 'numeric';
const year = 'numeric';
const CLOCK: Options = { hour: '2-digit', minute: '2-digit' };
const SECONDS: Options = { ...CLOCK, second: '2-digit' };
const LONG: Options = { year, month: 'long', day };
const SHORT: Options = { month: 'short', day };

/** Making a formatter costs a hundred times as much as using one. */
const formats = new Map<string, Intl.DateTimeFormat>();

function formatFor(language: string | undefined, options: Options): Intl.DateTimeFormat {
  const key = language + JSON.stringify(options);
  if (!formats.has(key)) formats.set(key, new Intl.DateTimeFormat(language, options));
  return formats.get(key) as Intl.DateTimeFormat;
}

function usesAmPm({ time_format, language }: HomeAssistant['locale']): boolean | undefined {
  if (time_format !== 'language' && time_format !== 'system') return time_format === '12';
  return formatFor(time_format === 'system' ? undefined : language, CLOCK).resolvedOptions().hour12;
}

const zoneOf = ({ locale, config }: HomeAssistant) => (locale.time_zone === 'server' ? config.time_zone : undefined);

const format =
  (options: Options): DateFormatter =>
  (hass, date) => {
    const clock: Options | undefined =
      options.hour && (usesAmPm(hass.locale) ? { hour: 'numeric', hourCycle: 'h12' } : { hourCycle: 'h23' });
    return formatFor(hass.locale.language, { ...options, ...clock, timeZone: zoneOf(hass) }).format(date);
  };

const formatTime = format({ ...CLOCK, hour: 'numeric' });

const formatDateNumeric: DateFormatter = (hass, date) => {
  const { date_format: order, language } = hass.locale;
  const parts = formatFor(order === 'system' ? undefined : language, {
    year,
    month: 'numeric',
    day,
    timeZone: zoneOf(hass),
  }).formatToParts(date);
  // An order such as `DMY` deals the three numbers into the language's own punctuation.
  const wanted = /^[DMY]{3}$/.test(order) ? [...order.toLowerCase()] : [];
  const valueAt = (part: Intl.DateTimeFormatPart) => {
    const initial = part.type !== 'literal' && wanted.shift();
    return (parts.find(({ type }) => type[0] === initial) ?? part).value;
  };
  return parts
    .map(valueAt)
    .join('')
    .replace(/\u202f/g, ' ');
};

export const DATE_FORMATS: Record<string, DateFormatter> = {
  formatTime,
  formatTimeWithSeconds: format(SECONDS),
  formatTimeWeekday: format({ weekday: 'long', ...CLOCK }),
  formatTime24h: (hass, date) =>
    formatFor('en-GB', { ...CLOCK, hour: 'numeric', hour12: false, timeZone: zoneOf(hass) }).format(date),
  formatDate: format(LONG),
  formatDateNumeric,
  formatDateShort: format(SHORT),
  formatDateMonth: format({ month: 'long' }),
  formatDateMonthYear: format({ month: 'long', year }),
  formatDateYear: format({ year }),
  formatDateWeekday: format({ weekday: 'long' }),
  formatDateWeekdayShort: format({ weekday: 'short' }),
  formatDateWeekdayDay: format({ weekday: 'long', month: 'long', day }),
  formatDateTime: format({ ...LONG, ...CLOCK }),
  formatDateTimeNumeric: (hass, date) => `${formatDateNumeric(hass, date)}, ${formatTime(hass, date)}`,
  formatDateTimeWithSeconds: format({ ...LONG, ...SECONDS }),
  formatShortDateTime: format({ ...SHORT, ...CLOCK }),
  formatShortDateTimeWithYear: format({ year, ...SHORT, ...CLOCK }),
};
