// Brings the shadow DOM in line with a description of it. Only what differs from the last description is written,
// so nodes survive, and so do the classes, styles and moves that scripts have made. A style that is described wins.
import { render } from 'lit';
import { withoutRetiredVariables } from '../../ha/workarounds/retired-variables';
import { splitDeclarations } from '../../input/declarations';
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
  /** Whether nodes that scripts have added after the content stay when it changes. */
  keepsAdded?: boolean;
  children?: Parts;
  /** Runs once for the element, when a description first has it. */
  setUp?: (element: HTMLElement, button: Button) => void;
}

/** An element and what it was last given. Updated in place, so that a description is garbage as soon as it is drawn. */
export interface Drawn extends Part {
  element: HTMLElement;
  children: Drawn[] | undefined;
  /** Lit keeps its state on this node, while the content is Lit's. */
  litAnchor: ChildNode | undefined;
  /** The last node of the content, where what follows it is kept. */
  contentEnd: ChildNode | null;
}

export type Parts = (Part | false | undefined)[];

const MOST_BLANKS = 500;
const inert = document.implementation.createHTMLDocument();
const blanks = new Map<string, Element>();

/** Copies share their parsed style, which spares the browser both parsing and matching it again for each card. */
function create({ tag, key, id, classes, style }: Part): Drawn {
  const name = `${tag}#${id}.${classes}{${style}`;
  let blank = blanks.get(name);
  if (!blank) {
    if (blanks.size > MOST_BLANKS) blanks.clear();
    blanks.set(name, (blank = inert.createElement(tag)));
    writeAttributes(blank, undefined, { id, class: classes, style: style || undefined });
  }
  // With all fields from the start, the engine sees one shape.
  return {
    tag,
    key,
    id,
    classes,
    style,
    element: document.importNode(blank) as HTMLElement,
    attributes: undefined,
    properties: undefined,
    content: undefined,
    children: undefined,
    setUp: undefined,
    litAnchor: undefined,
    contentEnd: null,
  };
}

const IMPORTANT = /\s*!\s*important$/i;

/** For a style that someone else has written to as well. What they set and we do not, stays. */
function writeDeclarations({ style }: HTMLElement, before: string, text: string): void {
  const wanted = new Map(splitDeclarations(text));
  for (const [name] of splitDeclarations(before)) if (!wanted.has(name)) style.removeProperty(name);
  for (const [name, value] of wanted) {
    style.setProperty(name, value.replace(IMPORTANT, ''), IMPORTANT.test(value) ? 'important' : '');
  }
}

function writeStyle(element: HTMLElement, before = '', text = ''): void {
  if (!before && !text) return;
  if ((element.getAttribute('style') ?? '') !== before) writeDeclarations(element, before, text);
  else if (text !== before) element.setAttribute('style', text);
}

/** Tags that mean something else in a `div` than in a `template`, where Lit parses them. */
const CONTEXT_MATTERS = /<\/?(t[rdh]|tbody|thead|tfoot|col|colgroup|caption|form|script|noscript)\b/i;

function writeHtml(element: HTMLElement, markup: string): void {
  if (CONTEXT_MATTERS.test(markup)) {
    const template = document.createElement('template');
    template.innerHTML = markup;
    element.replaceChildren(document.importNode(template.content, true));
  } else element.innerHTML = markup;
}

function writeClasses(element: HTMLElement, before: string | undefined, classes = ''): void {
  const foreign =
    before === undefined ? [] : [...element.classList].filter((name) => !before.split(' ').includes(name));
  element.className = [classes, ...foreign.filter((name) => !classes.split(' ').includes(name))].join(' ').trim();
}

function writeContent(drawn: Drawn, content: unknown, host: HTMLElement): void {
  const { element, litAnchor } = drawn;
  drawn.litAnchor = undefined;
  if (typeof content === 'object' && content) {
    if (content instanceof Node) return element.replaceChildren(content);
    if ('values' in content || 'strings' in content) {
      drawn.litAnchor = litAnchor ?? document.createComment('');
      if (!litAnchor) element.replaceChildren(drawn.litAnchor);
      return void render(content, element, { host, renderBefore: drawn.litAnchor });
    }
  }
  const text = withoutRetiredVariables(String(content ?? ''));
  const first = drawn.content !== undefined && element.firstChild;
  if (drawn.tag !== 'style' && /[<&]/.test(text)) writeHtml(element, text);
  else if (first instanceof Text && !first.nextSibling) first.data = text;
  else element.textContent = text;
}

function writeBeforeAdded(drawn: Drawn, content: unknown, host: HTMLElement): void {
  const { element, contentEnd } = drawn;
  const added: Node[] = [];
  if (contentEnd?.parentNode === element)
    while (contentEnd.nextSibling) added.push(element.removeChild(contentEnd.nextSibling));
  writeContent(drawn, content, host);
  drawn.contentEnd = element.lastChild;
  if (added.length) element.append(...added);
}

/** Gives the attributes to remember: the old ones, if they still hold. */
function writeAttributes(element: Element, before: Attributes | undefined, attributes: Attributes | undefined) {
  let kept = before;
  for (const name in before) {
    if (attributes && name in attributes) continue;
    element.removeAttribute(name);
    kept = attributes;
  }
  for (const name in attributes) {
    const value = attributes[name];
    if (value === before?.[name]) continue;
    if (value !== undefined && value !== false) element.setAttribute(name, value === true ? '' : String(value));
    else if (before) element.removeAttribute(name);
    kept = attributes;
  }
  return kept;
}

function write(drawn: Drawn, part: Part, button: Button, isNew: boolean): void {
  const { element, properties: before } = drawn;
  const { classes, style, attributes, properties, content, children, setUp } = part;
  if (classes !== drawn.classes) writeClasses(element, drawn.classes, (drawn.classes = classes));
  if (!isNew) writeStyle(element, drawn.style, style);
  drawn.style = style;
  if (attributes !== drawn.attributes) drawn.attributes = writeAttributes(element, drawn.attributes, attributes);
  for (const name in properties) {
    if (properties[name] === before?.[name]) continue;
    (element as unknown as PlainMap)[name] = properties[name];
    drawn.properties = properties;
  }
  // A script may give the same list again, with other items in it.
  if (content !== drawn.content || Array.isArray(content)) {
    if (part.keepsAdded) writeBeforeAdded(drawn, content, button.element);
    else writeContent(drawn, content, button.element);
    drawn.content = content;
  }
  if (children) drawParts(element, (drawn.children ??= []), children, button);
  if (setUp && !drawn.setUp) (drawn.setUp = setUp)(element, button);
}

/** The node that follows the first `count` parts. Scripts may have moved some of those elsewhere. */
function placeAfter(parent: ParentNode, drawn: Drawn[], count: number): Node | null {
  while (count--) {
    const { element } = drawn[count] as Drawn;
    if (element.parentNode === parent) return element.nextSibling;
  }
  return parent.firstChild;
}

/** `drawn` is brought up to date too, and stays true if a part throws. */
export function drawParts(parent: ParentNode, drawn: Drawn[], parts: Parts, button: Button): void {
  let count = 0;
  for (const part of parts) {
    if (!part) continue;
    const { tag, key, id } = part;
    let index = count;
    let known: Drawn | undefined;
    while ((known = drawn[index]) && (known.id !== id || known.key !== key || known.tag !== tag)) index++;
    const next = known ?? create(part);
    if (index > count) drawn[index] = drawn[count] as Drawn;
    drawn[count++] = next;
    write(next, part, button, !known);
    if (!known) parent.insertBefore(next.element, placeAfter(parent, drawn, count - 1));
  }
  while (drawn.length > count) drawn.pop()?.element.remove();
}
