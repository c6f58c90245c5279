import { giveUp, spendOnLength } from '../run';
import { fixed, plain, str } from './text';
import { int, needInt, needNumber, type Value } from './values';

/** The part of a format that `%` and `str.format` share: sign, zeros, width, digits and type. */
const SPEC = /^(\+?)(0?)([1-9]\d?)?(?:\.(\d\d?))?([dfxX])$/;

function formatNumber(value: Value, spec: string): string {
  const [, plus = '', zeros, width = 0, digits, type] = SPEC.exec(spec) ?? giveUp();
  if (digits && type !== 'f') giveUp();
  let text =
    type === 'f' ? fixed(needNumber(value), Number(digits ?? 6)) : needInt(value).toString(type === 'd' ? 10 : 16);
  if (type === 'X') text = text.toUpperCase();
  const sign = text.startsWith('-') ? '-' : plus;
  const size = text.replace('-', '');
  return zeros ? sign + size.padStart(+width - sign.length, '0') : (sign + size).padStart(+width);
}

function paidFor(text: string): string {
  spendOnLength(text.length);
  return text;
}

/** `'%.1f' % value` */
export function percentFormat(format: string, values: Value[]): string {
  let used = 0;
  const text = format.replace(/%([^a-zA-Z%]*.?)/g, (_, spec: string) => {
    if (spec === '%') return spec;
    const value = used < values.length ? (values[used++] as Value) : giveUp();
    if (spec === 's') return paidFor(str(value));
    return formatNumber(spec.endsWith('d') ? int(Math.trunc(needNumber(value))) : value, spec);
  });
  return used === values.length ? text : giveUp();
}

/** `'{:.1f}'.format(value)` */
export function braceFormat(format: string, values: Value[]): string {
  let used = 0;
  return plain(format).replace(/\{\{|\}\}|\{(?::([^{}]*))?\}|[{}]/g, (field, spec?: string) => {
    if (field === '{{' || field === '}}') return field.charAt(0);
    const value = field.length > 1 && used < values.length ? (values[used++] as Value) : giveUp();
    return spec ? formatNumber(value, spec) : paidFor(str(value));
  });
}
