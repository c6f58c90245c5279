// Divides a preview into the parts that someone can see. Wrappers that show nothing of their own are left out.
import { drawsIcon, isIcon, thingRoleOf } from '../../../ha/picker/roles';
import { flatChildren, flatFamily, ownTexts } from './flat-tree';

export type Kind = 'text' | 'icon' | 'shape' | 'picture' | 'canvas' | 'box';

export interface Part {
  /** Finds the part again once the preview has been built anew. */
  key: string;
  kind: Kind;
  element: Element;
  /** The element whose computed style shows in the text, the icon or the shape. */
  painter: Element;
  texts: Text[];
  /** Where its background is painted: `''` for the element itself, or `::before` or `::after`. */
  backdrop?: string;
  isHidden: boolean;
  parent?: Part;
  children: Part[];
}

const PICTURES = ['img', 'video', 'iframe', 'image'];
const FIELDS = 'input:not([type=checkbox], [type=radio], [type=range]), textarea, select';

export const isClear = (colour: string): boolean => /^(?:none|transparent)$|^rgba\(.*, 0\)$|\/ 0\)$/.test(colour);

function backdropOf(element: Element): string | undefined {
  return ['', '::before', '::after'].find((pseudo) => {
    const { content, display, opacity, backgroundColor, backgroundImage } = getComputedStyle(element, pseudo);
    if (pseudo && (content === 'none' || display === 'none' || opacity === '0')) return false;
    return !isClear(backgroundColor) || backgroundImage !== 'none';
  });
}

function kindOf(element: Element, texts: Text[], { fill, stroke }: CSSStyleDeclaration): Kind {
  if (isIcon(element)) return 'icon';
  if (texts.length > 0 || element.matches(FIELDS)) return 'text';
  if (element.localName === 'canvas') return 'canvas';
  if (PICTURES.includes(element.localName)) return 'picture';
  return element instanceof SVGGeometryElement && !(isClear(fill) && isClear(stroke)) ? 'shape' : 'box';
}

/** Text that a slot passes on is part of the nearest element that has a box. */
function textsOf(element: Element): Text[] {
  const passedOn = flatChildren(element).filter((child) => getComputedStyle(child).display === 'contents');
  return [...ownTexts(element), ...passedOn.flatMap(textsOf)];
}

function painterOf(element: Element, [text]: Text[]): Element {
  if (isIcon(element)) return flatFamily(element).find(drawsIcon) ?? element;
  return (text && flatFamily(element).find((each) => ownTexts(each).includes(text))) ?? element;
}

/** What is styled stays a part when the style hides it, or makes it clear. */
type Styled = (element: Element, key: string) => boolean;

/** A group that holds all of a row, and shows nothing itself, would be a second name for that row. */
function withoutLoneGroup(children: Part[], styled: Styled): Part[] {
  const [only] = children;
  if (!only || children.length > 1 || only.kind !== 'box' || only.backdrop !== undefined) return children;
  return thingRoleOf(only.element) || styled(only.element, only.key) ? children : only.children;
}

function partsOf(element: Element, key: string, styled: Styled): Part[] {
  const style = getComputedStyle(element);
  const { width, height } = element.getBoundingClientRect();
  const isStyled = styled(element, key);
  const isHidden = style.display === 'none' || style.opacity === '0';
  const isClippedAway = style.overflow !== 'visible' && (width <= 1 || height <= 1) && style.display !== 'contents';
  if ((isHidden || isClippedAway) && !isStyled) return [];

  const counts = new Map<string, number>();
  const children = (isIcon(element) ? [] : flatChildren(element)).flatMap((child) => {
    const count = (counts.get(child.localName) ?? 0) + 1;
    counts.set(child.localName, count);
    return partsOf(child, `${key}/${child.localName}.${count}`, styled);
  });
  if (style.display === 'contents') return children;

  const texts = textsOf(element);
  const kind = kindOf(element, texts, style);
  const backdrop = backdropOf(element);
  const hasSize = width > 0 || height > 0;
  const isThing = thingRoleOf(element) !== undefined && style.display !== 'inline' && children.length > 0;
  const isPainted = (kind !== 'box' || backdrop !== undefined) && style.visibility === 'visible';
  const isGroup = children.length > 1 && style.display !== 'inline';
  if (!isStyled && !(hasSize && (isPainted || isThing || isGroup))) return children;

  const painter = painterOf(element, texts);
  const inner = isThing ? withoutLoneGroup(children, styled) : children;
  const part = { key, kind, element, painter, texts, backdrop, isHidden, children: inner };
  for (const child of inner) child.parent = part;
  return [part];
}

/** The part and all those in it, parents first. */
export const familyOf = (part: Part): Part[] => [part, ...part.children.flatMap(familyOf)];

export const partsIn = (element: Element, styled: Styled): Part[] => partsOf(element, '', styled).flatMap(familyOf);

export const isInside = (part: Part | undefined, holder: Part): boolean =>
  part !== undefined && (part === holder || isInside(part.parent, holder));
