// The tree as it is drawn: shadow roots in place of their hosts' children, and slots filled.
import { parentOf } from '../../../ha/core/tree';
import { isRipple } from '../../../ha/picker/roles';

const NEVER_DRAWN = ['style', 'link', 'script', 'template', 'uix-node', 'card-mod', 'bobbin-anchor', 'defs', 'title'];

function drawnNodes(element: Element): Node[] {
  const assigned = element instanceof HTMLSlotElement ? element.assignedNodes() : [];
  return assigned.length ? assigned : [...(element.shadowRoot ?? element).childNodes];
}

export const flatChildren = (element: Element): Element[] =>
  drawnNodes(element)
    .filter((node): node is Element => node instanceof Element)
    .filter((child) => !NEVER_DRAWN.includes(child.localName) && !isRipple(child));

export const ownTexts = (element: Element): Text[] =>
  drawnNodes(element).filter((node): node is Text => node instanceof Text && node.data.trim() !== '');

export const flatParent = (element: Element): Element | undefined => element.assignedSlot ?? parentOf(element);

/** The element and all that is drawn in it, parents first. */
export const flatFamily = (element: Element): Element[] => [element, ...flatChildren(element).flatMap(flatFamily)];

/** The element and those around it, nearest first, up to and with `last`. */
export function flatLine(element: Element, last: Element): Element[] {
  const parent = element === last ? undefined : flatParent(element);
  return parent ? [element, ...flatLine(parent, last)] : [element];
}
