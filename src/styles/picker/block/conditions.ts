// The conditions that the form offers, and their Jinja. All of it is evaluated in the browser, whatever the state.
import type { HassEntity } from '../../../ha/core/types';
import { asNumber } from '../../../input/values';

export type Test = 'is' | 'is_not' | 'above' | 'below';

export interface Condition {
  entity: string;
  /** Only for a threshold. */
  attribute?: string;
  test: Test;
  value: string;
}

export const isThreshold = (test: Test | undefined): boolean => test === 'above' || test === 'below';

const quote = (text: string) => `'${text.replace(/[\\']/g, '\\$&').replace(/\n/g, '\\n')}'`;

const unquote = (text: string) => text.slice(1, -1).replace(/\\(.)/g, (_, sign) => (sign === 'n' ? '\n' : sign));

/** `subject` is the Jinja that gives the entity's id. */
export function jinjaOf({ entity, attribute, test, value }: Condition, subject = quote(entity)): string {
  if (test === 'is') return `is_state(${subject}, ${quote(value)})`;
  if (test === 'is_not') return `has_value(${subject}) and not is_state(${subject}, ${quote(value)})`;
  const reading = attribute ? `state_attr(${subject}, ${quote(attribute)})` : `states(${subject})`;
  return `is_number(${reading}) and ${reading} | float ${test === 'above' ? '>' : '<'} ${value}`;
}

const QUOTED = /'(?:\\.|[^'\\])*'/g;
const THRESHOLD = /([<>]) (-?\d+(?:\.\d+)?(?:e[+-]\d+)?)$/;

/** Understands only what `jinjaOf` would write, so that writing it again changes nothing. */
export function readCondition(jinja: string): Condition | undefined {
  const [entity = '', second = '', third = '', fourth] = (jinja.match(QUOTED) ?? []).map(unquote);
  const [, sign, limit] = THRESHOLD.exec(jinja) ?? [];
  const guesses: Condition[] = limit
    ? [{ entity, ...(fourth && { attribute: second }), test: sign === '>' ? 'above' : 'below', value: limit }]
    : [
        { entity, test: 'is', value: second },
        { entity, test: 'is_not', value: third },
      ];
  return guesses.find((guess) => jinjaOf(guess) === jinja);
}

/** No condition stands for "always". */
export const sameCondition = (one: Condition | undefined, other: Condition | undefined): boolean =>
  (one && jinjaOf(one)) === (other && jinjaOf(other));

/** Whether `one` holds only where `other` does too. It must then come later to have any effect. */
export function isNarrower(one: Condition | undefined, other: Condition | undefined): boolean {
  if (!one || !other) return one !== undefined;
  if (one.entity !== other.entity) return false;
  if (one.test === 'is' && other.test === 'is_not') return true;
  if (one.attribute !== other.attribute || one.test !== other.test || !isThreshold(one.test)) return false;
  return one.test === 'above' ? Number(one.value) > Number(other.value) : Number(one.value) < Number(other.value);
}

export function holds({ entity, attribute, test, value }: Condition, states: Record<string, HassEntity>): boolean {
  const state = states[entity]?.state;
  if (test === 'is') return state === value;
  if (test === 'is_not') return ![undefined, 'unknown', 'unavailable', value].includes(state);
  const reading = asNumber(attribute ? states[entity]?.attributes[attribute] : state);
  return reading !== undefined && (test === 'above' ? reading > Number(value) : reading < Number(value));
}
