// Which part lies at a point. Cards turn pointer events off for much that they show, so this goes by shapes.
import { flatLine } from './flat-tree';
import { isClear, type Part } from './parts';

export interface Point {
  x: number;
  y: number;
}

const contains = ({ left, right, top, bottom }: DOMRect, { x, y }: Point, slack = 0) =>
  x >= left - slack && x <= right + slack && y >= top - slack && y <= bottom + slack;

function boxesOfText(text: Text): DOMRect[] {
  const range = document.createRange();
  range.selectNodeContents(text);
  return [...range.getClientRects()];
}

function isOnShape(shape: SVGGeometryElement, { x, y }: Point): boolean {
  const point = new DOMPoint(x, y).matrixTransform(shape.getScreenCTM()?.inverse());
  const { fill, stroke } = getComputedStyle(shape);
  // Older browsers take only an SVG point.
  const local = Object.assign(shape.ownerSVGElement?.createSVGPoint() ?? point, { x: point.x, y: point.y });
  return (!isClear(stroke) && shape.isPointInStroke(local)) || (!isClear(fill) && shape.isPointInFill(local));
}

function isOnInk({ kind, painter, texts }: Part, point: Point, slack: number): boolean {
  if (kind !== 'icon' && kind !== 'text') return false;
  if (painter instanceof HTMLInputElement && !painter.value) return false;
  const boxes = texts.length ? texts.flatMap(boxesOfText) : [painter.getBoundingClientRect()];
  return boxes.some((box) => contains(box, point, slack));
}

const isInBox = ({ element }: Part, point: Point) =>
  element instanceof SVGGeometryElement ? isOnShape(element, point) : contains(element.getBoundingClientRect(), point);

function isCutOff({ element }: Part, point: Point, stage: Element, slack = 0): boolean {
  return flatLine(element, stage).some((each) => {
    const { overflow, display } = getComputedStyle(each);
    const clips = overflow !== 'visible' && display !== 'inline' && display !== 'contents';
    return clips && !contains(each.getBoundingClientRect(), point, slack);
  });
}

/** What is positioned is painted over what is not, and else later over earlier. */
function layerOf({ element }: Part, stage: Element): number {
  const styles = flatLine(element, stage).map((each) => getComputedStyle(each));
  const raised = styles.slice(0, -1).filter(({ position }) => position !== 'static');
  return raised.length ? 1 + raised.reduce((sum, { zIndex }) => sum + (Number.parseInt(zIndex) || 0), 0) : 0;
}

/** Text and icons come first, and then what is painted. `slack` is how far a finger may miss, in pixels. */
export function partAt(parts: Part[], stage: Element, point: Point, slack = 0): Part | undefined {
  const shown = parts.filter(({ isHidden }) => !isHidden);
  const topmost = (isHit: (part: Part) => boolean, allowance = 0) =>
    shown
      .filter((part) => isHit(part) && !isCutOff(part, point, stage, allowance))
      .sort((one, other) => layerOf(one, stage) - layerOf(other, stage))
      .pop();
  const isPainted = ({ kind, backdrop }: Part) => backdrop !== undefined || (kind !== 'box' && kind !== 'text');
  return (
    topmost((part) => isOnInk(part, point, 0)) ??
    (slack ? topmost((part) => isOnInk(part, point, slack), slack) : undefined) ??
    topmost((part) => isPainted(part) && isInBox(part, point)) ??
    topmost((part) => isInBox(part, point))
  );
}
