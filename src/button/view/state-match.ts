import type { HassEntity } from '../../ha/types';
import { asBoolean, own } from '../../input/values';
import type { StateEntry } from '../config/types';

// JavaScript's loose comparisons are the point: a number compares as a number, and text as text.
const COMPARE: Record<string, (state: string, value: string) => unknown> = {
  '==': (state, value) => state == value,
  '!=': (state, value) => state != value,
  '<': (state, value) => state < value,
  '<=': (state, value) => state <= value,
  '>': (state, value) => state > value,
  '>=': (state, value) => state >= value,
  regex: (state, value) => state.match(value),
};

/** The first entry that matches, or else the last default. */
export function matchState(
  entries: StateEntry[] | undefined,
  entity: HassEntity | undefined,
  scope: { evaluate(value: unknown): unknown },
): StateEntry | undefined {
  if (!entries || (!entity && !entries.some(({ operator }) => operator === 'template'))) return undefined;
  let fallback: StateEntry | undefined;
  for (const entry of entries) {
    const { value } = entry;
    const operator = entry.operator || '==';
    if (operator === 'default') fallback = entry;
    else if (operator === 'template') {
      if (scope.evaluate(value)) return entry;
    } else if (entity) {
      // YAML makes a boolean of an unquoted `on` or `off`, and forgets which word it was.
      const state =
        typeof value === 'boolean' && operator !== 'regex' ? (asBoolean(entity.state) ?? entity.state) : entity.state;
      if (own(COMPARE, operator)?.(state as string, scope.evaluate(value) as string)) return entry;
    }
  }
  return fallback;
}
