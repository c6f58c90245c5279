import { CORE_SCHEMA, load, mergeTag, YAMLException } from 'js-yaml';
import { LIMITS } from './limits';
import { walk } from './walk';

const BLANK_OR_COMMENT = /^\s*(#|$)/;

function parse(text: string): unknown {
  if (text.split('\n').every((line) => BLANK_OR_COMMENT.test(line))) return undefined;
  try {
    // With `json`, the last of two equal keys wins, as in Home Assistant's own files.
    return load(text, { schema: CORE_SCHEMA.withTags(mergeTag), json: true });
  } catch (error) {
    if (error instanceof YAMLException)
      error.message = `It is not valid YAML: ${error.reason}, in line ${(error.mark?.line ?? 0) + 1}`;
    throw error;
  }
}

/**
 * Reads YAML whose numbers and booleans matter, with anchors and merge keys. As in YAML 1.2, `on` and `off` are words.
 * Throws an error that says what is wrong with it.
 */
export function readYamlData(text: string): unknown {
  const tooLarge = () =>
    new Error(`It is over the limit of ${LIMITS.yamlBytes} characters or ${LIMITS.yamlNodes} values`);
  if (text.length > LIMITS.yamlBytes) throw tooLarge();
  const data = parse(text);
  // An alias counts as all that it stands for, so a few lines cannot grow into millions.
  let values = 0;
  walk(data, () => {
    if (++values > LIMITS.yamlNodes) throw tooLarge();
  });
  return data;
}
