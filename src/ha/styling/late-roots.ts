// Waits, without timers, for elements that get their shadow root or their content late.
import { wrapMethod } from '../core/wrap-method';

type Retry = () => void;

/** Elements that get a shadow root only once a style needs one, and how to make it. */
export const shadowMakers = new WeakMap<Element, (element: Element) => void>();

const waiting = new WeakMap<Node, Set<Retry>>();
let contentChanges: MutationObserver | undefined;

function wake(node: Node): void {
  waiting.get(node)?.forEach((retry) => queueMicrotask(retry));
  waiting.delete(node);
}

const wrapped = new WeakSet<Element>();

/** No observer sees a root being attached, and an element may be defined late, in any registry. */
export function wakeOnRootsIn(view: typeof globalThis | null): void {
  const prototype = view?.Element.prototype;
  if (!prototype || wrapped.has(prototype)) return;
  wrapped.add(prototype);
  wrapMethod(
    prototype,
    'attachShadow',
    (attachShadow) =>
      function (this: Element, init) {
        wake(this);
        return attachShadow.call(this, init);
      },
  );
}

function startWaking(): MutationObserver {
  wakeOnRootsIn(window);
  return new MutationObserver((records) => records.forEach(({ target }) => wake(target)));
}

function retryOnNewRoot(node: Node, retry: Retry): void {
  contentChanges ??= startWaking();
  const retries = waiting.get(node) ?? new Set();
  retries.add(retry);
  waiting.set(node, retries);
}

/** `retry` runs once, when the node's children next change or it gets a shadow root. */
export function whenFilled(node: Node, retry: Retry): void {
  retryOnNewRoot(node, retry);
  contentChanges?.observe(node, { childList: true });
}

/** A wrapping card may give the root of the card inside it as its own. That card comes later, and may be replaced. */
function followBorrowedRoot(element: Element, retry: Retry): void {
  const realRoot: ShadowRoot | null = Reflect.get(Element.prototype, 'shadowRoot', element);
  if (!realRoot || realRoot === element.shadowRoot) return;
  whenFilled(realRoot, retry);
  if (element.shadowRoot) return;
  for (const inner of realRoot.children) retryOnNewRoot(inner, retry);
}

/** The element's shadow root. `retry` runs when it gets one, or another. */
export function shadowOf(element: Element, retry: Retry): ShadowRoot | null {
  if (!element.shadowRoot) shadowMakers.get(element)?.(element);
  const isCustomElement = element.localName.includes('-');
  if (isCustomElement) {
    if (!element.shadowRoot) retryOnNewRoot(element, retry);
    if (element.shadowRoot?.host !== element) followBorrowedRoot(element, retry);
  }
  return element.shadowRoot ?? null;
}
