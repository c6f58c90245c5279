// Sums with colours.
import { searchUp } from '../../ha/core/tree';

/** Red, green and blue from 0 to 255, and perhaps alpha. */
export type Channels = number[];

/** The luminance at which light and dark text stand out equally. */
const MID_LUMINANCE = 0.199;
const LIGHT_TEXT = 'rgb(225, 225, 225)';
const DARK_TEXT = 'rgb(28, 28, 28)';

/** `rgb(1, 2, 3)`. */
const PLAIN_RGB = /^rgb\([\d, ]+\)$/;
const VARIABLE_NAME = /--[\w-]+/g;

let canvas: CanvasRenderingContext2D | null | undefined;

/** An element has no style until the card around it has drawn its slot. Until then the nearest one that has stands in. */
function inheritedStyle(element: Element): CSSStyleDeclaration {
  const own = getComputedStyle(element);
  if (own.display) return own;
  const styled = searchUp(element, (around) => (getComputedStyle(around).display ? around : undefined));
  return getComputedStyle(styled ?? element);
}

/** For `var(--a, var(--b))`, the first of them that is set. */
function valueOfVariables(colour: string, element: Element): string {
  const style = inheritedStyle(element);
  for (const name of colour.match(VARIABLE_NAME) ?? []) {
    const value = style.getPropertyValue(name);
    if (value) return value;
  }
  return '';
}

/** A canvas gives any colour back as `#rrggbb` or `rgba(…)`. */
function asBrowserWritesIt(colour: string): string {
  if (!CSS.supports('color', colour)) return '';
  canvas ??= document.createElement('canvas').getContext('2d');
  if (!canvas) return '';
  canvas.fillStyle = '#000';
  canvas.fillStyle = colour;
  return canvas.fillStyle;
}

/** Variables are looked up on the element. */
export function channelsOf(written: string, element: Element): Channels | undefined {
  const value = written.trimStart().startsWith('var') ? valueOfVariables(written, element) : written;
  const colour = PLAIN_RGB.test(value) ? value : asBrowserWritesIt(value);
  if (colour.startsWith('#')) return colour.match(/\w\w/g)?.map((pair) => parseInt(pair, 16));
  return colour.startsWith('rgb') ? colour.match(/[\d.]+/g)?.map(Number) : undefined;
}

export function mix(from: Channels, to: Channels, share: number): string {
  const mixed = to.map((target, index) => Math.round((from[index] ?? 0) * (1 - share) + target * share));
  return `rgb(${mixed.join(', ')})`;
}

/** From sRGB to a share of light, as WCAG defines it. */
const linear = (channel: number) => (channel <= 10 ? channel / 255 / 12.92 : ((channel / 255 + 0.055) / 1.055) ** 2.4);

/** A colour for text on this background. */
export function contrastColour(background: string, element: Element): string {
  const [red = 0, green = 0, blue = 0] = channelsOf(background, element) ?? [];
  const luminance = 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
  return luminance < MID_LUMINANCE ? LIGHT_TEXT : DARK_TEXT;
}
