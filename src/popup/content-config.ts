import type { CardConfig } from '../ha/core/types';
import { asLabel, type Options } from '../input/options';
import { asList, isMap, setOwn, type PlainMap } from '../input/values';

export type Content =
  | { kind: 'html'; html: string }
  | { kind: 'element'; element: Element }
  | { kind: 'card'; card: CardConfig }
  | { kind: 'form'; schema: PlainMap[]; defaults: PlainMap };

const FIELD_TYPES =
  /^(boolean|constant|float|integer|string|select|multi_select|positive_time_period_dict|expandable)$/;

const isField = (item: PlainMap) =>
  'selector' in item || 'schema' in item || !item.type || FIELD_TYPES.test(String(item.type));

/** `selector: text` is short for `selector: {text: null}`. */
function readFields(list: unknown, defaults: PlainMap): PlainMap[] {
  return asList(list)
    .filter(isMap)
    .map((item) => {
      const field = { ...item };
      if (field.schema) field.schema = readFields(field.schema, defaults);
      else if (field.name && field.default !== undefined) setOwn<unknown>(defaults, String(field.name), field.default);
      if (!field.type && !isMap(field.selector)) field.selector = { [String(field.selector ?? 'text').trim()]: null };
      return field;
    });
}

export function readContent(options: Options): Content {
  const content = options.get('content') ?? options.get('card');
  if (typeof content !== 'object' || asLabel(content)) return { kind: 'html', html: options.label('content') ?? '' };
  if ((content as Element).nodeType === 1 && 'localName' in (content as Element))
    return { kind: 'element', element: content as Element };
  if (isMap(content) && (content.type || !content.selector)) return { kind: 'card', card: content as CardConfig };
  const items = asList(content).filter(isMap);
  if (items.length < asList(content).length) {
    options.complain(
      'content',
      'A list must hold the fields of a form.',
      'Give each a name and a selector, or write plain text.',
    );
  }
  if (items.length && !items.some(isField)) {
    return {
      kind: 'card',
      card: items.length > 1 ? { type: 'vertical-stack', cards: items } : (items[0] as CardConfig),
    };
  }
  const defaults = {};
  return { kind: 'form', schema: readFields(items, defaults), defaults };
}

/** An iframe has a history of its own, which Back would walk through before it closed the popup. */
export function holdsIframe(value: unknown): boolean {
  if (typeof value === 'string') return /<iframe[\s>]/i.test(value);
  if (typeof value !== 'object' || !value) return false;
  if ('outerHTML' in value) return holdsIframe(value.outerHTML);
  return /^iframe$/i.test(String((value as PlainMap).type)) || Object.values(value).some(holdsIframe);
}
