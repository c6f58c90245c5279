import { giveUp, need, spendOnLength } from '../run';
import { fixed, plain, str } from './text';
import { int, needInt, needNumber, type Value } from './values';

/** The part of a format that `%` and `str.format` share, such as `+08.2f`. */
const SPEC = /^(?<plus>\+?)(?<zeros>0?)(?<width>[1-9]\d?)?(?:\.(?<decimals>\d\d?))?(?<type>[dfxX])$/;

/** `%.1f`, `%s` or `%%`. */
const PERCENT_FIELD = /%(?<spec>[^a-zA-Z%]*.?)/g;

/** A doubled brace, a field such as `{}` or `{:.1f}`, or a stray brace. */
const BRACE_FIELD = /\{\{|\}\}|\{(?::(?<spec>[^{}]*))?\}|[{}]/g;

function numberText(value: Value, type: string | undefined, decimals: string | undefined): string {
  if (type === 'f') return fixed(needNumber(value), Number(decimals ?? 6));
  if (decimals) giveUp();
  if (type === 'd') return needInt(value).toString();
  const hex = needInt(value).toString(16);
  return type === 'X' ? hex.toUpperCase() : hex;
}

function formatNumber(value: Value, spec: string): string {
  const { plus = '', zeros, width = '0', decimals, type } = SPEC.exec(spec)?.groups ?? giveUp();
  const text = numberText(value, type, decimals);
  const sign = text.startsWith('-') ? '-' : plus;
  const unsigned = text.replace('-', '');
  if (zeros) return sign + unsigned.padStart(Number(width) - sign.length, '0');
  return (sign + unsigned).padStart(Number(width));
}

function paidFor(text: string): string {
  spendOnLength(text.length);
  return text;
}

/** `'%.1f' % value` */
export function percentFormat(format: string, values: Value[]): string {
  const unused = [...values];
  const text = format.replace(PERCENT_FIELD, (_, spec: string) => {
    if (spec === '%') return spec;
    const value = need(unused.shift());
    if (spec === 's') return paidFor(str(value));
    return formatNumber(spec.endsWith('d') ? int(Math.trunc(needNumber(value))) : value, spec);
  });
  return unused.length === 0 ? text : giveUp();
}

/** `'{:.1f}'.format(value)` */
export function braceFormat(format: string, values: Value[]): string {
  const unused = [...values];
  return plain(format).replace(BRACE_FIELD, (field, spec?: string) => {
    if (field === '{{' || field === '}}') return field.charAt(0);
    if (field === '{' || field === '}') giveUp();
    const value = need(unused.shift());
    return spec ? formatNumber(value, spec) : paidFor(str(value));
  });
}
