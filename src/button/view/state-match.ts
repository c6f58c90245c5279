// Which entry of the option `state` holds now.
import { asBoolean, asNumber, own } from '../../input/values';
import { ENTRY_OPTIONS, type StateEntry } from '../config/options';
import type { Values } from '../templates/values';
import type { Sources } from './host';

// JavaScript's loose comparisons are the point: a number compares as a number, and text as text.
const COMPARE: Record<string, (state: string, value: string) => boolean> = {
  '==': (state, value) => state == value,
  '!=': (state, value) => state != value,
  '<': (state, value) => state < value,
  '<=': (state, value) => state <= value,
  '>': (state, value) => state > value,
  '>=': (state, value) => state >= value,
  regex: (state, value) => state.match(value) !== null,
};

const operatorOf = ({ operator }: StateEntry) => operator || ENTRY_OPTIONS.operator.default;

function compares(state: string, entry: StateEntry, values: Values): boolean {
  const operator = operatorOf(entry);
  const compare = own(COMPARE, operator);
  if (!compare) return false;
  let operand: unknown;
  if (values.isJinja(entry.value)) {
    const { text } = values.liveJinja(entry.value);
    if (text === undefined) return false;
    operand = operator === 'regex' ? text : (asNumber(text) ?? text);
  } else operand = values.evaluate(entry.value);
  // It may be anything, and is compared as it is. TypeScript has no type for that.
  return compare(state, operand as string);
}

/** YAML makes a boolean of an unquoted `on` or `off`. An entry with an id may be a stub that waits to be filled in. */
function standsFor(state: string, entry: StateEntry, values: Values): boolean {
  if (typeof entry.value !== 'boolean' || entry.id !== undefined || operatorOf(entry) !== '==') return false;
  return entry.value === asBoolean(state) && values.isTypedBoolean(entry);
}

/** The first entry that matches, or else the last default. */
export function matchState({ config, entity, values }: Sources): StateEntry | undefined {
  const entries = config.state;
  if (!entries) return undefined;
  if (!entity && !entries.some(({ operator }) => operator === 'template')) return undefined;
  let fallback: StateEntry | undefined;
  for (const entry of entries) {
    if (entry.operator === 'default') fallback = entry;
    else if (entry.operator === 'template') {
      if (values.condition(entry.value)) return entry;
    } else if (entity && compares(entity.state, entry, values)) return entry;
  }
  return fallback ?? (entity && entries.find((entry) => standsFor(entity.state, entry, values)));
}
