import { strip, type Sides } from '../../input/strip';
import { own } from '../../input/values';
import { giveUp, need } from '../run';
import { equals } from './compare';
import { braceFormat } from './format';
import { signed, variadic } from './signature';
import { capitalize, joinTexts, plain, replace, splitAtMost } from './text';
import {
  Dict,
  Generator,
  isString,
  listOf,
  needInt,
  needString,
  sequenceOf,
  Tuple,
  type Callable,
  type Value,
} from './values';

type Methods<Self> = Record<string, (self: Self) => Callable>;

export const stripped = (text: string, sides: Sides, characters: Value = null): string =>
  strip(text, sides, characters === null ? undefined : plain(needString(characters)));

const stripper = (sides: Sides) => (text: string) => signed('_?', (characters) => stripped(text, sides, characters));

const affixTest = (method: 'startsWith' | 'endsWith') => (text: string) =>
  signed('_', (affixes) =>
    (affixes instanceof Tuple ? affixes.items : [affixes]).some((affix) => text[method](needString(affix))),
  );

function split(text: string, separator: Value = null, limit: Value = -1): string[] {
  const most = needInt(limit);
  if (separator === null) return most < 0 ? (plain(text).match(/\S+/g) ?? []) : giveUp();
  if (separator === '') giveUp();
  return splitAtMost(text, needString(separator), most);
}

const STRING: Methods<string> = {
  lower: (text) => signed('', () => plain(text).toLowerCase()),
  upper: (text) => signed('', () => plain(text).toUpperCase()),
  capitalize: (text) => signed('', () => capitalize(text)),
  title: (text) => signed('', () => plain(text).replace(/[a-z]+/gi, capitalize)),
  isdigit: (text) => signed('', () => /^\d+$/.test(plain(text))),
  strip: stripper('both'),
  lstrip: stripper('start'),
  rstrip: stripper('end'),
  startswith: affixTest('startsWith'),
  endswith: affixTest('endsWith'),
  split: (text) => signed('sep? maxsplit?', (separator, limit) => split(text, separator, limit)),
  find: (text) => signed('_', (part) => plain(text).indexOf(needString(part))),
  replace: (text) =>
    signed('_ _ _?', (old, next, count = -1) => replace(text, needString(old), needString(next), needInt(count))),
  join: (text) => signed('_', (items) => joinTexts(listOf(items).map(needString), text)),
  format: (text) => variadic((values) => braceFormat(text, values)),
};

const view = (pick: (key: Value, value: Value) => Value) => (dict: Dict) =>
  signed('', () => new Generator(dict.keys().map((key) => pick(key, need(dict.get(key))))));

const DICT: Methods<Dict> = {
  get: (dict) =>
    signed('_ _?', (key, fallback = null) => {
      const value = dict.get(key);
      return value === undefined ? fallback : value;
    }),
  keys: view((key) => key),
  values: view((_, value) => value),
  items: view((key, value) => new Tuple([key, value])),
};

function indexOf(items: Value[], wanted: Value): number {
  const index = items.findIndex((item) => equals(item, wanted));
  return index < 0 ? giveUp() : index;
}

const SEQUENCE: Methods<Value[]> = {
  count: (items) => signed('_', (wanted) => items.filter((item) => equals(item, wanted)).length),
  index: (items) => signed('_', (wanted) => indexOf(items, wanted)),
};

function boundMethod<Self>(methods: Methods<Self>, name: string, self: Self): Callable {
  const method = own(methods, name) ?? giveUp();
  return method(self);
}

export function methodOf(value: Value, name: string): Callable {
  if (isString(value)) return boundMethod(STRING, name, value);
  if (value instanceof Dict) return boundMethod(DICT, name, value);
  return boundMethod(SEQUENCE, name, need(sequenceOf(value)));
}
