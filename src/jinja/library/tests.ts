import { operate } from '../python/arithmetic';
import { COMPARISONS, contains, equals } from '../python/compare';
import { signed } from '../python/signature';
import {
  Dict,
  Float,
  isNumeric,
  isString,
  needNumber,
  sequenceOf,
  UNDEFINED,
  type Callable,
  type Value,
} from '../python/values';
import { doubt, giveUp, need } from '../run';
import { isNumber } from './numbers';
import { match, search } from './regex';
import { STATE_TESTS } from './states';

const unary = (test: (value: Value) => boolean) => signed('_', test);
const binary = (operator: string) => signed('_ _', need(COMPARISONS[operator]));

function hasRemainder(value: Value, divisor: Value, remainder: number): boolean {
  // With a text, `%` would format it.
  needNumber(value);
  return equals(operate('%', value, divisor), remainder);
}

function isFloat(value: Value): boolean {
  if (!(value instanceof Float)) return false;
  if (value.mayBeInt) doubt();
  return !value.mayBeInt;
}

function isIterable(value: Value): boolean {
  if (value === null || isNumeric(value)) return false;
  return isString(value) || value instanceof Dict || sequenceOf(value) ? true : giveUp();
}

export const containsTest = signed('_ _', (container, item) =>
  container === null ? giveUp() : contains(container, item),
);

/** What may follow `is`, or be named in `select`. */
export const TESTS: Record<string, Callable> = {
  ...STATE_TESTS,
  ...Object.fromEntries(Object.keys(COMPARISONS).map((operator) => [operator, binary(operator)])),
  eq: binary('=='),
  equalto: binary('=='),
  ne: binary('!='),
  lt: binary('<'),
  le: binary('<='),
  gt: binary('>'),
  ge: binary('>='),
  defined: unary((value) => value !== UNDEFINED),
  undefined: unary((value) => value === UNDEFINED),
  none: unary((value) => value === null),
  true: unary((value) => value === true),
  false: unary((value) => value === false),
  boolean: unary((value) => typeof value === 'boolean'),
  string: unary(isString),
  number: unary(isNumeric),
  float: unary(isFloat),
  integer: unary((value) => typeof value === 'number' || (value instanceof Float && !isFloat(value))),
  mapping: unary((value) => value instanceof Dict),
  list: unary(Array.isArray),
  iterable: unary(isIterable),
  even: unary((value) => hasRemainder(value, 2, 0)),
  odd: unary((value) => hasRemainder(value, 2, 1)),
  divisibleby: signed('_ num', (value, divisor) => hasRemainder(value, divisor, 0)),
  is_number: isNumber,
  contains: containsTest,
  match,
  search,
};
