// Writes what stands inside a part: text, HTML, a result of `html`, or a node.
import { render } from 'lit';
import { withoutRetiredVariables } from '../../../ha/workarounds/retired-variables';

/** An element, and what is known of the content that it was last given. */
export interface Filled {
  readonly element: HTMLElement;
  readonly tag: string;
  content: unknown;
  /** Lit keeps its state on this node, while the content is Lit's. */
  litAnchor: ChildNode | undefined;
  /** The last node of the content, where what follows it is kept. */
  contentEnd: ChildNode | null;
}

/** Tags that mean something else in a `div` than in a `template`, where Lit parses them. */
const CONTEXT_MATTERS = /<\/?(t[rdh]|tbody|thead|tfoot|col|colgroup|caption|form|script|noscript)\b/i;
const MARKUP = /[<&]/;

function writeHtml(element: HTMLElement, markup: string): void {
  if (CONTEXT_MATTERS.test(markup)) {
    const template = document.createElement('template');
    template.innerHTML = markup;
    element.replaceChildren(document.importNode(template.content, true));
  } else element.innerHTML = markup;
}

function writeText({ element, tag, content: before }: Filled, text: string): void {
  const first = before === undefined ? null : element.firstChild;
  if (tag !== 'style' && MARKUP.test(text)) writeHtml(element, text);
  else if (first instanceof Text && !first.nextSibling) first.data = text;
  else element.textContent = text;
}

/** A result of `html`, a directive or a list. */
const isForLit = (content: unknown) =>
  typeof content === 'object' && content !== null && ('values' in content || 'strings' in content);

function renderWithLit(filled: Filled, content: unknown, host: HTMLElement): void {
  if (!filled.litAnchor) {
    filled.litAnchor = document.createComment('');
    filled.element.replaceChildren(filled.litAnchor);
  }
  render(content, filled.element, { host, renderBefore: filled.litAnchor });
}

/** `host` is what `this` stands for in the listeners of an `html` template. */
export function writeContent(filled: Filled, content: unknown, host: HTMLElement): void {
  const isNode = content instanceof Node;
  if (!isNode && isForLit(content)) renderWithLit(filled, content, host);
  else {
    filled.litAnchor = undefined;
    if (isNode) filled.element.replaceChildren(content);
    else writeText(filled, withoutRetiredVariables(String(content ?? '')));
  }
  filled.content = content;
}

/** The same, but nodes that scripts have added after the last content stay. */
export function writeContentBeforeAdded(filled: Filled, content: unknown, host: HTMLElement): void {
  const { element, contentEnd } = filled;
  const added: Node[] = [];
  if (contentEnd?.parentNode === element) {
    while (contentEnd.nextSibling) added.push(element.removeChild(contentEnd.nextSibling));
  }
  writeContent(filled, content, host);
  filled.contentEnd = element.lastChild;
  if (added.length) element.append(...added);
}
