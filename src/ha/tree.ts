/** Where a style is rooted. */
export type Base = Element | ShadowRoot;

export const hostOf = (base: Base): HTMLElement => (base instanceof ShadowRoot ? base.host : base) as HTMLElement;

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

let waiting: WeakMap<Element, Set<() => void>> | undefined;

/** The element's shadow root. If it has none yet, `retry` runs when it gets one. */
export function shadowOf(element: Element, retry: () => void): ShadowRoot | null {
  if (!element.shadowRoot) shadowMakers.get(element)?.(element);
  if (!element.shadowRoot && element.localName.includes('-')) {
    // No observer sees a root being attached, and an element may be defined late, in any registry.
    if (!waiting) {
      waiting = new WeakMap();
      const { attachShadow } = Element.prototype;
      Element.prototype.attachShadow = function (init) {
        waiting?.get(this)?.forEach((callback) => queueMicrotask(callback));
        waiting?.delete(this);
        return attachShadow.call(this, init);
      };
    }
    waiting.set(element, (waiting.get(element) ?? new Set()).add(retry));
  }
  return element.shadowRoot;
}
