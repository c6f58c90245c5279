// Between what a control's field holds and what stands in the CSS.
import { asNumber } from '../../../input/values';
import type { Field } from '../effect/controls';

const THEME_COLOUR = /^var\(--([a-z-]+)-color\)$/;

const isColour = (text: string) => !/[;{}!]|\/\*/.test(text) && CSS.supports('color', text);

/** A name that the theme has a colour for stands for that colour. */
function colourFrom(text: string): string | null {
  const variable = `--${text}-color`;
  const isInTheme = /^[a-z-]+$/.test(text) && getComputedStyle(document.documentElement).getPropertyValue(variable);
  if (isInTheme) return `var(${variable})`;
  return isColour(text) ? text : null;
}

/** Undefined for an emptied field, and null for what is no value of this kind. */
export function toCss(field: Field, value: unknown): string | undefined | null {
  if (value === undefined || value === null || value === '' || value === false) return undefined;
  if (field.type === 'switch') return field.on;
  if (field.type === 'choice') return String(value);
  if (field.type === 'colour') return colourFrom(String(value).trim());
  const number = asNumber(value);
  return number === undefined || number < field.min || number > (field.max ?? Infinity) ? null : number + field.unit;
}

const WEIGHTS: Record<string, string | undefined> = { normal: '400', bold: '700' };

/** Undefined if the field cannot show it. */
export function fromCss(field: Field, css: string): string | number | boolean | undefined {
  if (field.type === 'switch') return css === field.on || undefined;
  if (field.type === 'choice') return Object.keys(field.choices).find((choice) => choice === (WEIGHTS[css] ?? css));
  if (field.type === 'colour') return THEME_COLOUR.exec(css)?.[1] ?? (isColour(css) ? css : undefined);
  if (css.endsWith(field.unit)) return asNumber(css.slice(0, -field.unit.length));
  const plain = asNumber(css);
  if (field.unit === '%') return plain === undefined ? undefined : Math.round(plain * 100);
  return plain === 0 ? 0 : undefined;
}
