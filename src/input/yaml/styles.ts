// The YAML in a theme's `-yaml` keys. It holds CSS and Jinja, so every scalar stays the text that was typed.
import { FAILSAFE_SCHEMA, legacyMapTag, loadAll, mergeTag, nullCoreTag, seqTag, strTag } from 'js-yaml';
import { LIMITS } from '../limits';
import { isMap, type PlainMap } from '../values';
import { checkSize, explained } from './loader';

/** A collection counts as unfinished until its end, so js-yaml refuses an alias of it from within. */
const NO_CYCLES = { carrierIsResult: false };
const list = { ...seqTag, ...NO_CYCLES };
/** Unlike the default, this one takes the selector `[hidden]` as a key. */
const map = { ...legacyMapTag, ...NO_CYCLES };

/** Matches every tag, so that one such as `!include` is passed over and costs nothing around it. */
const ANY_TAG = { tagName: '', matchByTagPrefix: true };

function load(text: string): unknown {
  const schema = FAILSAFE_SCHEMA.withTags(nullCoreTag, mergeTag, list, map, [
    { ...strTag, ...ANY_TAG },
    { ...list, ...ANY_TAG },
    { ...map, ...ANY_TAG },
  ]);
  const [firstDocument] = loadAll(text, { schema, maxTotalMergeKeys: LIMITS.yamlNodes });
  return firstDocument;
}

const INDENT = /^[ \t]+/gm;

/** YAML forbids tabs in an indent, but one inside a block of CSS is fine. So they are replaced only if need be. */
function loadForgivingTabs(text: string): unknown {
  try {
    return load(text);
  } catch (error) {
    const spaced = text.replace(INDENT, (indent) => indent.replaceAll('\t', '  '));
    if (spaced === text) throw explained(error);
    return loadForgivingTabs(spaced);
  }
}

const BYTE_ORDER_MARK = /^\s*\uFEFF/;
const SPACES_THAT_MATTER = /(?:^|:)[ \xa0]+/gm;

/** Text copied from a web page has no-break spaces, which YAML takes for letters. */
const cleanUp = (text: string) =>
  text
    .replace(BYTE_ORDER_MARK, '')
    .replace(/\r\n?/g, '\n')
    .replace(SPACES_THAT_MATTER, (spaces) => spaces.replaceAll('\xa0', ' '));

/** An alias counts as all that it stands for, so a few lines cannot grow into millions. */
function checkExpandedSize(document: unknown): void {
  const values = [document];
  let characters = 0;
  // The loop also visits what is added on the way.
  for (const value of values) {
    if (typeof value === 'string') characters += value.length;
    if (isMap(value)) characters += Object.keys(value).join('').length;
    if (typeof value === 'object' && value !== null) {
      for (const child of Object.values(value)) values.push(child);
    }
    checkSize({ characters, values: values.length });
  }
}

/** Reads the value of a theme's `-yaml` key. Throws an error that says what is wrong with it. */
export function readYamlMap(text: string): PlainMap {
  checkSize({ characters: text.length });
  const document = loadForgivingTabs(cleanUp(text)) ?? {};
  checkExpandedSize(document);
  if (!isMap(document)) throw new Error('It is not a YAML mapping');
  return document;
}
