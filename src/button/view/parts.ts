// Brings the shadow DOM in line with a description of it. Only what differs from the last description is written,
// so nodes survive, and so do the classes, styles and moves that scripts have made.
import { render } from 'lit';
import { withoutRetiredVariables } from '../../ha/retired-variables';
import type { PlainMap } from '../../input/values';
import type { Button } from '../button';

export type Attributes = Record<string, string | number | boolean | undefined>;

export interface Part {
  tag: string;
  /** Tells siblings apart where the id does not. */
  key?: string;
  id?: string;
  classes?: string;
  style?: string;
  attributes?: Attributes;
  properties?: PlainMap;
  /** HTML, a result of `html`, or a node. */
  content?: unknown;
  children?: Parts;
  /** Runs once for the element, when a description first has it. */
  setUp?: (element: HTMLElement, button: Button) => void;
  element?: HTMLElement;
  /** Lit keeps its state on this node, while the content is Lit's. */
  litAnchor?: Node;
}

export type Parts = (Part | false | undefined)[];

const MOST_BLANKS = 500;
const inert = document.implementation.createHTMLDocument();
const blanks = new Map<string, Element>();

/** Copies share their parsed style, which spares the browser both parsing and matching it again for each card. */
function create({ tag, id, classes, style }: Part): Part {
  const key = `${tag}#${id}.${classes}{${style}`;
  let blank = blanks.get(key);
  if (!blank) {
    if (blanks.size > MOST_BLANKS) blanks.clear();
    blanks.set(key, (blank = inert.createElement(tag)));
    writeAttributes(blank, undefined, { id, class: classes, style: style || undefined });
  }
  return { tag, id, classes, style, element: document.importNode(blank) as HTMLElement };
}

function writeStyle(element: HTMLElement, before = '', text = ''): void {
  if ((element.getAttribute('style') ?? '') === before) return element.setAttribute('style', text);
  // A script has written here too. Take out only what was ours.
  const ours = document.createElement('i').style;
  ours.cssText = before;
  for (const name of ours) element.style.removeProperty(name);
  element.style.cssText += text;
}

function writeClasses(element: HTMLElement, before: string | undefined, classes = ''): void {
  const foreign =
    before === undefined ? [] : [...element.classList].filter((name) => !before.split(' ').includes(name));
  element.className = [classes, ...foreign].join(' ').trim();
}

function writeContent(element: HTMLElement, before: Part, part: Part, host: HTMLElement): void {
  const { content } = part;
  if (content instanceof Node) return element.replaceChildren(content);
  if (Array.isArray(content) || (content as { strings?: unknown } | undefined)?.strings) {
    if (!before.litAnchor) element.replaceChildren(document.createComment(''));
    part.litAnchor = before.litAnchor ?? (element.firstChild as Node);
    return void render(content, element, { host, renderBefore: part.litAnchor as ChildNode });
  }
  const text = withoutRetiredVariables(String(content ?? ''));
  const only = element.firstChild === element.lastChild && element.firstChild;
  if (part.tag !== 'style' && /[<&]/.test(text)) element.innerHTML = text;
  else if (only instanceof Text) only.data = text;
  else element.textContent = text;
}

function writeAttributes(element: Element, before: Attributes | undefined, attributes: Attributes | undefined): void {
  for (const name in before) if (!attributes || !(name in attributes)) element.removeAttribute(name);
  for (const name in attributes) {
    const value = attributes[name];
    if (value === before?.[name]) continue;
    if (value !== undefined && value !== false) element.setAttribute(name, value === true ? '' : String(value));
    else if (before) element.removeAttribute(name);
  }
}

function write(element: HTMLElement, before: Part, part: Part, button: Button): void {
  const { properties } = part;
  part.element = element;
  if (part.classes !== before.classes) writeClasses(element, before.classes, part.classes);
  if ((part.style || '') !== (before.style || '')) writeStyle(element, before.style, part.style);
  writeAttributes(element, before.attributes, part.attributes);
  for (const name in properties) {
    if (properties[name] !== before.properties?.[name]) (element as unknown as PlainMap)[name] = properties[name];
  }
  if (part.content !== before.content) writeContent(element, before, part, button.element);
  else if (before.litAnchor) part.litAnchor = before.litAnchor;
  if (part.children) drawParts(element, before.children, part.children, button);
  if (!before.setUp) part.setUp?.(element, button);
  else part.setUp = before.setUp;
}

export function drawParts(parent: ParentNode, drawn: Parts | undefined, parts: Parts, button: Button): void {
  let previous: Element | undefined;
  for (const part of parts) {
    if (!part) continue;
    const known = drawn?.find(
      (old) => old && old.element && old.id === part.id && old.key === part.key && old.tag === part.tag,
    );
    const before = known || create(part);
    const element = before.element as HTMLElement;
    before.element = undefined;
    write(element, before, part, button);
    if (!known) parent.insertBefore(element, previous ? previous.nextSibling : parent.firstChild);
    if (element.parentNode === parent) previous = element;
  }
  // What still has its element was not asked for again.
  drawn?.forEach((old) => old && old.element?.remove());
}
