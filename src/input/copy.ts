import { ProblemError } from '../problems';
import { LIMITS } from './limits';
import { isMap } from './values';

/** A copy that may be changed, as Home Assistant freezes its config. Elements and functions are kept as they are. */
export function copyConfig<Value>(value: Value, where: string, changeText = (text: string) => text, depth = 0): Value {
  if (depth > LIMITS.configDepth) {
    throw new ProblemError({
      kind: 'limit',
      where,
      what: `It is nested more than ${LIMITS.configDepth} levels deep.`,
      mend: 'Check that it does not contain itself.',
    });
  }
  const copy = (item: unknown) => copyConfig(item, where, changeText, depth + 1);
  if (typeof value === 'string') return changeText(value) as Value;
  if (Array.isArray(value)) return value.map(copy) as Value;
  if (!isMap(value) || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item)])) as Value;
}
