import { asBoolean, asList, asText, isMap } from '../input/values';
import type { Complain } from '../input/complaints';

/** The Jinja source that defines each name, in the order of declaration. */
export type Definitions = ReadonlyMap<string, string>;

export function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (!isMap(value)) return JSON.stringify(value ?? undefined) ?? 'none';
  return `{${Object.keys(value)
    .map((key) => `${literal(key)}: ${literal(value[key])}`)
    .join(', ')}}`;
}

/** Reads a map of names. `define` gives each one's source, or nothing if it has complained. */
export function readDefinitions(
  config: unknown,
  complain: Complain,
  define: (name: string, value: unknown) => string | void,
): Definitions {
  const definitions = new Map<string, string>();
  if (!isMap(config)) complain('Macros and billets must be a map.', 'Write each as "name: …".');
  else {
    for (const name of Object.keys(config)) {
      const source = /^[a-z_]\w*$/i.test(name)
        ? define(name, config[name])
        : complain(`"${name}" cannot be a name in Jinja.`, 'Use letters, digits and _.');
      if (source) definitions.set(name, `${source}\n`);
    }
  }
  return definitions;
}

function parameter(param: unknown): string {
  if (!isMap(param)) return String(param);
  if (param.default === undefined) return String(param.name);
  // A default is an expression. Of YAML's words for true and false, Jinja knows only those two.
  const text = asText(param.default) || literal(param.default);
  return `${param.name} = ${/^\D/.test(text) ? (asBoolean(text) ?? text) : text}`;
}

export const readMacros = (config: unknown, complain: Complain): Definitions =>
  readDefinitions(config, complain, (name, macro) => {
    if (typeof macro === 'string' && !macro.includes('{')) return `{% from ${literal(macro)} import ${name} %}`;
    if (!isMap(macro) || asText(macro.template) === undefined) {
      return complain(`The macro "${name}" has no template.`, 'Put its text under "template:".');
    }
    const params = asList(macro.params).map(parameter).join(', ');
    const define = (head: string) => `{% macro ${head} %}${macro.template}{% endmacro %}`;
    if (!asBoolean(macro.returns)) return define(`${name}(${params})`);
    // After a parameter with a default, each needs one.
    const last = `${params && ', '}returns${params.includes('=') ? ' = none' : ''}`;
    return `${define(`macro_${name}(${params}${last})`)}\n{% set ${name} = macro_${name} | as_function %}`;
  });

function prelude(text: string, definitions: Definitions): string {
  const words = new Set(text.match(/\w+/g));
  // A set's loop also visits what is added on the way.
  for (const word of words) definitions.get(word)?.match(/\w+/g)?.forEach(words.add, words);
  return [...definitions].map(([name, source]) => (words.has(name) ? source : '')).join('');
}

const prepared = new WeakMap<Definitions, Map<string, string>>();

/** The template with the macros that it uses, directly or through others, put before it. */
export function withDefinitions(text: string, macros: Definitions | undefined): string {
  if (!macros?.size) return text;
  const known = prepared.get(macros) ?? new Map<string, string>();
  prepared.set(macros, known);
  if (known.size > 500) known.clear();
  if (!known.has(text)) known.set(text, prelude(text, macros) + text);
  return known.get(text) as string;
}
