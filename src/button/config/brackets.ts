/** What a string of the config stands for: code to run now, or text (with one pair of brackets less, if it is nested). */
export type Bracketed = { code: string; text?: undefined } | { code?: undefined; text: string };

export const mayBeScript = (value: unknown): value is string => typeof value === 'string' && value.includes('[[[');

export function parseBrackets(text: string): Bracketed {
  const trimmed = text.trim();
  let opening = 0;
  let closing = 0;
  while (trimmed[opening] === '[') opening++;
  while (trimmed[trimmed.length - 1 - closing] === ']') closing++;
  if (opening < 3 || opening !== closing) return { text };
  return opening === 3 ? { code: trimmed.slice(3, -3) } : { text: trimmed.slice(1, -1) };
}

/** JavaScript, or the opening of a Jinja tag. */
export const mayBeTemplate = (text: string): boolean => /\[\[\[|\{[{%]/.test(text);
