import { own } from '../../input/values';
import { itemOf, orUndefined, sliceOf } from '../python/access';
import { operate } from '../python/arithmetic';
import { order } from '../python/compare';
import { signed } from '../python/signature';
import { joinTexts, plain, str } from '../python/text';
import {
  Dict,
  Float,
  Generator,
  isString,
  isTruthy,
  listOf,
  needString,
  toKey,
  UNDEFINED,
  type Callable,
  type Value,
} from '../python/values';
import { doubt, giveUp } from '../run';
import { TESTS } from './tests';

/** Follows a path such as `attributes.rgb_color.0`. */
export function follow(item: Value, path: Value = null, fallback: Value = null): Value {
  if (path === null) return item;
  return needString(path)
    .split('.')
    .reduce((value: Value, step) => {
      const next = itemOf(value, /^\d+$/.test(step) ? Number(step) : step);
      return next === UNDEFINED && fallback !== null ? fallback : next;
    }, item);
}

/** Jinja compares text without regard to case. */
function sortKey(item: Value, path?: Value): Value {
  const key = isString(path) && path.includes(',') ? giveUp() : follow(item, path);
  return isString(key) ? plain(key).toLowerCase() : key;
}

/** For the filters that Python cannot use on a generator. */
const settled = (value: Value) => (value instanceof Generator ? giveUp() : listOf(value));

export function extreme(items: Value[], sign: number): Value {
  return items.length
    ? items.reduce((best, item) => (sign * order(sortKey(item), sortKey(best)) > 0 ? item : best))
    : UNDEFINED;
}

const selector =
  (keep: boolean, byAttribute: boolean): Callable =>
  ([items, ...args], keywords) => {
    const path = byAttribute ? needString(args.shift() ?? null) : null;
    const [name, ...testArgs] = args;
    const test = name === undefined ? ([value]: Value[]) => value as Value : (own(TESTS, needString(name)) ?? giveUp());
    return new Generator(
      listOf(items as Value).filter((item) => isTruthy(test([follow(item, path), ...testArgs], keywords)) === keep),
    );
  };

const length = signed('_', (value) => (value instanceof Dict ? value.entries.size : settled(value).length));

export const COLLECTION_FILTERS: Record<string, Callable> = {
  length,
  count: length,
  list: signed('_', listOf),
  first: signed('_', (items) => orUndefined(listOf(items)[0])),
  last: signed('_', (items) => orUndefined(settled(items).slice(-1)[0])),
  min: signed('_', (items) => extreme(listOf(items), -1)),
  max: signed('_', (items) => extreme(listOf(items), 1)),
  join: signed('_ d? attribute?', (items, separator = '', path) =>
    joinTexts(
      listOf(items).map((item) => str(follow(item, path))),
      str(separator),
    ),
  ),
  reverse: signed('_', (items) =>
    isString(items) ? sliceOf(items, [null, null, -1]) : new Generator([...settled(items)].reverse()),
  ),
  sum: signed('_ attribute?', (items, path) => {
    const terms = listOf(items).map((item) => follow(item, path));
    // Python makes up for the rounding of each addition.
    if (terms.length > 2 && terms.some((term) => term instanceof Float && !term.mayBeInt)) doubt();
    return terms.reduce((sum: Value, term) => operate('+', sum, term), 0);
  }),
  sort: signed('_ reverse? case_sensitive? attribute?', (items, reverse = false, caseSensitive = false, path) => {
    if (isTruthy(caseSensitive) || typeof reverse !== 'boolean') giveUp();
    const keyed = listOf(items).map((item) => ({ item, key: sortKey(item, path) }));
    return keyed.sort((a, b) => (reverse ? -1 : 1) * order(a.key, b.key)).map(({ item }) => item);
  }),
  unique: signed('_', (items) => {
    const seen = new Set();
    return new Generator(listOf(items).filter((item) => seen.size < seen.add(toKey(sortKey(item))).size));
  }),
  select: selector(true, false),
  reject: selector(false, false),
  selectattr: selector(true, true),
  rejectattr: selector(false, true),
};

const mapAttribute = signed(
  '_ attribute default?',
  (items, path, fallback) => new Generator(listOf(items).map((item) => follow(item, path, fallback))),
);

export const mapWith =
  (filterNamed: (name: string) => Callable): Callable =>
  ([items, name, ...args], keywords) => {
    if (name === undefined) return mapAttribute([items as Value], keywords);
    const filter = filterNamed(needString(name));
    return new Generator(listOf(items as Value).map((item) => filter([item, ...args], keywords)));
  };
