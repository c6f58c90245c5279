// A template may put an entity's text into HTML, so only markup that cannot run is kept.
import { guard } from 'lit/directives/guard.js';

const words = (list: string) => new Set(list.split(' '));

const TAGS = words(
  'a b big blockquote br center code dd del div dl dt em font h1 h2 h3 h4 h5 h6 ha-icon hr i img kbd li mark ol p pre ' +
    's small span strong sub sup table tbody td tfoot th thead tr u ul',
);
/** Their content is code. Any other unknown tag gives way to its content. */
const CODE_TAGS = words('script style');
const ATTRIBUTES = words('align alt class color colspan height href icon rowspan size src style target title width');
/** `https://…`, `mailto:…`, or an address without a scheme, such as `/local/a.png`. */
const HARMLESS_LINK = /^(?:https?:|mailto:|tel:|[^:/?#]*(?:[/?#]|$))/i;

function copyElement(source: Element): Element {
  const copy = document.createElement(source.localName);
  for (const { name, value } of source.attributes) {
    if (ATTRIBUTES.has(name) && (name !== 'href' || HARMLESS_LINK.test(value))) copy.setAttribute(name, value);
  }
  return copy;
}

function copyChildren(source: Node): Node[] {
  return [...source.childNodes].flatMap((child): Node[] => {
    if (child instanceof Text) return [new Text(child.data)];
    if (!(child instanceof Element) || CODE_TAGS.has(child.localName)) return [];
    if (!TAGS.has(child.localName)) return copyChildren(child);
    const copy = copyElement(child);
    copy.append(...copyChildren(child));
    return [copy];
  });
}

/** New nodes, made after those that the text describes. */
export function harmlessNodes(markup: string): Node[] {
  // Nothing in a template's content loads or runs.
  const template = document.createElement('template');
  template.innerHTML = markup;
  return copyChildren(template.content);
}

/** For a Lit template. */
export const safeHtml = (markup: string): unknown => guard([markup], () => harmlessNodes(markup));
