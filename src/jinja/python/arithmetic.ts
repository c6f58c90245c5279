import { doubt, giveUp, spendOnLength } from '../run';
import { percentFormat } from './format';
import { joinTexts, str } from './text';
import { Float, int, isString, needInt, needNumber, PyObject, Tuple, type Value } from './values';

const zeroWithSignOf = (number: number) => 0 * number;

/** Whether JavaScript's remainder has another sign than the divisor, which Python's never has. */
const hasWrongSign = (rest: number, divisor: number) => (rest < 0 && divisor > 0) || (rest > 0 && divisor < 0);

function modulo(dividend: number, divisor: number): number {
  if (divisor === 0) giveUp();
  const rest = dividend % divisor;
  if (rest === 0) return zeroWithSignOf(divisor);
  return hasWrongSign(rest, divisor) ? rest + divisor : rest;
}

/** From the remainder, as Python does: `1 // 0.1` is 9. */
function floorDivide(dividend: number, divisor: number): number {
  if (divisor === 0) giveUp();
  const rest = dividend % divisor;
  let quotient = (dividend - rest) / divisor;
  if (hasWrongSign(rest, divisor)) quotient -= 1;
  if (quotient === 0) return zeroWithSignOf(dividend / divisor);
  const whole = Math.floor(quotient);
  return quotient - whole > 0.5 ? whole + 1 : whole;
}

const NUMERIC: Record<string, (left: number, right: number) => number> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '//': floorDivide,
  '%': modulo,
  // Jinja groups `-2 ** x` one way for constants and another for variables.
  '**': (base, exponent) => (base < 0 || Object.is(base, -0) ? giveUp() : base ** exponent),
};

const isSureFloat = (value: Value) => value instanceof Float && !value.mayBeInt;

function numeric(operator: string, left: Value, right: Value): Value {
  const compute = NUMERIC[operator] ?? giveUp();
  const result = compute(needNumber(left), needNumber(right));
  const isFloat =
    operator === '/' || isSureFloat(left) || isSureFloat(right) || (operator === '**' && needNumber(right) < 0);
  // The last digit of a power is the maths library's choice.
  if (operator === '**' && (isFloat || result > 2 ** 32)) doubt();
  if (isFloat) return new Float(result);
  if (!(left instanceof Float || right instanceof Float)) return int(result);
  // One side may be an int or a float, and so may the result. Only a float has a negative zero.
  if (Object.is(result, -0)) doubt();
  return new Float(int(result), true);
}

function repeat(value: string | Value[], times: Value): Value {
  const wanted = Math.max(0, needInt(times));
  // An empty list costs nothing below, so it must not be repeated a billion times.
  const count = value.length > 0 ? wanted : 0;
  spendOnLength(value.length * count);
  return isString(value) ? value.repeat(count) : Array.from({ length: count }, () => value).flatMap((items) => items);
}

export function operate(operator: string, left: Value, right: Value): Value {
  if (operator === '~') return joinTexts([str(left), str(right)], '');
  if (left instanceof PyObject) return left.operate?.(operator, right) ?? giveUp();
  if (operator === '+' && isString(left) && isString(right)) return joinTexts([left, right], '');
  if (operator === '+' && Array.isArray(left) && Array.isArray(right)) {
    spendOnLength(left.length + right.length);
    return [...left, ...right];
  }
  if (operator === '*' && (isString(left) || Array.isArray(left))) return repeat(left, right);
  if (operator === '%' && isString(left)) return percentFormat(left, right instanceof Tuple ? right.items : [right]);
  return numeric(operator, left, right);
}
