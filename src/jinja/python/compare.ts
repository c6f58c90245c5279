import { doubt, giveUp, spend } from '../run';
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

const sameClass = (a: Value, b: Value) =>
  typeof a === 'object' && typeof b === 'object' && a?.constructor === b?.constructor;

export function equals(a: Value, b: Value): boolean {
  spend(1);
  if (isNumeric(a) && isNumeric(b)) return needNumber(a) === needNumber(b);
  if (a === null || b === null || isString(a) || isString(b)) return a === b;
  if (a instanceof PyObject) return order(a, b) === 0;
  // Jinja has two classes of undefined, which differ from each other.
  if ((a === UNDEFINED && b === UNDEFINED) || a instanceof Generator || typeof a === 'function') giveUp();
  if (!sameClass(a, b)) return false;
  if (a instanceof Dict) {
    const other = b as Dict;
    return (
      a.entries.size === other.entries.size &&
      a.keys().every((key) => other.entries.has(key) && equals(a.get(key) as Value, other.get(key) as Value))
    );
  }
  const [left, right] = [listOf(a), listOf(b)];
  return left.length === right.length && left.every((item, index) => equals(item, right[index] as Value));
}

/** Negative where `a` comes first. */
export function order(a: Value, b: Value): number {
  if (isString(a) && isString(b)) {
    // Python orders by code point, JavaScript by UTF-16 unit.
    if (/[\ud800-\udfff]/.test(a + b)) doubt();
    return a < b ? -1 : Number(a > b);
  }
  if (a instanceof PyObject && sameClass(a, b))
    return (a.magnitude ?? giveUp()) - ((b as PyObject).magnitude as number);
  return needNumber(a) - needNumber(b);
}

export function contains(container: Value, item: Value): boolean {
  if (isString(container)) return container.includes(needString(item));
  if (container instanceof Dict) return container.entries.has(toKey(item));
  // It may stand for the keys of a dict, which refuse a list.
  if (container instanceof Generator) toKey(item);
  return (sequenceOf(container) ?? listOf(container)).some((candidate) => equals(candidate, item));
}

export const COMPARISONS: Record<string, (a: Value, b: Value) => boolean> = {
  '==': equals,
  '!=': (a, b) => !equals(a, b),
  '<': (a, b) => order(a, b) < 0,
  '<=': (a, b) => order(a, b) <= 0,
  '>': (a, b) => order(a, b) > 0,
  '>=': (a, b) => order(a, b) >= 0,
  in: (a, b) => contains(b, a),
};
