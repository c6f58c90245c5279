// The place of one style in the page, and the element that stands there when a shared sheet will not do.
import type { Base } from '../../ha/core/tree';
import { hide, keepsFirstPlaceFree } from '../../ha/styling/lifecycle';
import { sameItems } from '../same-items';
import type { Root } from './adoption';
import { styleElement, type Css } from './css';

/** Where one style goes: first or last in its base. */
export interface Spot {
  base: Base;
  /** What the style is for. This or its shadow root is the base. */
  owner: Base;
  prepend?: boolean;
  /** Reached by a path. */
  isChild?: boolean;
  css?: Css[];
  root?: Root;
  /** In the page only while a shared sheet cannot do its work. */
  placed?: Placed;
}

interface Placed {
  element: HTMLElement;
  texts: string[];
  /** It came before the base had drawn anything, and has yet to take its place among that. */
  early: boolean;
}

const spotOfElement = new WeakMap<Node, Spot>();

const goesFirst = ({ prepend, owner }: Spot): boolean => prepend || keepsFirstPlaceFree(owner);

export const isChildsElement = (node: Node): boolean => Boolean(spotOfElement.get(node)?.isChild);

export function comesBefore(spot: Spot, node: Node): boolean {
  if (spot.base.contains(node)) return goesFirst(spot);
  return (spot.base.compareDocumentPosition(node) & Node.DOCUMENT_POSITION_FOLLOWING) !== 0;
}

export function inTreeOrder(one: Spot, other: Spot): number {
  if (one.base === other.base && goesFirst(one) === goesFirst(other)) return 0;
  if (other.base.contains(one.base)) return goesFirst(other) ? 1 : -1;
  return comesBefore(one, other.base) ? -1 : 1;
}

export function putAt(spot: Spot, element: HTMLElement): void {
  if (goesFirst(spot)) spot.base.prepend(element);
  else spot.base.append(element);
}

export function removeElement(spot: Spot): void {
  spot.placed?.element.remove();
  spot.placed = undefined;
}

function newElement(spot: Spot): Placed {
  const element = document.createElement('uix-node');
  hide(element);
  spotOfElement.set(element, spot);
  return { element, texts: [], early: false };
}

/** One element for each spot, where UIX has its own. */
export function writeElement(spot: Spot, texts: string[]): void {
  spot.placed ??= newElement(spot);
  const { placed, base } = spot;
  if (!sameItems(texts, placed.texts)) placed.element.replaceChildren(...texts.map(styleElement));
  placed.texts = texts;
  const hasContent = [...base.children].some((child) => !spotOfElement.has(child));
  const mustMove = placed.element.parentNode !== base || (placed.early && hasContent);
  if (!mustMove) return;
  placed.early = !hasContent;
  putAt(spot, placed.element);
}
