/** Where a style is rooted. */
export type Base = Element | ShadowRoot;

export const hostOf = (base: Base): HTMLElement => (base instanceof ShadowRoot ? base.host : base) as HTMLElement;

/** The element in whose shadow root the node stands, at whatever depth. */
export function hostAround(node: Node): HTMLElement | undefined {
  const root = node.getRootNode();
  return root instanceof ShadowRoot ? hostOf(root) : undefined;
}

/** The first truthy answer, asking the element and then each one around it, through shadow roots. */
export function searchUp<Answer>(start: Element, ask: (element: HTMLElement) => Answer): Answer | undefined {
  for (let node: Node | null | undefined = start; node; node = node.parentNode ?? (node as ShadowRoot).host) {
    const answer = node.nodeType === 1 && ask(node as HTMLElement);
    if (answer) return answer;
  }
}

/** Visits the element and all below it, through shadow roots, parents first. */
export function walk(element: Element, visit: (element: Element) => void): void {
  visit(element);
  for (const parent of [element.shadowRoot, element]) {
    for (let child = parent?.firstElementChild; child; child = child.nextElementSibling) walk(child, visit);
  }
}

/** Elements that get a shadow root only once a style needs one, and how to make it. */
export const shadowMakers = new WeakMap<Element, (element: Element) => void>();

/** Home Assistant's own elements, by their names. The card `hui-element` only borrows one. */
export const isOwnElement = ({ localName }: Element): boolean =>
  /^(ha|hui)-/.test(localName) && localName !== 'hui-element';

const waiting = new WeakMap<Node, Set<() => void>>();
let contentChanges: MutationObserver | undefined;

function wake(node: Node): void {
  waiting.get(node)?.forEach((retry) => queueMicrotask(retry));
  waiting.delete(node);
}

function startWaking(): MutationObserver {
  // No observer sees a root being attached, and an element may be defined late, in any registry.
  const { attachShadow } = Element.prototype;
  Element.prototype.attachShadow = function (init) {
    wake(this);
    return attachShadow.call(this, init);
  };
  return new MutationObserver((records) => records.forEach(({ target }) => wake(target)));
}

function retryOn(node: Node, retry: () => void, { content = false } = {}): void {
  contentChanges ??= startWaking();
  waiting.set(node, (waiting.get(node) ?? new Set()).add(retry));
  if (content) contentChanges.observe(node, { childList: true });
}

/** `retry` runs once, when the element's children next change. */
export const whenFilled = (element: Element, retry: () => void): void => retryOn(element, retry, { content: true });

/** A wrapping card may give the root of the card inside it as its own. That card comes later, and may be replaced. */
function followBorrowedRoot(element: Element, retry: () => void): void {
  const real: ShadowRoot | null = Reflect.get(Element.prototype, 'shadowRoot', element);
  if (!real || real === element.shadowRoot) return;
  retryOn(real, retry, { content: true });
  if (!element.shadowRoot) for (const inner of real.children) retryOn(inner, retry);
}

/** The element's shadow root. `retry` runs when it gets one, or another. */
export function shadowOf(element: Element, retry: () => void): ShadowRoot | null {
  if (!element.shadowRoot) shadowMakers.get(element)?.(element);
  if (element.localName.includes('-')) {
    if (!element.shadowRoot) retryOn(element, retry);
    if (element.shadowRoot?.host !== element) followBorrowedRoot(element, retry);
  }
  return element.shadowRoot ?? null;
}
