import { operate } from '../python/arithmetic';
import { signed } from '../python/signature';
import { fixed, plain } from '../python/text';
import {
  Float,
  int,
  isNumeric,
  isString,
  needInt,
  needNumber,
  UNDEFINED,
  type Callable,
  type Value,
} from '../python/values';
import { doubt, giveUp, need } from '../run';

/** `-1.5`, `.5` or `1e3`. */
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
/** What only Python may take for a number: `nan`, `inf` or `1_000`. */
const PYTHON_ONLY = /^[+-]?(?:nan|inf|infinity|[\d_.e+-]*\d_\d[\d_.e+-]*)$/i;

const TRUE_WORDS = ['1', 'true', 'yes', 'on', 'enable'];
const FALSE_WORDS = ['0', 'false', 'no', 'off', 'disable'];

/** Python's `float()`, or undefined where that fails in the way that a default covers. */
export function toFloat(value: Value): number | undefined {
  if (isNumeric(value)) return needNumber(value);
  if (value === UNDEFINED) giveUp();
  if (!isString(value)) return undefined;
  const text = plain(value).trim();
  if (PYTHON_ONLY.test(text)) giveUp();
  if (!DECIMAL.test(text)) return undefined;
  const number = Number(text);
  return Number.isFinite(number) ? number : giveUp();
}

function withFloat(value: Value, fallback: Value | undefined, use: (number: number) => Value): Value {
  const number = toFloat(value);
  return number === undefined ? need(fallback) : use(number);
}

function round(number: number, digits: number, method: Value): Value {
  if (digits < 0 || digits > 15) giveUp();
  const scale = Number(`1e${digits}`);
  let rounded = Number(fixed(number, digits));
  if (method === 'ceil' || method === 'floor') rounded = int(Math[method](number * scale)) / scale;
  if (method === 'half') rounded = int(Number(fixed(number * 2, 0))) / 2;
  return digits ? new Float(rounded) : int(Math.trunc(rounded));
}

const withAmount = (operator: string) =>
  signed('value amount default?', (value, amount, fallback) =>
    withFloat(value, fallback, (number) => operate(operator, new Float(number), amount)),
  );

const real = (compute: (number: number) => number) =>
  signed('value default?', (value, fallback) => withFloat(value, fallback, (number) => new Float(compute(number))));

/** For a function whose last digit is the maths library's choice. */
const approximate = (compute: (number: number) => number) =>
  real((number) => {
    doubt();
    return compute(number);
  });

export const isNumber = signed('value', (value) => toFloat(value) !== undefined);

/** Both functions and filters. */
export const NUMBER_FUNCTIONS: Record<string, Callable> = {
  float: real((number) => number),
  sqrt: real(Math.sqrt),
  sin: approximate(Math.sin),
  cos: approximate(Math.cos),
  is_number: isNumber,
  int: signed('value default? base?', (value, fallback, base = 10) => {
    if (base === 16 && isString(value) && /^[\da-f]+$/i.test(value)) return int(parseInt(value, 16));
    return base === 10 ? withFloat(value, fallback, (number) => int(Math.trunc(number))) : giveUp();
  }),
  bool: signed('value default?', (value, fallback) => {
    if (isNumeric(value)) return needNumber(value) !== 0;
    const word = isString(value) ? plain(value).trim().toLowerCase() : '';
    if (TRUE_WORDS.includes(word)) return true;
    return FALSE_WORDS.includes(word) ? false : need(fallback);
  }),
  clamp: signed('value min_value max_value', (given, min, max) => {
    const value = need(toFloat(given));
    const low = need(toFloat(min));
    const high = need(toFloat(max));
    // Unlike `Math.min` and `Math.max`, this picks the same of two zeros as Python does.
    const capped = value < high ? value : high;
    return new Float(capped > low ? capped : low);
  }),
};

export const NUMBER_FILTERS: Record<string, Callable> = {
  round: signed('value precision? method? default?', (value, precision = 0, method = 'common', fallback) => {
    const digits = needInt(precision);
    return withFloat(value, fallback, (number) => round(number, digits, method));
  }),
  abs: signed('_', (value) =>
    value instanceof Float ? new Float(Math.abs(value.value), value.mayBeInt) : Math.abs(needNumber(value)),
  ),
  add: withAmount('+'),
  multiply: withAmount('*'),
};
