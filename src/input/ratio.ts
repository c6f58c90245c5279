import { asNumber } from './values';

export interface Ratio {
  width: number;
  height: number;
}

/** `16:9`, `16/9` or `16x9`. */
const TWO_SIDES = /^\s*(?<width>[\d.]+)\s*[:/x×]\s*(?<height>[\d.]+)\s*$/i;
/** The height as a share of the width, as Home Assistant's picture cards take it. */
const PERCENT = /^\s*(?<height>[\d.]+)\s*%\s*$/;

/** Nobody asks for a strip exactly 61 or 969 times as wide as it is high. Any other number may be meant as it stands. */
const FAMILIAR = [
  '1:1',
  '1:2',
  '2:1',
  '2:3',
  '3:1',
  '3:2',
  '3:4',
  '4:1',
  '4:3',
  '4:5',
  '5:4',
  '9:16',
  '16:9',
  '16:10',
  '21:9',
];
const LONGEST_LIKELY_SIDE = 21;

/** A YAML file reads an unquoted `16:9` as 969, in base 60. This gives the likely ratio that would come out as a number. */
export function unquotedRatio(value: unknown): string | undefined {
  if (typeof value !== 'number' || !Number.isInteger(value)) return undefined;
  const sides = [Math.floor(value / 60), value % 60];
  return sides.every((side) => side >= 1 && side <= LONGEST_LIKELY_SIDE) ? sides.join(':') : undefined;
}

function ratioOf(writtenWidth: unknown, writtenHeight: unknown): Ratio | undefined {
  const width = asNumber(writtenWidth);
  const height = asNumber(writtenHeight);
  return width && height && width > 0 ? { width, height } : undefined;
}

export function asRatio(value: unknown): Ratio | undefined {
  const unquoted = unquotedRatio(value);
  const written = unquoted && FAMILIAR.includes(unquoted) ? unquoted : value;
  if (typeof written === 'string') {
    const sides = TWO_SIDES.exec(written)?.groups;
    if (sides) return ratioOf(sides.width, sides.height);
    const percent = PERCENT.exec(written)?.groups;
    if (percent) return ratioOf(100, percent.height);
  }
  return ratioOf(written, 1);
}
