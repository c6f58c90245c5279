import { own } from '../../input/values';
import { percentFormat } from '../python/format';
import { stripped } from '../python/methods';
import { signed, variadic } from '../python/signature';
import { capitalize, plain, replace, str } from '../python/text';
import { Float, Generator, isTruthy, listOf, needInt, UNDEFINED, type Callable, type Value } from '../python/values';
import { giveUp, need, spend } from '../run';
import { COLLECTION_FILTERS, extreme, mapWith } from './collections';
import { NUMBER_FILTERS, NUMBER_FUNCTIONS } from './numbers';
import { Macro, Namespace } from './objects';
import { REGEX_FILTERS } from './regex';
import { allStates, STATE_FILTERS, STATE_TESTS } from './states';
import { containsTest } from './tests';
import { TIME_FUNCTIONS, TIME_GLOBALS, timestampCustom } from './time';

/** The function gives whatever the macro last passed to its parameter `returns`. */
function asFunction(macro: Value): Callable {
  if (!(macro instanceof Macro)) giveUp();
  return (args, keywords) => {
    if (keywords.has('returns')) giveUp();
    let result: Value = null;
    const returns = signed('value', (value) => {
      result = value;
      return value;
    });
    macro.call(args, new Map(keywords).set('returns', returns));
    return result;
  };
}

/** `range(stop)`, or `range(start, stop, step)`. */
function range(first: Value, second?: Value, third: Value = 1): Value {
  const start = second === undefined ? 0 : needInt(first);
  const stop = needInt(second === undefined ? first : second);
  const step = needInt(third);
  if (step === 0) giveUp();
  const length = Math.max(0, Math.ceil((stop - start) / step));
  spend(length);
  return new Generator(Array.from({ length }, (_, index) => start + index * step));
}

/** As a function, it takes one list or several values. */
const extremeOf = (which: 'min' | 'max') =>
  variadic((args) => extreme(which, args.length > 1 ? args : listOf(need(args[0]))));

/** For the filter `title`, a word begins after a space, a hyphen or an opening bracket. */
const TITLE_WORD = /[^-\s({[<]+/g;

const ofText = (change: (text: string) => string) => signed('_', (value) => change(str(value)));

const withDefault = signed('_ default_value? boolean?', (value, fallback = '', alsoFalse = false) =>
  value === UNDEFINED || (isTruthy(alsoFalse) && !isTruthy(value)) ? fallback : value,
);

const FUNCTIONS_AND_FILTERS: Record<string, Callable> = {
  ...NUMBER_FUNCTIONS,
  ...TIME_FUNCTIONS,
  ...STATE_FILTERS,
  as_function: signed('_', asFunction),
  iif: signed('value if_true? if_false? if_none?', (value, ifTrue = true, ifFalse = false, ifNone) => {
    if (value === null && ifNone !== undefined) return ifNone;
    return isTruthy(value) ? ifTrue : ifFalse;
  }),
};

export const GLOBALS: Record<string, Value> = {
  ...FUNCTIONS_AND_FILTERS,
  ...STATE_TESTS,
  ...TIME_GLOBALS,
  states: allStates,
  pi: new Float(Math.PI),
  min: extremeOf('min'),
  max: extremeOf('max'),
  range: signed('_ _? _?', range),
  namespace: (args, keywords) => (args.length ? giveUp() : new Namespace(new Map(keywords))),
};

export const FILTERS: Record<string, Callable> = {
  ...FUNCTIONS_AND_FILTERS,
  ...NUMBER_FILTERS,
  ...COLLECTION_FILTERS,
  ...REGEX_FILTERS,
  timestamp_custom: timestampCustom,
  contains: containsTest,
  map: mapWith((name) => own(FILTERS, name) ?? giveUp()),
  default: withDefault,
  d: withDefault,
  string: ofText((text) => text),
  lower: ofText((text) => plain(text).toLowerCase()),
  upper: ofText((text) => plain(text).toUpperCase()),
  capitalize: ofText(capitalize),
  title: ofText((text) => plain(text).replace(TITLE_WORD, capitalize)),
  trim: signed('_ chars?', (value, characters) => stripped(str(value), 'both', characters)),
  replace: signed('_ old new count?', (value, old, next, count) =>
    replace(str(value), str(old), str(next), needInt(count ?? -1)),
  ),
  format: variadic(([format, ...values]) => percentFormat(str(need(format)), values)),
};
