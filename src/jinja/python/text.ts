import { doubt, giveUp, need, spend, spendOnLength } from '../run';
import { Dict, Float, isString, PyObject, sequenceOf, Tuple, UNDEFINED, type Value } from './values';

const BEYOND_ASCII = /[^\t-\r -~]/;

/** Python and JavaScript agree about case, digits and white space in printable ASCII, and not everywhere else. */
export function plain(text: string): string {
  if (BEYOND_ASCII.test(text)) doubt();
  return text;
}

/** Python writes `1e-05` where JavaScript has `1e-5`. */
const ONE_DIGIT_EXPONENT = /e(?<sign>[+-])(?<digit>\d)$/;

function floatText({ value, mayBeInt }: Float): string {
  if (mayBeInt) {
    doubt();
    return String(value);
  }
  const size = Math.abs(value);
  const needsExponent = size !== 0 && (size < 1e-4 || size >= 1e16);
  if (needsExponent) return value.toExponential().replace(ONE_DIGIT_EXPONENT, 'e$<sign>0$<digit>');
  if (Object.is(value, -0)) return '-0.0';
  return Number.isInteger(value) ? `${value}.0` : String(value);
}

/** `toFixed`, but an exact half goes to the even digit. */
export function fixed(value: number, digits: number): string {
  const size = Math.abs(value);
  if (size >= 1e21 || digits < 0 || digits > 20) giveUp();
  const exact = size.toFixed(100);
  const cut = exact.indexOf('.') + 1 + digits;
  const kept = exact.slice(0, cut).replace(/\.$/, '');
  const isHalf = /^50*$/.test(exact.slice(cut));
  const isEven = /[02468]$/.test(kept);
  const text = isHalf && isEven ? kept : size.toFixed(digits);
  return value < 0 || Object.is(value, -0) ? `-${text}` : text;
}

export function joinTexts(texts: string[], separator: string): string {
  spendOnLength(texts.reduce((length, text) => length + text.length + separator.length, 0));
  return texts.join(separator);
}

function quote(text: string): string {
  if (/[^ -~]/.test(text)) doubt();
  const escaped = text.replace(/[\\\n\r\t]/g, (character) => JSON.stringify(character).slice(1, -1));
  return text.includes("'") && !text.includes('"') ? `"${escaped}"` : `'${escaped.replace(/'/g, "\\'")}'`;
}

function repr(value: Value): string {
  spend(1);
  if (value === UNDEFINED || value instanceof PyObject) giveUp();
  return isString(value) ? quote(value) : str(value);
}

/** Python's `str()`. */
export function str(value: Value): string {
  if (isString(value)) return value;
  if (typeof value === 'number') return String(value);
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (value === null) return 'None';
  if (value === UNDEFINED) return '';
  if (value instanceof Float) return floatText(value);
  if (value instanceof PyObject) return value.text?.() ?? giveUp();
  if (value instanceof Dict) {
    const pairs = value.keys().map((key) => `${repr(key)}: ${repr(need(value.get(key)))}`);
    return `{${joinTexts(pairs, ', ')}}`;
  }
  const items = sequenceOf(value) ?? giveUp();
  const inside = joinTexts(items.map(repr), ', ');
  if (!(value instanceof Tuple)) return `[${inside}]`;
  return items.length === 1 ? `(${inside},)` : `(${inside})`;
}

export const capitalize = (text: string): string => plain(text).charAt(0).toUpperCase() + text.slice(1).toLowerCase();

/** Cuts at most `most` times, or everywhere if that is negative. An empty separator stands at both ends too. */
export function splitAtMost(text: string, separator: string, most: number): string[] {
  const parts = separator ? text.split(separator) : ['', ...text, ''];
  if (most < 0 || most >= parts.length) return parts;
  return [...parts.slice(0, most), parts.slice(most).join(separator)];
}

export function replace(text: string, old: string, replacement: string, count = -1): string {
  return joinTexts(splitAtMost(text, old, count), replacement);
}
