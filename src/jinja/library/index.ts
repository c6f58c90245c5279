import { own } from '../../input/values';
import { orUndefined } from '../python/access';
import { percentFormat } from '../python/format';
import { stripped } from '../python/methods';
import { signed, variadic } from '../python/signature';
import { capitalize, plain, replace, str } from '../python/text';
import {
  Float,
  Generator,
  isTruthy,
  listOf,
  needInt,
  PyObject,
  UNDEFINED,
  type Callable,
  type Keywords,
  type Value,
} from '../python/values';
import { giveUp, spend } from '../run';
import { COLLECTION_FILTERS, extreme, mapWith } from './collections';
import { NUMBER_FILTERS, NUMBER_FUNCTIONS } from './numbers';
import { REGEX_FILTERS } from './regex';
import { allStates, STATE_FILTERS, STATE_TESTS } from './states';
import { containsTest } from './tests';
import { TIME_FUNCTIONS, TIME_GLOBALS, timestampCustom } from './time';

export class Namespace extends PyObject {
  constructor(readonly values: Keywords) {
    super();
  }

  attribute(name: string): Value {
    return orUndefined(this.values.get(name));
  }
}

export class Macro extends PyObject {
  constructor(override call: Callable) {
    super();
  }

  attribute(): Value {
    return giveUp();
  }
}

function asFunction(macro: Value): Callable {
  if (!(macro instanceof Macro)) giveUp();
  return (args, keywords) => {
    let result: Value = null;
    const returns = signed('value', (value) => (result = value));
    macro.call(args, new Map(keywords.has('returns') ? giveUp() : keywords).set('returns', returns));
    return result;
  };
}

function range(...bounds: Value[]): Value {
  const [start, stop, step = 1] = (bounds.length === 1 ? [0, ...bounds] : bounds).map(needInt) as [
    number,
    number,
    number?,
  ];
  const length = Math.max(0, Math.ceil((stop - start) / (step || giveUp())));
  spend(length);
  return new Generator(Array.from({ length }, (_, index) => start + index * step));
}

const extremeOf = (sign: number) => variadic((args) => extreme(args.length > 1 ? args : listOf(args[0] ?? null), sign));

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
  min: extremeOf(-1),
  max: extremeOf(1),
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
  title: ofText((text) => plain(text).replace(/[^-\s({[<]+/g, capitalize)),
  trim: signed('_ chars?', (value, characters) => stripped(str(value), 'both', characters)),
  replace: signed('_ old new count?', (value, old, next, count) =>
    replace(str(value), str(old), str(next), needInt(count ?? -1)),
  ),
  format: variadic(([format, ...values]) => percentFormat(str(format as Value), values)),
};
