// Finding one's way about the page, through shadow roots.

/** Where a style is rooted. */
export type Base = Element | ShadowRoot;

/** Unlike `instanceof`, these also know the nodes of a frame. */
export const isShadowRoot = (node: Node): node is ShadowRoot =>
  node.nodeType === Node.DOCUMENT_FRAGMENT_NODE && 'host' in node;
export const isDocument = (node: Node): node is Document => node.nodeType === Node.DOCUMENT_NODE;

/** A path may also reach an SVG element, which has all that we use of an HTML element. */
export const hostOf = (base: Base): HTMLElement => (isShadowRoot(base) ? base.host : base) as HTMLElement;

/** The element in whose shadow root the node stands, at whatever depth. */
export function hostAround(node: Node): HTMLElement | undefined {
  const root = node.getRootNode();
  return root instanceof ShadowRoot ? hostOf(root) : undefined;
}

/** The element at the top of whose shadow root the node stands. */
export const directHost = ({ parentNode }: Node): HTMLElement | undefined =>
  parentNode instanceof ShadowRoot ? hostOf(parentNode) : undefined;

/** The element around this one, also where a shadow root lies between. */
export const parentOf = (element: Element): HTMLElement | undefined => element.parentElement ?? directHost(element);

/** The first truthy answer, asking the element and then each one around it. */
export function searchUp<Answer>(start: Element, ask: (element: HTMLElement) => Answer): Answer | undefined {
  for (let element: HTMLElement | undefined = hostOf(start); element; element = parentOf(element)) {
    const answer = ask(element);
    if (answer) return answer;
  }
  return undefined;
}

/** Visits the element and all below it, parents first. */
export function walk(element: Element, visit: (element: HTMLElement) => void): void {
  visit(hostOf(element));
  for (const parent of [element.shadowRoot, element]) {
    for (let child = parent?.firstElementChild; child; child = child.nextElementSibling) walk(child, visit);
  }
}

/** Home Assistant's own elements, by their names. The card `hui-element` only borrows one. */
export const isOwnElement = ({ localName }: Element): boolean =>
  /^(?:ha|hui)-/.test(localName) && localName !== 'hui-element';
