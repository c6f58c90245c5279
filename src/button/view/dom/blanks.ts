// Elements to copy. The copies of one share its parsed style, which the browser then need not parse and match again.
import { BoundedMap } from '../../../bounded-map';
import { writeAttributes } from './attributes';
import type { Part } from './part';

interface Blank extends Pick<Part, 'tag' | 'id' | 'classes' | 'style'> {
  element: HTMLElement;
}

const MOST_WITH_ONE_STYLE = 32;

const inert = document.implementation.createHTMLDocument();
/** By style alone, which is mostly one text for many cards. A key of all four fields would be a new text each time. */
const byStyle = new BoundedMap<string | undefined, Blank[]>(500);

const noBlanks = (): Blank[] => [];

export function blankFor({ tag, id, classes, style }: Part): Blank {
  const blanks = byStyle.remember(style, noBlanks);
  const known = blanks.find((blank) => blank.id === id && blank.tag === tag && blank.classes === classes);
  if (known) return known;
  const element = inert.createElement(tag);
  writeAttributes(element, undefined, { id, class: classes, style: style || undefined });
  const blank = { element, tag, id, classes, style };
  if (blanks.length === MOST_WITH_ONE_STYLE) blanks.shift();
  blanks.push(blank);
  return blank;
}
