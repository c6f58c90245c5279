// Markup that is typed around Jinja's tags is HTML, and what the tags give is text. So the typed signs go through the
// template as stand-ins that no entity can guess, and come back after the result has been escaped.
import { escapeHtml } from '../format/escape';

const SIGNS = ['<', '>', '&', '"', "'"];
const TYPED_SIGN = /[<>&"']/g;
const STAND_IN = `\ue000${String(Math.random()).slice(2)}\ue001`;
const ANY_STAND_IN = new RegExp(`${STAND_IN}(\\d)`, 'g');

/** `{{`, `{%` or `{#`. */
const TAG_START = /\{[{%#]/;
/** A string in either kind of quotes, or a brace. */
const STRING_OR_BRACE = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[{}]/g;

/** The length of the tag with which this text begins. Its strings and maps may hold braces too. */
function lengthOfTag(text: string): number {
  if (text.startsWith('{#')) return text.includes('#}') ? text.indexOf('#}') + 2 : text.length;
  let open = 0;
  for (const match of text.matchAll(STRING_OR_BRACE)) {
    const [token] = match;
    if (token === '{') open += 1;
    if (token === '}') open -= 1;
    if (!open) return match.index + 1;
  }
  return text.length;
}

const setAside = (typed: string) => typed.replace(TYPED_SIGN, (sign) => STAND_IN + SIGNS.indexOf(sign));

export function withMarkupSetAside(template: string): string {
  if (!/[<&]/.test(template)) return template;
  let result = '';
  let rest = template;
  for (let start = rest.search(TAG_START); start >= 0; start = rest.search(TAG_START)) {
    const end = start + lengthOfTag(rest.slice(start));
    result += setAside(rest.slice(0, start)) + rest.slice(start, end);
    rest = rest.slice(end);
  }
  return result + setAside(rest);
}

export const asHtml = (result: string): string =>
  escapeHtml(result).replace(ANY_STAND_IN, (_standIn, index: string) => SIGNS[Number(index)] ?? '');
