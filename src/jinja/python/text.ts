import { doubt, giveUp, spend, spendOnLength } from '../run';
import { Dict, Float, isString, PyObject, sequenceOf, Tuple, UNDEFINED, type Value } from './values';

/** Python and JavaScript agree about case, digits and white space in printable ASCII, and not everywhere else. */
export const plain = (text: string): string => (/[^\t-\r -~]/.test(text) ? doubt(text) : text);

export function floatText(value: number): string {
  const size = Math.abs(value);
  if (size && (size < 1e-4 || size >= 1e16)) return value.toExponential().replace(/e([+-])(\d)$/, 'e$10$2');
  return Object.is(value, -0) ? '-0.0' : Number.isInteger(value) ? `${value}.0` : String(value);
}

/** `toFixed`, but an exact half goes to the even digit. */
export function fixed(value: number, digits: number): string {
  const size = Math.abs(value);
  if (size >= 1e21 || digits < 0 || digits > 20) giveUp();
  const exact = size.toFixed(100);
  const cut = exact.indexOf('.') + 1 + digits;
  const kept = exact.slice(0, cut).replace(/\.$/, '');
  const text = /^50*$/.test(exact.slice(cut)) && /[02468]$/.test(kept) ? kept : size.toFixed(digits);
  return value < 0 || Object.is(value, -0) ? `-${text}` : text;
}

export function joinTexts(texts: string[], separator: string): string {
  spendOnLength(texts.reduce((length, text) => length + text.length + separator.length, 0));
  return texts.join(separator);
}

function quote(text: string): string {
  if (/[^ -~]/.test(text)) doubt();
  const escaped = text.replace(/\\/g, '\\\\');
  return text.includes("'") && !text.includes('"') ? `"${escaped}"` : `'${escaped.replace(/'/g, "\\'")}'`;
}

function repr(value: Value): string {
  spend(1);
  if (value === UNDEFINED || value instanceof PyObject) giveUp();
  return isString(value) ? quote(value) : str(value);
}

export function str(value: Value): string {
  if (isString(value)) return value;
  if (typeof value === 'number') return String(value);
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (value === null) return 'None';
  if (value === UNDEFINED) return '';
  if (value instanceof Float) return value.mayBeInt ? doubt(String(value.value)) : floatText(value.value);
  if (value instanceof PyObject) return value.text?.() ?? giveUp();
  if (value instanceof Dict) {
    const pairs = value.keys().map((key) => `${repr(key)}: ${repr(value.get(key) as Value)}`);
    return `{${joinTexts(pairs, ', ')}}`;
  }
  const items = sequenceOf(value) ?? giveUp();
  const inside = joinTexts(items.map(repr), ', ');
  return value instanceof Tuple ? `(${inside}${items.length === 1 ? ',' : ''})` : `[${inside}]`;
}

export const capitalize = (text: string): string => plain(text).charAt(0).toUpperCase() + text.slice(1).toLowerCase();

export function replace(text: string, old: string, replacement: string, count = -1): string {
  const parts = old ? text.split(old) : ['', ...text, ''];
  if (count >= 0 && count < parts.length) parts.push(parts.splice(count).join(old));
  return joinTexts(parts, replacement);
}
