import { CORE_SCHEMA, load, mergeTag } from 'js-yaml';
import { walk } from '../walk';
import { checkSize, explained } from './loader';

const BLANK_OR_COMMENT = /^\s*(?:#|$)/;

function parse(text: string): unknown {
  if (text.split('\n').every((line) => BLANK_OR_COMMENT.test(line))) return undefined;
  try {
    // With `json`, the last of two equal keys wins, as in Home Assistant's own files.
    return load(text, { schema: CORE_SCHEMA.withTags(mergeTag), json: true });
  } catch (error) {
    throw explained(error);
  }
}

/**
 * Reads YAML whose numbers and booleans matter, with anchors and merge keys. As in YAML 1.2, `on` and `off` are words.
 * Throws an error that says what is wrong with it.
 */
export function readYamlData(text: string): unknown {
  checkSize({ characters: text.length });
  const data = parse(text);
  // An alias counts as all that it stands for, so a few lines cannot grow into millions.
  let values = 0;
  walk(data, () => {
    values += 1;
    checkSize({ values });
  });
  return data;
}
