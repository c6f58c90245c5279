import parse from 'parse-duration';
import { asNumber, isMap, type PlainMap } from './values';

/** What a number without a unit counts. */
export type BareUnit = 'milliseconds' | 'seconds';

/** Timers fire at once when asked to wait longer than this. */
const LONGEST_WAIT = 2 ** 31 - 1;

/** `1:30` is an hour and a half, as in Home Assistant's scripts. `0:00:01.5` has seconds too. */
const CLOCK = /^(?<sign>[-+]?)(?<hours>\d+):(?<minutes>\d+)(?::(?<seconds>\d+(?:\.\d*)?))?$/;
/** `5s`, or `2 minutes`. */
const NUMBER_WITH_UNIT = /\d\.?\s*\p{L}/u;
/** `1,000`, `1_000` or `1 000`. */
const THOUSANDS = /^\d{1,3}(?:[,_ ]\d{3})+$/;
/** The comma of `1,5 s`, and not that of `1,500 ms`. */
const DECIMAL_COMMA = /(?<whole>\d),(?<fraction>\d\d?)(?!\d)/g;

export const durationSpellings = (bare: BareUnit): string => `${bare}, or a time such as 5s or "00:00:05"`;

function fromMap(amounts: PlainMap): number | undefined {
  let total: number | undefined;
  for (const [unit, written] of Object.entries(amounts)) {
    const amount = asNumber(written ?? 0);
    const length = parse(`1 ${unit}`);
    if (amount === undefined || !length) return undefined;
    total = (total ?? 0) + amount * length;
  }
  return total;
}

/** In milliseconds, the spellings that Home Assistant's scripts use: a clock's, and `{minutes: 1, seconds: 30}`. */
export function asTimePeriod(value: unknown): number | undefined {
  if (isMap(value)) return fromMap(value);
  const clock = typeof value === 'string' ? CLOCK.exec(value.trim())?.groups : undefined;
  if (!clock) return undefined;
  const { sign, ...amounts } = clock;
  const length = fromMap(amounts) ?? 0;
  return sign === '-' ? -length : length;
}

function fromWords(value: unknown): number | undefined {
  if (typeof value !== 'string' || !NUMBER_WITH_UNIT.test(value)) return undefined;
  return parse(value.replace(DECIMAL_COMMA, '$<whole>.$<fraction>')) ?? undefined;
}

function asBareNumber(value: unknown): number | undefined {
  const hasSeparators = typeof value === 'string' && THOUSANDS.test(value);
  return asNumber(hasSeparators ? value.replace(/\D/g, '') : value);
}

/** Any spelling of a duration, in milliseconds that a timer can wait. Undefined if it cannot be read. */
export function asMilliseconds(value: unknown, bare: BareUnit = 'milliseconds'): number | undefined {
  const number = asBareNumber(value);
  const scale = bare === 'seconds' ? 1000 : 1;
  const length = number === undefined ? (asTimePeriod(value) ?? fromWords(value)) : number * scale;
  return length === undefined ? undefined : Math.min(length, LONGEST_WAIT);
}

/** An empty key, or the `false` that YAML makes of `off` and `no`. */
export const isNoDuration = (value: unknown): boolean =>
  value === undefined || value === null || value === '' || value === false;
