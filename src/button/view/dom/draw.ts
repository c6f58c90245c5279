// Brings the shadow DOM in line with a description of it. Only what differs from the last description is written,
// so nodes survive, and so do the classes, styles and moves that scripts have made.
import type { PlainMap } from '../../../input/values';
import { writeAttributes, writeClasses, writeStyle } from './attributes';
import { blankFor } from './blanks';
import { writeContent, writeContentBeforeAdded, type Filled } from './content';
import type { Attributes, Part, Parts } from './part';

/** An element and what it was last given. Updated in place, so that a description is garbage as soon as it is drawn. */
export interface Drawn extends Filled {
  readonly key: string | undefined;
  readonly id: string | undefined;
  classes: string | undefined;
  style: string | undefined;
  attributes: Attributes | undefined;
  properties: PlainMap | undefined;
  children: Drawn[] | undefined;
  isSetUp: boolean;
}

function create(part: Part): Drawn {
  const blank = blankFor(part);
  // With all fields from the start, the engine sees one shape.
  return {
    element: document.importNode(blank.element),
    tag: part.tag,
    key: part.key,
    id: part.id,
    // The blank's texts, so that cards which look alike keep one copy between them.
    classes: blank.classes,
    style: blank.style,
    attributes: undefined,
    properties: undefined,
    content: undefined,
    litAnchor: undefined,
    contentEnd: null,
    children: undefined,
    isSetUp: false,
  };
}

function restyle(drawn: Drawn, { classes, replacesClasses, style }: Part): void {
  if (classes !== drawn.classes) {
    writeClasses(drawn.element, replacesClasses ? undefined : drawn.classes, classes);
    drawn.classes = classes;
  }
  const isSameStyle = style === drawn.style;
  writeStyle(drawn.element, drawn.style, isSameStyle ? drawn.style : style);
  if (!isSameStyle) drawn.style = style;
}

function writeProperties(drawn: Drawn, properties: PlainMap): void {
  const before = drawn.properties;
  for (const name in properties) {
    if (properties[name] === before?.[name]) continue;
    Reflect.set(drawn.element, name, properties[name]);
    drawn.properties = properties;
  }
}

function fill(drawn: Drawn, part: Part, host: HTMLElement): void {
  const { attributes, properties, content, children, setUp } = part;
  if (attributes !== drawn.attributes && writeAttributes(drawn.element, drawn.attributes, attributes))
    drawn.attributes = attributes;
  if (properties) writeProperties(drawn, properties);
  // A script may give the same list again, with other items in it.
  if (content !== drawn.content || Array.isArray(content)) {
    if (part.keepsAdded) writeContentBeforeAdded(drawn, content, host);
    else writeContent(drawn, content, host);
  }
  if (children) drawChildren(drawn, drawn.element, children, host);
  if (setUp && !drawn.isSetUp) {
    drawn.isSetUp = true;
    setUp(drawn.element);
  }
}

/** The node before which the part at this index belongs. Scripts may have moved those before it elsewhere. */
function placeOf(index: number, drawn: Drawn[], parent: ParentNode): Node | null {
  for (let earlier = index - 1; earlier >= 0; earlier--) {
    const element = drawn[earlier]?.element;
    if (element?.parentNode === parent) return element.nextSibling;
  }
  return parent.firstChild;
}

const isDrawnFor = (part: Part, { id, key, tag }: Drawn) => id === part.id && key === part.key && tag === part.tag;

/** Finds what was drawn for this part, at the index or after it, and moves it to the index. */
function bringForward(part: Part, drawn: Drawn[], index: number): Drawn | undefined {
  const displaced = drawn[index];
  if (!displaced) return undefined;
  if (isDrawnFor(part, displaced)) return displaced;
  for (let later = index + 1; later < drawn.length; later++) {
    const candidate = drawn[later];
    if (!candidate || !isDrawnFor(part, candidate)) continue;
    drawn[later] = displaced;
    drawn[index] = candidate;
    return candidate;
  }
  return undefined;
}

/** `drawn` is brought up to date too, and stays true if a part throws. */
function drawParts(parent: ParentNode, drawn: Drawn[], parts: Parts, host: HTMLElement): void {
  let index = 0;
  for (const part of parts) {
    if (!part) continue;
    const known = bringForward(part, drawn, index);
    if (known) {
      restyle(known, part);
      fill(known, part, host);
    } else {
      const made = create(part);
      drawn.splice(index, 0, made);
      fill(made, part, host);
      parent.insertBefore(made.element, placeOf(index, drawn, parent));
    }
    index += 1;
  }
  while (drawn.length > index) drawn.pop()?.element.remove();
}

/** For an element that has just been made, and so holds nothing to keep or to look for. */
function drawFirstParts(parent: ParentNode, drawn: Drawn[], parts: Parts, host: HTMLElement): void {
  for (const part of parts) {
    if (!part) continue;
    const made = create(part);
    drawn.push(made);
    fill(made, part, host);
    parent.appendChild(made.element);
  }
}

/** `owner` keeps what was drawn in the parent. `host` is the card's own element. */
export function drawChildren(
  owner: Pick<Drawn, 'children'>,
  parent: ParentNode,
  parts: Parts,
  host: HTMLElement,
): void {
  if (owner.children) return drawParts(parent, owner.children, parts, host);
  owner.children = [];
  // A style may have come first.
  if (parent.hasChildNodes()) drawParts(parent, owner.children, parts, host);
  else drawFirstParts(parent, owner.children, parts, host);
  // A list that has grown keeps room for sixteen more items, and its copy has none.
  owner.children = owner.children.slice();
}
