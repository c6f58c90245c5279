// What a Jinja template looks like, and what its result stands for.
import { asNumber } from '../../input/values';
import { readYamlData } from '../../input/yaml/data';
import { isJinja } from '../../jinja';
import { mayBeScript } from '../config/brackets';

/** `{{ … }}` or `{% … %}`. */
const CLOSED_TAG = /\{\{[^]*\}\}|\{%[^]*%\}/;

/** Text with a tag that never closes cannot be a template, and stays text. */
export const holdsJinja = (value: unknown): value is string =>
  typeof value === 'string' && !mayBeScript(value) && isJinja(value) && CLOSED_TAG.test(value);

/** As Home Assistant reads the result of a condition. */
export const isTrue = (result: string): boolean => /^(true|yes|on|enable)$/i.test(result) || Boolean(asNumber(result));

/** `-1.5`, but not `007`: a leading zero marks a code. */
const NUMBER = /^[+-]?(0|[1-9]\d*)(\.\d+)?$/;
/** As Python prints one: `[]`, `[1, 'a']` or `[True]`, but not `[note]`. */
const LIST = /^\[(\s*[-\d'"[\]{TF][^]*)?\]$/;
/** `{'a': 1}`. */
const MAP = /^\{\s*['"][^]*\}$/;
const CONSTANTS = new Map<string, unknown>([
  ['True', true],
  ['False', false],
  ['None', null],
]);

/** The number, boolean, list or map that a result spells, as in Home Assistant's scripts; else the text. */
export function asData(result: string): unknown {
  if (CONSTANTS.has(result)) return CONSTANTS.get(result);
  if (NUMBER.test(result)) return Math.abs(Number(result)) <= Number.MAX_SAFE_INTEGER ? Number(result) : result;
  const isCollection = LIST.test(result) || MAP.test(result);
  if (!isCollection || mayBeScript(result)) return result;
  try {
    return readYamlData(result);
  } catch {
    return result;
  }
}
