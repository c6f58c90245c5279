// eslint-disable-next-line no-control-regex
const PYTHON_SPACE = /[\t-\r\x1c- \x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/;

export type Sides = 'both' | 'start' | 'end';

/** Python's `strip`, whose white space is not quite that of `trim`. */
export function strip(text: string, sides: Sides = 'both', characters?: string): string {
  const isStripped = (character: string) =>
    characters === undefined ? PYTHON_SPACE.test(character) : characters.includes(character);
  let start = 0;
  let end = text.length;
  if (sides !== 'end') {
    while (start < end && isStripped(text.charAt(start))) start++;
  }
  if (sides !== 'start') {
    while (start < end && isStripped(text.charAt(end - 1))) end--;
  }
  return text.slice(start, end);
}
