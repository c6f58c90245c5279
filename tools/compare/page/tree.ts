// Walking the page through its shadow roots.

/** Some cards answer `shadowRoot` with that of another element. */
export const ownRoot = (element: Element): ShadowRoot | undefined =>
  element.shadowRoot?.host === element ? element.shadowRoot : undefined;

export const childrenOf = (element: Element): Element[] => [...(ownRoot(element)?.children ?? []), ...element.children];

export function allBelow(element: Element, found: Element[] = []): Element[] {
  for (const child of childrenOf(element)) {
    found.push(child);
    allBelow(child, found);
  }
  return found;
}

export function parentOf(element: Element): Element | undefined {
  const parent = element.assignedSlot ?? element.parentNode;
  if (parent instanceof ShadowRoot) return parent.host;
  return parent instanceof Element ? parent : undefined;
}

/** The element and all that it lies in, from the inside out. */
export function lineOf(element: Element | undefined): Element[] {
  return element ? [element, ...lineOf(parentOf(element))] : [];
}

export function elementAt(x: number, y: number): Element | undefined {
  let element = document.elementFromPoint(x, y) ?? undefined;
  while (element) {
    const inner = ownRoot(element)?.elementFromPoint(x, y);
    if (!inner || inner === element || inner.getRootNode() !== ownRoot(element)) break;
    element = inner;
  }
  return element;
}
