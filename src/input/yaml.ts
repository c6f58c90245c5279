import { FAILSAFE_SCHEMA, load, mergeTag, nullYaml11Tag, type YAMLException } from 'js-yaml';
import { LIMITS } from './limits';
import { isMap, type PlainMap } from './values';

// Styles and macros are text, so scalars stay as typed: a parameter named `y` or `n` is not a boolean.
const options = { schema: FAILSAFE_SCHEMA.withTags(nullYaml11Tag, mergeTag) };

function parse(text: string): unknown {
  try {
    return load(text, options);
  } catch (error) {
    const spaced = text.replace(/^[ \t]+/gm, (indent) => indent.replace(/\t/g, '  '));
    if (spaced !== text) return parse(spaced);
    const { reason, mark } = error as YAMLException;
    throw Object.assign(error as Error, {
      message: `It is not valid YAML: ${reason}${mark ? ` (line ${mark.line + 1})` : ''}.`,
    });
  }
}

/** An alias counts as all that it stands for, so a few lines cannot grow into millions. */
function checkSize(document: unknown): void {
  const nodes = [document];
  let bytes = 0;
  for (const node of nodes) {
    if (typeof node === 'string') bytes += node.length;
    else for (const child of Object.values(node ?? {})) nodes.push(child);
    if (bytes > LIMITS.yamlBytes || nodes.length > LIMITS.yamlNodes) {
      throw new Error(`It is over the limit of ${LIMITS.yamlBytes} characters or ${LIMITS.yamlNodes} values.`);
    }
  }
}

/** Reads the value of a theme's `-yaml` key. Throws an error that says what is wrong with it. */
export function readYamlMap(text: string): PlainMap {
  checkSize(text);
  if (!/^\s*[^\s#]/m.test(text)) return {};
  const document = parse(text.replace(/^\s*\uFEFF/, '').replace(/\r\n?/g, '\n'));
  if (!isMap(document)) throw new Error('It is not a YAML mapping.');
  checkSize(document);
  return document;
}
