// eslint-disable-next-line no-control-regex
const PYTHON_SPACE = /[\t-\r\x1c- \x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/;

export type Sides = 'both' | 'start' | 'end';

/** Python's `strip`, whose white space is not quite that of `trim`. */
export function strip(text: string, sides: Sides = 'both', characters?: string): string {
  const goes = (index: number) =>
    characters === undefined ? PYTHON_SPACE.test(text.charAt(index)) : characters.includes(text.charAt(index));
  let [start, end] = [0, text.length];
  while (sides !== 'end' && start < end && goes(start)) start++;
  while (sides !== 'start' && start < end && goes(end - 1)) end--;
  return text.slice(start, end);
}
