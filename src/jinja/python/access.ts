import { giveUp } from '../run';
import { methodOf } from './methods';
import {
  Dict,
  isString,
  listOf,
  needInt,
  PyObject,
  sequenceOf,
  Tuple,
  UNDEFINED,
  type Keywords,
  type Value,
} from './values';

/** The names that a dict has by itself, and which so hide its entries. */
const DICT_ATTRIBUTES = /^(?:_.*|clear|copy|fromkeys|get|items|keys|pop|popitem|setdefault|update|values|as_dict)$/;

/** `value.name`: an attribute first, then an item. */
export function attributeOf(value: Value, name: string): Value {
  if (value instanceof Dict && !DICT_ATTRIBUTES.test(name)) return orUndefined(value.get(name));
  if (name.startsWith('_')) giveUp();
  if (value === null) return UNDEFINED;
  return value instanceof PyObject ? value.attribute(name) : methodOf(value, name);
}

export const orUndefined = (value: Value | undefined): Value => (value === undefined ? UNDEFINED : value);

const indexable = (value: Value) => (isString(value) ? listOf(value) : (sequenceOf(value) ?? giveUp()));

/** `value[key]`: an item first, then an attribute. */
export function itemOf(value: Value, key: Value): Value {
  const entry = value instanceof Dict ? value.get(key) : undefined;
  if (entry !== undefined) return entry;
  if (isString(key)) return attributeOf(value, key);
  if (value === null || value instanceof Dict) return UNDEFINED;
  const items = indexable(value);
  const index = needInt(key);
  return orUndefined(items[index < 0 ? index + items.length : index]);
}

export function sliceOf(value: Value, bounds: Value[]): Value {
  const [start, stop, step = 1] = bounds.map((bound) => (bound === null ? undefined : needInt(bound)));
  // Of the slices that go backwards, only `[::-1]` is known here.
  const isReversal = step === -1 && start === undefined && stop === undefined;
  if (step < 1 && !isReversal) giveUp();
  const span = indexable(value).slice(start, stop);
  const items = isReversal ? span.reverse() : span.filter((_, index) => index % step === 0);
  if (isString(value)) return items.join('');
  return value instanceof Tuple ? new Tuple(items) : items;
}

export function call(callee: Value, args: Value[], keywords: Keywords): Value {
  const callable = callee instanceof PyObject ? callee.call : callee;
  return typeof callable === 'function' ? callable(args, keywords) : giveUp();
}
