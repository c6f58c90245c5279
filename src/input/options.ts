import { report } from '../problems';
import { nearest } from '../problems/nearest';
import { asMilliseconds, durationSpellings, isNoDuration } from './duration';
import { asBoolean, asNumber, asText, own, type PlainMap } from './values';

export const suggest = (name: string, known: Iterable<string>, otherwise: string): string => {
  const near = nearest(name, known);
  return near ? `Did you mean "${near}"?` : otherwise;
};

/** Home Assistant reads a template's `21,5` as two numbers, and an event delivers those as a list. */
export const asLabel = (value: unknown): string | undefined =>
  Array.isArray(value) && value.length > 1 && value.every((item) => typeof item === 'number')
    ? value.join()
    : asText(value);

export type Options = ReturnType<typeof readOptions>;

/** Typed access to a map of options. An empty key counts as absent, and an unreadable one is reported and then ignored. */
export function readOptions(where: string, map: PlainMap) {
  const get = (key: string): unknown => {
    const value = own(map, key);
    return value === null || value === '' ? undefined : value;
  };
  const complain = (key: string, what: string, mend: string): undefined =>
    void report({ kind: 'option', where: `${where}, ${key}`, what, mend });
  const read = <Value>(key: string, convert: (value: unknown) => Value | undefined, wanted: string) => {
    const value = get(key);
    if (value === undefined) return undefined;
    return convert(value) ?? complain(key, 'Its value cannot be read.', `Write ${wanted}.`);
  };
  /** Text to show. YAML has turned a bare On, Off, Yes or No into a boolean, so `words` is a guess. */
  const label = (key: string, words = ['Off', 'On']): string | undefined => {
    const value = get(key);
    if (typeof value !== 'boolean') return read(key, asLabel, 'text');
    complain(key, `YAML read this word as ${value}.`, 'Put it in quotes.');
    return words[Number(value)];
  };
  const name = (key: string) => read(key, asText, 'text')?.trim() || undefined;
  return {
    get,
    complain,
    label,
    /** An id or a name, without the spaces around it. */
    name,
    flag: (key: string) => read(key, asBoolean, 'true or false'),
    number: (key: string) => read(key, asNumber, 'a number'),
    milliseconds: (key: string): number | undefined =>
      isNoDuration(get(key)) ? undefined : read(key, asMilliseconds, durationSpellings('milliseconds')),
    choice<Choice extends string>(key: string, choices: readonly Choice[]): Choice | undefined {
      const word = name(key)?.toLowerCase();
      if (word === undefined || choices.includes(word as Choice)) return word as Choice | undefined;
      return complain(key, `"${word}" is not known.`, suggest(word, choices, `Use one of: ${choices.join(', ')}.`));
    },
    /** Other keys are legal, so only likely misspellings are reported. */
    checkKeys(known: readonly string[]): void {
      for (const key of Object.keys(map)) {
        const mend = known.includes(key) ? '' : suggest(key, known, '');
        if (mend) complain(key, 'There is no such option.', mend);
      }
    },
  };
}
