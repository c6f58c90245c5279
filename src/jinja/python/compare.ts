import { doubt, giveUp, need, spend } from '../run';
import {
  Dict,
  Generator,
  isNumeric,
  isString,
  listOf,
  needNumber,
  needString,
  PyObject,
  sequenceOf,
  toKey,
  UNDEFINED,
  type Value,
} from './values';

const sameClass = (left: Value, right: Value) =>
  typeof left === 'object' && typeof right === 'object' && left?.constructor === right?.constructor;

function sameEntries(left: Dict, right: Dict): boolean {
  if (left.entries.size !== right.entries.size) return false;
  return left.keys().every((key) => right.entries.has(key) && equals(need(left.get(key)), need(right.get(key))));
}

function sameItems(left: Value[], right: Value[]): boolean {
  return left.length === right.length && left.every((item, index) => equals(item, need(right[index])));
}

export function equals(left: Value, right: Value): boolean {
  spend(1);
  if (isNumeric(left) && isNumeric(right)) return needNumber(left) === needNumber(right);
  if (left === null || right === null || isString(left) || isString(right)) return left === right;
  if (left instanceof PyObject) return order(left, right) === 0;
  // Jinja has two classes of undefined, which differ from each other.
  if ((left === UNDEFINED && right === UNDEFINED) || left instanceof Generator || typeof left === 'function') giveUp();
  if (!sameClass(left, right)) return false;
  if (left instanceof Dict && right instanceof Dict) return sameEntries(left, right);
  return sameItems(listOf(left), listOf(right));
}

/** Negative where `a` comes first. */
export function order(left: Value, right: Value): number {
  if (isString(left) && isString(right)) {
    // Python orders by code point, JavaScript by UTF-16 unit.
    if (/[\ud800-\udfff]/.test(left + right)) doubt();
    if (left === right) return 0;
    return left < right ? -1 : 1;
  }
  if (left instanceof PyObject && right instanceof PyObject && sameClass(left, right))
    return need(left.magnitude) - need(right.magnitude);
  return needNumber(left) - needNumber(right);
}

export function contains(container: Value, item: Value): boolean {
  if (isString(container)) return container.includes(needString(item));
  if (container instanceof Dict) return container.entries.has(toKey(item));
  // It may stand for the keys of a dict, which refuse a list.
  if (container instanceof Generator) toKey(item);
  const items = sequenceOf(container) ?? listOf(container);
  return items.some((candidate) => equals(candidate, item));
}

export const COMPARISONS: Record<string, (left: Value, right: Value) => boolean> = {
  '==': equals,
  '!=': (left, right) => !equals(left, right),
  '<': (left, right) => order(left, right) < 0,
  '<=': (left, right) => order(left, right) <= 0,
  '>': (left, right) => order(left, right) > 0,
  '>=': (left, right) => order(left, right) >= 0,
  in: (left, right) => contains(right, left),
};
