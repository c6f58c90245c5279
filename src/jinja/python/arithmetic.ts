import { doubt, giveUp, spendOnLength } from '../run';
import { percentFormat } from './format';
import { joinTexts, str } from './text';
import { Float, int, isString, needInt, needNumber, PyObject, Tuple, type Value } from './values';

/** The remainder has the sign of the divisor. */
function modulo(a: number, b: number): number {
  const rest = a % (b || giveUp());
  return rest === 0 ? 0 * b : rest < 0 !== b < 0 ? rest + b : rest;
}

/** From the remainder, as Python does: `1 // 0.1` is 9. */
function floorDivide(a: number, b: number): number {
  const rest = a % (b || giveUp());
  const quotient = (a - rest) / b - Number(rest !== 0 && rest < 0 !== b < 0);
  if (!quotient) return 0 * (a / b);
  const whole = Math.floor(quotient);
  return quotient - whole > 0.5 ? whole + 1 : whole;
}

const NUMERIC: Record<string, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '//': floorDivide,
  '%': modulo,
  // Jinja groups `-2 ** x` one way for constants and another for variables.
  '**': (a, b) => (a < 0 || Object.is(a, -0) ? giveUp() : a ** b),
};

const isSureFloat = (value: Value) => value instanceof Float && !value.mayBeInt;

function numeric(operator: string, a: Value, b: Value): Value {
  const exponent = needNumber(b);
  const result = (NUMERIC[operator] ?? giveUp())(needNumber(a), exponent);
  const isFloat = operator === '/' || isSureFloat(a) || isSureFloat(b) || (operator === '**' && exponent < 0);
  // The last digit of a power is the maths library's choice.
  if (operator === '**' && (isFloat || result > 2 ** 32)) doubt();
  if (isFloat) return new Float(result);
  if (!(a instanceof Float || b instanceof Float)) return int(result);
  if (Object.is(result, -0)) doubt();
  return new Float(int(result), true);
}

function repeat(value: string | Value[], times: Value): Value {
  const count = value.length ? Math.max(0, needInt(times)) : 0 * needInt(times);
  spendOnLength(value.length * count);
  return isString(value) ? value.repeat(count) : Array.from({ length: count }, () => value).flatMap((items) => items);
}

export function operate(operator: string, a: Value, b: Value): Value {
  if (operator === '~') return joinTexts([str(a), str(b)], '');
  if (a instanceof PyObject) return a.operate?.(operator, b) ?? giveUp();
  if (operator === '+' && isString(a) && isString(b)) return joinTexts([a, b], '');
  if (operator === '+' && Array.isArray(a) && Array.isArray(b)) {
    spendOnLength(a.length + b.length);
    return [...a, ...b];
  }
  if (operator === '*' && (isString(a) || Array.isArray(a))) return repeat(a, b);
  if (operator === '%' && isString(a)) return percentFormat(a, b instanceof Tuple ? b.items : [b]);
  return numeric(operator, a, b);
}
