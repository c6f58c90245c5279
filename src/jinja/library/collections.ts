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
import { doubt, giveUp, need } from '../run';
import { TESTS } from './tests';

/** Follows a path such as `attributes.rgb_color.0`. */
function follow(item: Value, path: Value = null, fallback: Value = null): Value {
  if (path === null) return item;
  let value = item;
  for (const step of needString(path).split('.')) {
    value = itemOf(value, /^\d+$/.test(step) ? Number(step) : step);
    if (value === UNDEFINED && fallback !== null) value = fallback;
  }
  return value;
}

/** Jinja compares text without regard to case. */
function sortKey(item: Value, path?: Value): Value {
  const hasSeveralKeys = isString(path) && path.includes(',');
  if (hasSeveralKeys) giveUp();
  const key = follow(item, path);
  return isString(key) ? plain(key).toLowerCase() : key;
}

/** For the filters that Python cannot use on a generator. */
const settled = (value: Value) => (value instanceof Generator ? giveUp() : listOf(value));

export function extreme(which: 'min' | 'max', items: Value[]): Value {
  if (items.length === 0) return UNDEFINED;
  return items.reduce((best, item) => {
    const difference = order(sortKey(item), sortKey(best));
    const isBetter = which === 'min' ? difference < 0 : difference > 0;
    return isBetter ? item : best;
  });
}

function unique(items: Value): Value {
  const firstByKey = new Map<unknown, Value>();
  for (const item of listOf(items)) {
    const key = toKey(sortKey(item));
    if (!firstByKey.has(key)) firstByKey.set(key, item);
  }
  return new Generator([...firstByKey.values()]);
}

/** Without a test, `select` goes by the item itself. */
const itself: Callable = ([value]) => need(value);

/** `select` and its three kin. `keep` is the outcome of the test that lets an item through. */
function selector({ keep, byAttribute }: { keep: boolean; byAttribute: boolean }): Callable {
  return ([items, ...args], keywords) => {
    const path = byAttribute ? needString(need(args.shift())) : null;
    const [name, ...testArgs] = args;
    const test = name === undefined ? itself : need(own(TESTS, needString(name)));
    const passes = (item: Value) => isTruthy(test([follow(item, path), ...testArgs], keywords));
    return new Generator(listOf(need(items)).filter((item) => passes(item) === keep));
  };
}

const length = signed('_', (value) => (value instanceof Dict ? value.entries.size : settled(value).length));

export const COLLECTION_FILTERS: Record<string, Callable> = {
  length,
  count: length,
  list: signed('_', listOf),
  first: signed('_', (items) => orUndefined(listOf(items)[0])),
  last: signed('_', (items) => orUndefined(settled(items).slice(-1)[0])),
  min: signed('_', (items) => extreme('min', listOf(items))),
  max: signed('_', (items) => extreme('max', listOf(items))),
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
    const direction = reverse ? -1 : 1;
    keyed.sort((left, right) => direction * order(left.key, right.key));
    return keyed.map(({ item }) => item);
  }),
  unique: signed('_', unique),
  select: selector({ keep: true, byAttribute: false }),
  reject: selector({ keep: false, byAttribute: false }),
  selectattr: selector({ keep: true, byAttribute: true }),
  rejectattr: selector({ keep: false, byAttribute: true }),
};

const mapAttribute = signed(
  '_ attribute default?',
  (items, path, fallback) => new Generator(listOf(items).map((item) => follow(item, path, fallback))),
);

/** The filter `map`, which takes the name of any other filter, or `attribute=`. */
export function mapWith(filterNamed: (name: string) => Callable): Callable {
  return ([items, name, ...args], keywords) => {
    if (name === undefined) return mapAttribute([need(items)], keywords);
    const filter = filterNamed(needString(name));
    return new Generator(listOf(need(items)).map((item) => filter([item, ...args], keywords)));
  };
}
