import { asBoolean, asNumber, own } from '../../input/values';
import type { Button } from '../button';
import type { StateEntry } from '../config/types';
import { isTypedBoolean } from '../script/provenance';
import { conditionOf, isLiveJinja } from '../script/values';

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

function compares(button: Button, state: string, operator: string, written: unknown): unknown {
  const compare = own(COMPARE, operator);
  if (!isLiveJinja(button, written)) return compare?.(state, button.scope.evaluate(written) as string);
  const { text } = button.jinja.read(written);
  return text !== undefined && compare?.(state, (operator === 'regex' ? text : (asNumber(text) ?? text)) as string);
}

/** YAML makes a boolean of an unquoted `on` or `off`. An entry with an id may be a stub that waits to be filled in. */
function standsFor(entry: StateEntry, state: string, button: Button): boolean {
  const { id, operator, value } = entry;
  if (typeof value !== 'boolean' || id !== undefined || (operator && operator !== '==')) return false;
  return value === asBoolean(state) && isTypedBoolean(entry, button);
}

/** The first entry that matches, or else the last default. */
export function matchState(button: Button): StateEntry | undefined {
  const { entity } = button;
  const entries = button.config.state;
  if (!entries || (!entity && !entries.some(({ operator }) => operator === 'template'))) return undefined;
  let fallback: StateEntry | undefined;
  for (const entry of entries) {
    const operator = entry.operator || '==';
    if (operator === 'default') fallback = entry;
    else if (operator === 'template') {
      if (conditionOf(button, entry.value)) return entry;
    } else if (entity && compares(button, entity.state, operator, entry.value)) return entry;
  }
  return fallback ?? (entity && entries.find((entry) => standsFor(entry, entity.state, button)));
}
