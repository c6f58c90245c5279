// Every result here is provisional: the browser has its own clock, and its times stop at the millisecond.
import { own } from '../../input/values';
import { signed } from '../python/signature';
import {
  Float,
  isString,
  isTruthy,
  needNumber,
  needString,
  PyObject,
  type Callable,
  type Value,
} from '../python/values';
import { doubt, giveUp, need, spend, world } from '../run';
import { toFloat } from './numbers';

const DAY = 86_400_000;
const pad = (number: number) => String(number).padStart(2, '0');
const method = (result: () => Value) => signed('', result);

class TimeDelta extends PyObject {
  constructor(override readonly magnitude: number) {
    super();
    doubt();
  }

  attribute(name: string): Value {
    const days = Math.floor(this.magnitude / DAY);
    if (name === 'days') return days;
    if (name === 'seconds') return Math.floor((this.magnitude - days * DAY) / 1000);
    if (name === 'total_seconds') return method(() => new Float(this.magnitude / 1000));
    return giveUp();
  }
}

let clock: { zone: string; format: Intl.DateTimeFormat } | undefined;

/** How far Home Assistant's zone is ahead of UTC at that moment. */
function localOffset(moment: number): number {
  const zone = world().config.time_zone;
  if (clock?.zone !== zone) {
    // Swedish writes times as ISO 8601 does.
    const format = new Intl.DateTimeFormat('sv', { timeZone: zone, dateStyle: 'short', timeStyle: 'medium' });
    clock = { zone, format };
  }
  spend(50);
  const wall = Date.parse(`${clock.format.format(moment).replace(' ', 'T')}Z`);
  const momentInWholeSeconds = Math.floor(moment / 1000) * 1000;
  return wall - momentInWholeSeconds;
}

/** The attribute that each code of `strftime` prints. */
const FORMAT_CODES: Record<string, string> = {
  '%Y': 'year',
  '%m': 'month',
  '%d': 'day',
  '%H': 'hour',
  '%M': 'minute',
  '%S': 'second',
};

export class DateTime extends PyObject {
  /** Its UTC fields show what a clock in the zone would. */
  private readonly wall: Date;

  constructor(
    override readonly magnitude: number,
    private readonly offset = localOffset(magnitude),
  ) {
    super();
    doubt();
    this.wall = new Date(magnitude + offset);
  }

  attribute(name: string): Value {
    const { wall } = this;
    // Python's week starts on Monday.
    const weekday = (wall.getUTCDay() + 6) % 7;
    const attributes: Record<string, Value> = {
      year: wall.getUTCFullYear(),
      month: wall.getUTCMonth() + 1,
      day: wall.getUTCDate(),
      hour: wall.getUTCHours(),
      minute: wall.getUTCMinutes(),
      second: wall.getUTCSeconds(),
      weekday: method(() => weekday),
      isoweekday: method(() => weekday + 1),
      timestamp: method(() => new Float(this.magnitude / 1000)),
      strftime: signed('format', (format) => this.format(needString(format))),
    };
    return own(attributes, name) ?? giveUp();
  }

  format(format: string): string {
    return format.replace(/%.?/g, (code) => {
      const name = own(FORMAT_CODES, code) ?? giveUp();
      return pad(needNumber(this.attribute(name)));
    });
  }

  override operate(operator: string, other: Value): Value {
    if (operator === '-' && other instanceof DateTime) return new TimeDelta(this.magnitude - other.magnitude);
    if (!(other instanceof TimeDelta)) giveUp();
    if (operator === '+') return new DateTime(this.magnitude + other.magnitude, this.offset);
    if (operator === '-') return new DateTime(this.magnitude - other.magnitude, this.offset);
    return giveUp();
  }
}

/** The offset depends on the moment that is being looked for, so it takes a first guess. */
function fromWallClock(wall: number): DateTime {
  const guess = wall - localOffset(wall);
  return new DateTime(wall - localOffset(guess));
}

/** `2024-12-31`, `2024-12-31 23:59` or `2024-12-31T23:59:00.5+01:00`. */
const ISO_TIME = /^(?<date>\d{4}-\d\d-\d\d)(?:[T ](?<time>\d\d:\d\d[:.\d]*)(?<zone>Z|[+-]\d\d:\d\d)?)?$/;

function parse(value: Value): DateTime | undefined {
  if (value instanceof DateTime) return value;
  const parts = isString(value) ? ISO_TIME.exec(value)?.groups : undefined;
  if (!parts) {
    // The server reads more forms.
    doubt();
    return undefined;
  }
  const { date, time = '00:00', zone } = parts;
  const wall = Date.parse(`${date}T${time}Z`);
  if (Number.isNaN(wall)) giveUp();
  if (!zone) return fromWallClock(wall);
  const moment = Date.parse(`${date}T${time}${zone}`);
  return new DateTime(moment, wall - moment);
}

/** In milliseconds, and in the order of `timedelta`'s parameters. */
const UNITS = {
  days: DAY,
  seconds: 1000,
  microseconds: 0.001,
  milliseconds: 1,
  minutes: 60_000,
  hours: 3_600_000,
  weeks: 7 * DAY,
};

const TIMEDELTA_SIGNATURE = Object.keys(UNITS)
  .map((unit) => `${unit}?`)
  .join(' ');

function timedelta(...amounts: Value[]): TimeDelta {
  const parts = Object.values(UNITS).map((unit, index) => unit * needNumber(amounts[index] ?? 0));
  return new TimeDelta(parts.reduce((sum, part) => sum + part, 0));
}

export const TIME_GLOBALS: Record<string, Callable> = {
  now: method(() => new DateTime(Date.now())),
  utcnow: method(() => new DateTime(Date.now(), 0)),
  timedelta: signed(TIMEDELTA_SIGNATURE, timedelta),
};

/** Both functions and filters. */
export const TIME_FUNCTIONS: Record<string, Callable> = {
  as_timestamp: signed('value default?', (value, fallback) => {
    const time = parse(value);
    return time ? new Float(time.magnitude / 1000) : need(fallback);
  }),
  as_datetime: signed('value default?', (value, fallback) => {
    const seconds = toFloat(value);
    if (seconds !== undefined) return new DateTime(seconds * 1000, 0);
    const time = parse(value);
    if (time) return time;
    return isString(value) ? (fallback ?? null) : need(fallback);
  }),
  as_local: signed('value', (value) => (value instanceof DateTime ? new DateTime(value.magnitude) : giveUp())),
  today_at: signed('time_str?', (time = '00:00') => {
    const today = new DateTime(Date.now()).format('%Y-%m-%d');
    const withTwoDigitHour = needString(time).replace(/^\d:/, '0$&');
    return parse(`${today}T${withTwoDigitHour}`) ?? giveUp();
  }),
};

export const timestampCustom = signed(
  'value date_format? local?',
  (value, format = '%Y-%m-%d %H:%M:%S', local = true) =>
    new DateTime(needNumber(value) * 1000, isTruthy(local) ? undefined : 0).format(needString(format)),
);
