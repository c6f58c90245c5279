import { ProblemError } from '../problems';
import { LIMITS } from './limits';
import { isMap } from './values';

type ChangeText = (text: string) => string;

function copyAt(depth: number, value: unknown, where: string, changeText: ChangeText): unknown {
  if (depth > LIMITS.configDepth) {
    throw new ProblemError({
      kind: 'limit',
      where,
      what: `It is nested more than ${LIMITS.configDepth} levels deep.`,
      mend: 'Check that it does not contain itself.',
    });
  }
  const copy = (item: unknown) => copyAt(depth + 1, item, where, changeText);
  if (typeof value === 'string') return changeText(value);
  if (Array.isArray(value)) return value.map(copy);
  if (!isMap(value) || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item)]));
}

/** A copy that may be changed, as Home Assistant freezes its config. Elements and functions are kept as they are. */
export function copyConfig<Value>(value: Value, where: string, changeText: ChangeText = (text) => text): Value {
  return copyAt(0, value, where, changeText) as Value;
}
