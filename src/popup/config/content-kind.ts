// What a popup's `content` is: HTML, an element, a card or a form.
import type { Complain } from '../../input/complaints';
import { asLabel, label } from '../../input/kinds';
import type { Kind } from '../../input/option-table';
import { asList, isMap, setOwn, type PlainMap } from '../../input/values';

export type Content =
  | { kind: 'html'; html: string }
  | { kind: 'element'; element: Element }
  | { kind: 'card'; card: PlainMap }
  | { kind: 'form'; schema: PlainMap[]; defaults: PlainMap };

export const NO_CONTENT: Content = { kind: 'html', html: '' };

/** The values of `type` that make a map a field of Home Assistant's forms, and not a card. */
const FIELD_TYPES = [
  'boolean',
  'constant',
  'float',
  'integer',
  'string',
  'select',
  'multi_select',
  'positive_time_period_dict',
  'expandable',
];

const isField = (item: PlainMap) =>
  'selector' in item || 'schema' in item || !item.type || FIELD_TYPES.includes(String(item.type));

/** It may come from another frame, where `instanceof` would not know it. */
const isElement = (value: unknown): value is Element => isMap(value) && value.nodeType === 1 && 'localName' in value;

function readField(written: PlainMap): PlainMap {
  const field = { ...written };
  if (field.schema) field.schema = mapsIn(field.schema).map(readField);
  // `selector: text` is short for `selector: {text: null}`.
  if (!field.type && !isMap(field.selector)) field.selector = { [String(field.selector ?? 'text').trim()]: null };
  return field;
}

const mapsIn = (list: unknown) => asList(list).filter(isMap);

/** The fields that hold a value, out of any grids and sections. */
const innermost = (fields: PlainMap[]): PlainMap[] =>
  fields.flatMap((field) => (field.schema ? innermost(mapsIn(field.schema)) : [field]));

function readForm(fields: PlainMap[]): Content {
  const defaults: PlainMap = {};
  for (const field of innermost(fields)) {
    if (field.name && field.default !== undefined) setOwn<unknown>(defaults, String(field.name), field.default);
  }
  return { kind: 'form', schema: fields.map(readField), defaults };
}

/** The fields of a form, or else cards to stack. */
function readList(list: unknown[], complain: Complain): Content {
  const items = list.filter(isMap);
  if (items.length < list.length) {
    complain('A list must hold the fields of a form.', 'Give each a name and a selector, or write plain text.');
  }
  const [first] = items;
  if (!first || items.some(isField)) return readForm(items);
  return { kind: 'card', card: items.length > 1 ? { type: 'vertical-stack', cards: items } : first };
}

export const content: Kind<Content> = {
  name: 'text, card or form',
  selector: { object: {} },
  read(written, complain) {
    const isText = typeof written !== 'object' || asLabel(written) !== undefined;
    if (isText) return { kind: 'html', html: label.read(written, complain) ?? '' };
    if (isElement(written)) return { kind: 'element', element: written };
    if (isMap(written) && (written.type || !written.selector)) return { kind: 'card', card: written };
    return readList(asList(written), complain);
  },
};

/** `<iframe src="…">`. */
const IFRAME_TAG = /<iframe[\s>]/i;

/** An iframe has a history of its own, which Back would walk through before it closed the popup. */
export function holdsIframe(value: unknown): boolean {
  if (typeof value === 'string') return IFRAME_TAG.test(value);
  if (Array.isArray(value)) return value.some(holdsIframe);
  if (!isMap(value)) return false;
  if ('outerHTML' in value) return holdsIframe(value.outerHTML);
  return String(value.type).toLowerCase() === 'iframe' || Object.values(value).some(holdsIframe);
}
