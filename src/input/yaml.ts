// Only js-yaml's parser is used. Styles and macros are text, so its schemas, half of its size, have nothing to do:
// scalars stay as typed, and a parameter named `y` or `n` is not a boolean.
import { EVENT_ID, getScalarValue, parseEvents, SCALAR_STYLE, YAMLException, type MappingEvent } from 'js-yaml';
import { LIMITS } from './limits';
import { asList, hasOwn, isMap, setOwn, type PlainMap } from './values';

function checkSize(bytes: number, nodes = 0): void {
  if (bytes > LIMITS.yamlBytes || nodes > LIMITS.yamlNodes) {
    throw new Error(`It is over the limit of ${LIMITS.yamlBytes} characters or ${LIMITS.yamlNodes} values.`);
  }
}

function build(text: string): unknown {
  const events = parseEvents(text, {});
  const anchors = new Map<string, [value: unknown, bytes: number, nodes: number]>();
  let next = 1;
  let bytes = 0;
  let nodes = 0;

  const ended = () => events[next]?.type === EVENT_ID.POP && ++next;

  function readMap(): PlainMap {
    const map: PlainMap = {};
    let merged = {};
    while (!ended()) {
      const keyEvent = events[next];
      const key = String(read());
      const value = read();
      if (key === '<<') for (const other of asList(value)) merged = { ...(other as object), ...merged };
      else if (!hasOwn(map, key)) setOwn(map, key, value);
      else YAMLException.throwAt(text, keyEvent?.type === EVENT_ID.SCALAR ? keyEvent.valueStart : 0, 'duplicated key');
    }
    return { ...merged, ...map };
  }

  function read(): unknown {
    const event = events[next++];
    if (!event) return null;
    const { anchorStart, anchorEnd } = event as MappingEvent;
    const anchor = anchorStart >= 0 ? text.slice(anchorStart, anchorEnd) : '';
    const [bytesBefore, nodesBefore] = [bytes, nodes++];
    let value: unknown;
    if (event.type === EVENT_ID.ALIAS) {
      // An alias counts as all that it stands for, so a few lines cannot grow into millions.
      const known = anchors.get(anchor) ?? YAMLException.throwAt(text, anchorStart, `unknown alias "${anchor}"`);
      checkSize((bytes += known[1]), (nodes += known[2]));
      return known[0];
    }
    if (event.type === EVENT_ID.SCALAR) {
      const scalar = getScalarValue(text, event);
      bytes += scalar.length;
      value = event.style === SCALAR_STYLE.PLAIN && /^(~|null|)$/i.test(scalar) ? null : scalar;
    } else if (event.type === EVENT_ID.MAPPING) value = readMap();
    else for (value = []; !ended();) (value as unknown[]).push(read());
    checkSize(bytes, nodes);
    if (anchor) anchors.set(anchor, [value, bytes - bytesBefore, nodes - nodesBefore]);
    return value;
  }

  return read();
}

function parse(text: string): unknown {
  try {
    return build(text);
  } catch (error) {
    const spaced = text.replace(/^[ \t]+/gm, (indent) => indent.replace(/\t/g, '  '));
    if (spaced !== text) return parse(spaced);
    if (error instanceof YAMLException) {
      error.message = `It is not valid YAML: ${error.reason} (line ${(error.mark?.line ?? 0) + 1}).`;
    }
    throw error;
  }
}

/** Reads the value of a theme's `-yaml` key. Throws an error that says what is wrong with it. */
export function readYamlMap(text: string): PlainMap {
  checkSize(text.length);
  const clean = text
    .replace(/^\s*\uFEFF/, '')
    .replace(/\r\n?/g, '\n')
    // Text copied from a web page has no-break spaces, which YAML takes for letters.
    .replace(/(^|:)[ \xa0]+/gm, (spaces) => spaces.replace(/\xa0/g, ' '));
  const document = parse(clean) ?? {};
  if (!isMap(document)) throw new Error('It is not a YAML mapping.');
  return document;
}
