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
  const format = formats.get(key) ?? new Intl.DateTimeFormat(language, options);
  formats.set(key, format);
  return format;
}

function usesAmPm({ time_format, language }: HomeAssistant['locale']): boolean | undefined {
  if (time_format !== 'language' && time_format !== 'system') return time_format === '12';
  return formatFor(time_format === 'system' ? undefined : language, CLOCK).resolvedOptions().hour12;
}

const zoneOf = ({ locale, config }: HomeAssistant) => (locale.time_zone === 'server' ? config.time_zone : undefined);

const hoursOf = ({ locale }: HomeAssistant): Options =>
  usesAmPm(locale) ? { hour: 'numeric', hourCycle: 'h12' } : { hourCycle: 'h23' };

function format(options: Options): DateFormatter {
  return (hass, date) => {
    const hours = options.hour ? hoursOf(hass) : {};
    return formatFor(hass.locale.language, { ...options, ...hours, timeZone: zoneOf(hass) }).format(date);
  };
}

const formatTime = format({ ...CLOCK, hour: 'numeric' });

const FIELDS_IN_ORDER: Record<string, Intl.DateTimeFormatPartTypes[]> = {
  DMY: ['day', 'month', 'year'],
  MDY: ['month', 'day', 'year'],
  YMD: ['year', 'month', 'day'],
};

/** Deals the three numbers, in this order, into the language's own punctuation. */
function inOrder(parts: Intl.DateTimeFormatPart[], order: Intl.DateTimeFormatPartTypes[] = []): string {
  const waiting = [...order];
  let text = '';
  for (const part of parts) {
    const wanted = part.type === 'literal' ? undefined : waiting.shift();
    text += (parts.find(({ type }) => type === wanted) ?? part).value;
  }
  return text;
}

const NARROW_SPACE = /\u202f/g;

const formatDateNumeric: DateFormatter = (hass, date) => {
  const { date_format: order, language } = hass.locale;
  const options: Options = { year, month: 'numeric', day, timeZone: zoneOf(hass) };
  const parts = formatFor(order === 'system' ? undefined : language, options).formatToParts(date);
  return inOrder(parts, FIELDS_IN_ORDER[order]).replace(NARROW_SPACE, ' ');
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
