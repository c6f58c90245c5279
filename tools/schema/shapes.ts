// What each kind of value looks like in JSON Schema, by the kind's name. The options inside a map are added elsewhere.
import { ACTION_TYPES } from '../../src/button/config/options/actions';
import type { Kind } from '../../src/input/option-table';
import { isMap } from '../../src/input/values';

export type Schema = Record<string, unknown>;

/**
 * Stands for any value: an empty key, a script, Jinja, Forge's `<<nested>>` Jinja, a placeholder of a card such as
 * decluttering-card, or the file's name that an editor sees in place of an `!include`.
 */
export const STAND_IN: Schema = {
  type: ['string', 'null'],
  pattern: String.raw`^\s*$|\[\[|\{[{%]|<[<%]|\$\{|\.ya?ml$`,
};

const SCALAR = ['string', 'number', 'boolean'];

const ofType = (...type: string[]): Schema => ({ type });

/** `errorMessage` and `patternErrorMessage` are VS Code's. */
const limited = (type: string[], pattern: string, wanted: string): Schema => ({
  type,
  pattern,
  errorMessage: `Write ${wanted}.`,
  patternErrorMessage: `Write ${wanted}.`,
});

/** A schema's patterns have no flags. */
function inAnySpelling(word: string): string {
  const inAnyCase = word.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);
  return inAnyCase.replace(/[-_]/g, '[-_ ]');
}

const anyOfWords = (words: readonly string[]) => String.raw`^\s*(${words.map(inAnySpelling).join('|')})\s*$`;

const FLAG_WORDS = anyOfWords(['true', 'false', 'yes', 'no', 'on', 'off', '0', '1']);

/** A type of action, or the name of one such as `light.turn_on`. */
const ACTION_WORD = String.raw`${anyOfWords(ACTION_TYPES)}|^\w+\.\w+$`;

const TEXT = ofType(...SCALAR);
const TEXT_OR_LIST = ofType(...SCALAR, 'array');
const ANYTHING = {};

const SHAPES: Record<string, Schema> = {
  text: TEXT,
  'text or number': TEXT,
  'text or HTML': ANYTHING,
  'text, or a map': ofType(...SCALAR, 'object'),
  'text, card or form': ANYTHING,
  icon: ofType('string', 'boolean'),
  address: ofType('string', 'boolean'),
  colour: ofType('string', 'boolean'),
  JavaScript: ofType('string'),
  'regular expression': TEXT,
  ratio: TEXT,
  entity: ofType('string', 'array'),
  'true, or a map': limited(['boolean', 'string', 'object', 'array'], FLAG_WORDS, 'true, false, or its options'),
  number: limited(['number', 'string'], String.raw`^\s*[-+]?\.?\d`, 'a number'),
  duration: limited([...SCALAR, 'object'], String.raw`\d|${FLAG_WORDS}`, 'a number, or a time such as 5s'),
  map: ofType('object'),
  'map of fields': ofType('object', 'array'),
  card: ofType('object', 'array'),
  target: ofType('string', 'object', 'array'),
  action: ofType('string', 'object', 'array'),
  CSS: ofType('string', 'object', 'array'),
  styles: ofType('string', 'object', 'array'),
  'style block': ofType('string', 'object'),
  'style name': TEXT_OR_LIST,
  'one name or a list': TEXT_OR_LIST,
  // One item stands for a list of one.
  list: ofType('string', 'object', 'array'),
  'list of text': TEXT_OR_LIST,
  'list of IDs': TEXT_OR_LIST,
  'list of style names': TEXT_OR_LIST,
  'list of entities': ofType('string', 'object', 'array'),
  'list of keys': ANYTHING,
  'list of map': ANYTHING,
  'list of entries': ofType('object', 'array'),
  'list of styles': ofType('object', 'array'),
  'list of conditions': ofType('object', 'array'),
  'list of sparks': ofType('object', 'array'),
};

const tryReading = (kind: Kind, written: unknown) => kind.read(written, () => undefined);

/** For an option that passes any text on, as the button's do. The card still works, so other text gets only a warning. */
const withWarning = ({ type, pattern, errorMessage }: Schema): Schema => ({
  type,
  errorMessage,
  if: { pattern },
  else: { deprecationMessage: errorMessage },
});

function choicePattern(kind: Kind, choices: readonly string[]): string {
  if (choices === ACTION_TYPES) return ACTION_WORD;
  const takesAnyCase = choices.every((word) => tryReading(kind, word.toUpperCase()) === word);
  return takesAnyCase ? anyOfWords(choices) : `^(${choices.join('|')})$`;
}

/** For the kinds whose text is one of a few words. */
function wordShapeOf(kind: Kind): Schema | undefined {
  const { choices, name, fields } = kind;
  if (choices) return limited(['string'], choicePattern(kind, choices), `one of: ${choices.join(', ')}`);
  if (name === 'true or false') return limited(SCALAR, FLAG_WORDS, 'true or false');
  // The button's action, as a popup's has no fields.
  if (name !== 'action' || !fields) return undefined;
  return limited(['string', 'object', 'array'], ACTION_WORD, 'a map with "action", such as "action: toggle"');
}

/** Undefined for a kind that is new to this file. */
export function shapeOf(kind: Kind): Schema | undefined {
  const words = wordShapeOf(kind);
  if (words) return tryReading(kind, 'any text') === 'any text' ? withWarning(words) : words;
  const joinsListOfMaps = kind.name === 'map' && isMap(tryReading(kind, [{}]));
  return joinsListOfMaps ? ofType('object', 'array') : SHAPES[kind.name];
}
