import { CLEAR, DELETE, type Key } from './config';

export function afterPress(tokens: string[], value: string): string[] {
  if (value === CLEAR) return [];
  if (value === DELETE) return tokens.slice(0, -1);
  return value ? [...tokens, value] : tokens;
}

/** The presses that would have typed this code, so that a preset one is masked and deleted key by key. */
export function tokensOf(code: string, keys: Key[]): string[] {
  const values = keys.map(({ value }) => value).filter((value) => value !== '');
  const longestFirst = values.sort((a, b) => b.length - a.length);
  const tokens: string[] = [];
  let rest = code;
  while (rest) {
    const [firstCharacter = rest] = rest;
    const token = longestFirst.find((value) => rest.startsWith(value)) ?? firstCharacter;
    tokens.push(token);
    rest = rest.slice(token.length);
  }
  return tokens;
}

/** What a key of a physical keyboard stands for. */
export function valueForKeystroke(keystroke: string, keys: Key[]): string | undefined {
  if (keystroke === 'Backspace') return DELETE;
  if (keystroke === 'Delete') return CLEAR;
  const character = keystroke.toLowerCase();
  const isNamedKey = [...character].length > 1;
  if (isNamedKey) return undefined;
  const match = (part: 'label' | 'value') =>
    keys.find((key) => key[part] === keystroke) ?? keys.find((key) => key[part].toLowerCase() === character);
  return (match('label') ?? match('value'))?.value;
}
