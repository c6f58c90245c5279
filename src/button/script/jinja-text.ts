// What a Jinja template looks like, and what its result stands for.
import { asNumber } from '../../input/values';
import { readYamlData } from '../../input/yaml-data';
import { isJinja } from '../../jinja';
import { mayBeScript } from '../config/brackets';
import { escapeHtml } from '../view/escape';

const CLOSED_TAG = /\{\{[^]*\}\}|\{%[^]*%\}/;

/** Text with a tag that never closes cannot be a template, and stays text. */
export const holdsJinja = (value: unknown): value is string =>
  typeof value === 'string' && !mayBeScript(value) && isJinja(value) && CLOSED_TAG.test(value);

/** As Home Assistant reads the result of a condition. */
export const isTrue = (result: string): boolean => /^(true|yes|on|enable)$/i.test(result) || Boolean(asNumber(result));

/** A leading zero marks a code, not a number. */
const NUMBER = /^[+-]?(0|[1-9]\d*)(\.\d+)?$/;
const CONSTANTS = new Map<string, unknown>([
  ['True', true],
  ['False', false],
  ['None', null],
]);

/** The number, boolean, list or map that a result spells, as in Home Assistant's scripts; else the text. */
export function asData(result: string): unknown {
  if (CONSTANTS.has(result)) return CONSTANTS.get(result);
  if (NUMBER.test(result)) return Math.abs(Number(result)) <= Number.MAX_SAFE_INTEGER ? Number(result) : result;
  if (!/^(\[\s*[-\d'"[\]{TF][^]*\]|\[\]|\{\s*['"][^]*\})$/.test(result) || mayBeScript(result)) return result;
  try {
    return readYamlData(result);
  } catch {
    return result;
  }
}

// Markup that is typed around the tags is HTML, and what the tags give is text. The typed signs go through the
// template as stand-ins that no entity can guess.
const SIGNS = ['<', '>', '&', '"', "'"];
const STAND_IN = `\ue000${String(Math.random()).slice(2)}\ue001`;
const ANY_STAND_IN = new RegExp(`${STAND_IN}(\\d)`, 'g');
const TYPED_SIGN = /[<>&"']/g;
const INSIDE_TAG = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[{}]/g;

/** Where the tag that opens here ends. Its strings and maps may hold braces too. */
function endOfTag(template: string, start: number): number {
  if (template[start + 1] === '#')
    return template.includes('#}', start) ? template.indexOf('#}', start) + 2 : template.length;
  let open = 0;
  for (const { 0: token, index = 0 } of template.slice(start).matchAll(INSIDE_TAG)) {
    if (token === '{') open++;
    if (token === '}') open--;
    if (!open) return start + index + 1;
  }
  return template.length;
}

export function withMarkupSetAside(template: string): string {
  if (!/[<&]/.test(template)) return template;
  let result = '';
  let rest = template;
  while (rest) {
    const found = rest.search(/\{[{%#]/);
    const start = found < 0 ? rest.length : found;
    const end = endOfTag(rest, start);
    result +=
      rest.slice(0, start).replace(TYPED_SIGN, (sign) => STAND_IN + SIGNS.indexOf(sign)) + rest.slice(start, end);
    rest = rest.slice(end);
  }
  return result;
}

export const asHtml = (result: string): string =>
  escapeHtml(result).replace(ANY_STAND_IN, (_, index: string) => SIGNS[Number(index)] ?? '');
