import type { Complain } from '../input/complaints';
import { LIMITS } from '../input/limits';
import { hasOwn, isMap, type PlainMap } from '../input/values';
import { messageOf } from '../problems';
import { literal, readDefinitions, type Definitions } from './macros';

const REFERENCE = /\{\s*(\w+)\s*(?:\[\s*(\d+)\s*\])?\s*\}/g;

/** Billets are constants, and their strings may quote each other as `{name}` or `{name[0]}`. */
export function readBillets(config: unknown, complain: Complain): Definitions {
  const billets = config as PlainMap;
  const resolved = new Map<string, unknown>();
  const fault = (name: string, what: string) => complain(`The billet "${name}" ${what}.`, 'It is left as written.');

  function resolve(name: string, chain: string[]): unknown {
    if (chain.includes(name)) throw new Error(`is in a cycle: ${[...chain, name].join(' > ')}`);
    let room: number = LIMITS.jinjaOutput;

    const insert = (match: string, other: string, index?: string) => {
      if (!hasOwn(billets, other)) return match;
      let value = resolve(other, [...chain, name]);
      if (index) value = Array.isArray(value) ? value[+index] : undefined;
      if (value === undefined || (value && typeof value === 'object')) {
        fault(name, `uses ${match}, which is not a single value`);
        return match;
      }
      const text = String(value ?? '');
      if ((room -= text.length) < 0) throw new Error(`grows past ${LIMITS.jinjaOutput} characters`);
      return text;
    };

    const fill = (value: unknown, mayHoldJinja?: boolean): unknown => {
      if (Array.isArray(value)) return value.map((item) => fill(item, mayHoldJinja));
      if (isMap(value)) {
        return Object.fromEntries(
          Object.keys(value).map((key) => [key, fill(value[key], mayHoldJinja || key === 'uix')]),
        );
      }
      if (typeof value !== 'string') return value;
      if (mayHoldJinja || !/\{[{%#]|[}%#]\}/.test(value)) return value.replace(REFERENCE, insert);
      fault(name, 'holds Jinja, which needs a macro');
      return value;
    };

    if (!resolved.has(name)) resolved.set(name, fill(billets[name]));
    return resolved.get(name);
  }

  return readDefinitions(config, complain, (name, value) => {
    try {
      value = resolve(name, []);
    } catch (error) {
      fault(name, messageOf(error));
    }
    return `{%- set ${name} = ${literal(value)} -%}`;
  });
}
