import type { Complain } from '../input/complaints';
import { LIMITS } from '../input/limits';
import { hasOwn, isMap, type PlainMap } from '../input/values';
import { messageOf } from '../problems';
import { literal, readDefinitions, type Definitions } from './macros';

/** `{name}` or `{name[0]}`. */
const REFERENCE = /\{\s*(?<name>\w+)\s*(?:\[\s*(?<index>\d+)\s*\])?\s*\}/g;
/** Either end of a Jinja tag. */
const JINJA_DELIMITER = /\{[{%#]|[}%#]\}/;

const isSingleValue = (value: unknown) => value === null || (value !== undefined && typeof value !== 'object');

/** Billets are constants, and their strings may quote each other. */
export function readBillets(config: unknown, complain: Complain): Definitions {
  const billets: PlainMap = isMap(config) ? config : {};
  const resolved = new Map<string, unknown>();
  const fault = (name: string, what: string) => complain(`The billet "${name}" ${what}.`, 'It is left as written.');

  /** `chain` holds the billets that are waiting for this one. */
  function resolve(name: string, chain: string[]): unknown {
    if (chain.includes(name)) throw new Error(`is in a cycle: ${[...chain, name].join(' > ')}`);
    let inserted = 0;

    function textFor(reference: string, other: string, index: string | undefined): string {
      if (!hasOwn(billets, other)) return reference;
      let value = resolve(other, [...chain, name]);
      if (index) value = Array.isArray(value) ? value[Number(index)] : undefined;
      if (!isSingleValue(value)) {
        fault(name, `uses ${reference}, which is not a single value`);
        return reference;
      }
      const text = String(value ?? '');
      inserted += text.length;
      if (inserted > LIMITS.jinjaOutput) throw new Error(`grows past ${LIMITS.jinjaOutput} characters`);
      return text;
    }

    /** A billet may hold a whole `uix:` block, in which Jinja is at home. */
    function fill(value: unknown, mayHoldJinja: boolean): unknown {
      if (Array.isArray(value)) return value.map((item) => fill(item, mayHoldJinja));
      if (isMap(value)) {
        const entries = Object.entries(value).map(([key, item]) => [key, fill(item, mayHoldJinja || key === 'uix')]);
        return Object.fromEntries(entries);
      }
      if (typeof value !== 'string') return value;
      if (mayHoldJinja || !JINJA_DELIMITER.test(value)) return value.replace(REFERENCE, textFor);
      fault(name, 'holds Jinja, which needs a macro');
      return value;
    }

    if (!resolved.has(name)) resolved.set(name, fill(billets[name], false));
    return resolved.get(name);
  }

  return readDefinitions(config, complain, (name, asWritten) => {
    let value = asWritten;
    try {
      value = resolve(name, []);
    } catch (error) {
      fault(name, messageOf(error));
    }
    return `{%- set ${name} = ${literal(value)} -%}`;
  });
}
