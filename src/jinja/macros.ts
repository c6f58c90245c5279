import { BoundedMap } from '../bounded-map';
import { asBoolean, asList, asText, isMap } from '../input/values';
import type { Complain } from '../input/complaints';

/** The Jinja source that defines each name, in the order of declaration. */
export type Definitions = ReadonlyMap<string, string>;

const NAME = /^[a-z_]\w*$/i;

/** A value as Jinja source. */
export function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (!isMap(value)) return JSON.stringify(value ?? undefined) ?? 'none';
  const pairs = Object.entries(value).map(([key, item]) => `${literal(key)}: ${literal(item)}`);
  return `{${pairs.join(', ')}}`;
}

/** Reads a map of names. `define` gives each one's source, or nothing if it has complained. */
export function readDefinitions(
  config: unknown,
  complain: Complain,
  define: (name: string, value: unknown) => string | void,
): Definitions {
  const definitions = new Map<string, string>();
  if (!isMap(config)) {
    complain('Macros and billets must be a map.', 'Write each as "name: …".');
    return definitions;
  }
  for (const [name, value] of Object.entries(config)) {
    if (!NAME.test(name)) {
      complain(`"${name}" cannot be a name in Jinja.`, 'Use letters, digits and _.');
      continue;
    }
    const source = define(name, value);
    if (source) definitions.set(name, `${source}\n`);
  }
  return definitions;
}

function parameter(param: unknown): string {
  if (!isMap(param)) return String(param);
  if (param.default === undefined) return String(param.name);
  // A default is an expression. Of YAML's words for true and false, Jinja knows only those two.
  const text = asText(param.default) || literal(param.default);
  const isNumber = /^\d/.test(text);
  return `${param.name} = ${isNumber ? text : (asBoolean(text) ?? text)}`;
}

const macroSource = (name: string, parameters: string[], template: unknown) =>
  `{% macro ${name}(${parameters.join(', ')}) %}${template}{% endmacro %}`;

/** A macro that gives a value, not text, by calling its last parameter. */
function functionSource(name: string, parameters: string[], template: unknown): string {
  // After a parameter with a default, each needs one.
  const returns = parameters.some((each) => each.includes('=')) ? 'returns = none' : 'returns';
  const macro = macroSource(`macro_${name}`, [...parameters.filter(Boolean), returns], template);
  return `${macro}\n{% set ${name} = macro_${name} | as_function %}`;
}

export function readMacros(config: unknown, complain: Complain): Definitions {
  return readDefinitions(config, complain, (name, macro) => {
    const isFileName = typeof macro === 'string' && !macro.includes('{');
    if (isFileName) return `{% from ${literal(macro)} import ${name} %}`;
    if (!isMap(macro) || asText(macro.template) === undefined) {
      return complain(`The macro "${name}" has no template.`, 'Put its text under "template:".');
    }
    const sourceOf = asBoolean(macro.returns) ? functionSource : macroSource;
    return sourceOf(name, asList(macro.params).map(parameter), macro.template);
  });
}

const wordsIn = (text = '') => text.match(/\w+/g) ?? [];

/** The definitions that the text names, directly or through others. */
function prelude(text: string, definitions: Definitions): string {
  const words = new Set(wordsIn(text));
  // A set's loop also visits what is added on the way.
  for (const word of words) {
    for (const inner of wordsIn(definitions.get(word))) words.add(inner);
  }
  return [...definitions].map(([name, source]) => (words.has(name) ? source : '')).join('');
}

const MOST_PREPARED = 500;

const prepared = new WeakMap<Definitions, BoundedMap<string, string>>();

/** The template with the macros that it uses, directly or through others, put before it. */
export function withDefinitions(text: string, macros: Definitions | undefined): string {
  if (!macros?.size) return text;
  const known = prepared.get(macros) ?? new BoundedMap<string, string>(MOST_PREPARED);
  prepared.set(macros, known);
  return known.remember(text, () => prelude(text, macros) + text);
}
