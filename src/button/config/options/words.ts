// Options that are one of a few words.
import { nearest } from '../../../problems/nearest';
import { defineKind, type ButtonKind, type Place } from './kind';

export const fold = (word: string): string => word.trim().toLowerCase().replace(/[_ ]/g, '-');

/** The word that this is, but for its case, its spaces and its dashes. Any other value is given back as it is. */
export function respelt<Value>(value: Value, words: readonly string[]): Value | string {
  if (typeof value !== 'string' || words.includes(value)) return value;
  return words.find((word) => fold(word) === fold(value)) ?? value;
}

/** Unknown keys and words are legal, so only a near miss is worth a note. */
export function doubtSpelling(word: unknown, known: readonly string[], place: Place): void {
  if (typeof word !== 'string' || known.includes(word)) return;
  const mostEdits = word.length > 7 ? 2 : 1;
  const near = nearest(word, known, mostEdits);
  if (near) place.note(`"${word}" is not known.`, `Did you mean "${near}"?`);
}

/** `tidy` is for words whose other spellings do nothing in button-card. */
export const oneOf = (choices: readonly string[], tidy?: (written: unknown) => unknown): ButtonKind<string> =>
  defineKind<string>({
    name: 'word',
    choices,
    selector: { select: { options: choices, mode: 'dropdown' } },
    tidy,
    doubts: (word, place) => doubtSpelling(word, choices, place),
  });
