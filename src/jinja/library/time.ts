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
import { doubt, giveUp, run, spend } from '../run';
import { orDefault, toFloat } from './numbers';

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
    const seconds = Math.floor((this.magnitude - days * DAY) / 1000);
    return (
      own<Value>({ days, seconds, total_seconds: method(() => new Float(this.magnitude / 1000)) }, name) ?? giveUp()
    );
  }
}

let clock: { zone: string; format: Intl.DateTimeFormat } | undefined;

/** How far Home Assistant's zone is ahead of UTC at that moment. */
function localOffset(moment: number): number {
  const zone = run.hass.config.time_zone;
  // Swedish writes times as ISO 8601 does.
  if (clock?.zone !== zone)
    clock = {
      zone,
      format: new Intl.DateTimeFormat('sv', { timeZone: zone, dateStyle: 'short', timeStyle: 'medium' }),
    };
  spend(50);
  return Date.parse(`${clock.format.format(moment).replace(' ', 'T')}Z`) - Math.floor(moment / 1000) * 1000;
}

export class DateTime extends PyObject {
  private readonly wall: Date;

  constructor(
    override readonly magnitude: number,
    private readonly offset = localOffset(magnitude),
  ) {
    super();
    this.wall = new Date(doubt(magnitude) + offset);
  }

  attribute(name: string): Value {
    const { wall } = this;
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
    const fields: Record<string, string> = { Y: 'year', m: 'month', d: 'day', H: 'hour', M: 'minute', S: 'second' };
    return format.replace(/%(.?)/g, (_, code: string) => pad(this.attribute(own(fields, code) ?? giveUp()) as number));
  }

  override operate(operator: string, other: Value): Value {
    if (operator === '-' && other instanceof DateTime) return new TimeDelta(this.magnitude - other.magnitude);
    const sign = own({ '+': 1, '-': -1 }, operator) ?? giveUp();
    return other instanceof TimeDelta ? new DateTime(this.magnitude + sign * other.magnitude, this.offset) : giveUp();
  }
}

function fromWallClock(wall: number): DateTime {
  return new DateTime(wall - localOffset(wall - localOffset(wall)));
}

function parse(value: Value): DateTime | undefined {
  if (value instanceof DateTime) return value;
  const found = isString(value) && /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d[:.\d]*)(Z|[+-]\d\d:\d\d)?)?$/.exec(value);
  if (!found) return doubt(undefined);
  const [, date, time = '00:00', zone] = found;
  const [wall, moment] = ['Z', zone].map((suffix) => Date.parse(`${date}T${time}${suffix}`)) as [number, number];
  if (Number.isNaN(wall)) giveUp();
  return zone ? new DateTime(moment, wall - moment) : fromWallClock(wall);
}

const UNITS = {
  days: DAY,
  seconds: 1000,
  microseconds: 0.001,
  milliseconds: 1,
  minutes: 60_000,
  hours: 3_600_000,
  weeks: 7 * DAY,
};

export const TIME_GLOBALS: Record<string, Callable> = {
  now: method(() => new DateTime(Date.now())),
  utcnow: method(() => new DateTime(Date.now(), 0)),
  timedelta: signed(
    `${Object.keys(UNITS).join('? ')}?`,
    (...amounts) =>
      new TimeDelta(Object.values(UNITS).reduce((sum, unit, index) => sum + unit * needNumber(amounts[index] ?? 0), 0)),
  ),
};

/** Both functions and filters. */
export const TIME_FUNCTIONS: Record<string, Callable> = {
  as_timestamp: signed('value default?', (value, fallback) => {
    const time = parse(value);
    return time ? new Float(time.magnitude / 1000) : orDefault(fallback);
  }),
  as_datetime: signed('value default?', (value, fallback) => {
    const seconds = toFloat(value);
    if (seconds !== undefined) return new DateTime(seconds * 1000, 0);
    return parse(value) ?? (isString(value) ? (fallback ?? null) : orDefault(fallback));
  }),
  as_local: signed('value', (value) => (value instanceof DateTime ? new DateTime(value.magnitude) : giveUp())),
  today_at: signed('time_str?', (time = '00:00') => {
    const today = new DateTime(Date.now()).format('%Y-%m-%d');
    return parse(`${today}T${needString(time).replace(/^\d:/, '0$&')}`) ?? giveUp();
  }),
};

export const timestampCustom = signed(
  'value date_format? local?',
  (value, format = '%Y-%m-%d %H:%M:%S', local = true) =>
    new DateTime(needNumber(value) * 1000, isTruthy(local) ? undefined : 0).format(needString(format)),
);
