// What can be seen of a card. It shares no code with the picker, which it judges.

export interface Mark {
  /** The way to its element, which is the same in the preview and on the dashboard. */
  place: string;
  /** A chart or map on a canvas counts once. Shapes and pictures are not picked; they only must not change. */
  kind: 'text' | 'icon' | 'background' | 'canvas' | 'other';
  label: string;
  colour: string;
  /** Where to click, in the window. None if others cover it wholly, or it is scrolled away. */
  point?: { x: number; y: number };
}

/** Runs in the page, and so has all that it needs inside it. */
export function marksIn(card: Element): Mark[] {
  type Box = Pick<DOMRect, 'left' | 'right' | 'top' | 'bottom'>;
  const found: (Mark & { boxes: Box[]; element: Element })[] = [];
  const isClear = (colour: string) => colour === 'none' || /^rgba.*, 0\)$|\/ 0\)$/.test(colour);
  const cut = (box: Box, clip: Box): Box => ({
    left: Math.max(box.left, clip.left),
    right: Math.min(box.right, clip.right),
    top: Math.max(box.top, clip.top),
    bottom: Math.min(box.bottom, clip.bottom),
  });

  function visit(element: Element, place: string, clip: Box): void {
    for (const animation of element.getAnimations({ subtree: false })) {
      if (animation instanceof CSSTransition) animation.finish();
    }
    const style = getComputedStyle(element);
    if (style.display === 'none' || style.opacity === '0' || element.localName === 'defs') return;
    const box = element.getBoundingClientRect();
    const add = (kind: Mark['kind'], label: string, colour: string, boxes: Box[], within = clip) => {
      const seen = boxes.map((each) => cut(each, within)).filter((b) => b.right - b.left > 1 && b.bottom - b.top > 1);
      if (seen.length && style.visibility === 'visible')
        found.push({ place, kind, label, colour, boxes: seen, element });
    };
    const name = [element.localName, ...element.classList].slice(0, 2).join('.');
    const layers = [style, getComputedStyle(element, '::before'), getComputedStyle(element, '::after')].filter(
      (layer) => layer === style || (layer.content !== 'none' && layer.display !== 'none' && layer.opacity !== '0'),
    );
    const painted = layers.find(({ backgroundColor }) => !isClear(backgroundColor));
    const gradient = layers.find(({ backgroundImage }) => backgroundImage !== 'none');
    const isPicture = style.backgroundImage.includes('url(') || element.matches('img, iframe, video');
    if (isPicture) add('other', name, '', [box]);
    else if (painted) add('background', name, painted.backgroundColor, [box]);
    else if (gradient) add('background', name, gradient.backgroundImage, [box]);
    if (element.localName === 'canvas') add('canvas', name, '', [box]);
    if (element.localName === 'ha-svg-icon') {
      const path = element.shadowRoot?.querySelector('path');
      if (path) add('icon', name, getComputedStyle(path).fill, [box]);
      return;
    }
    if (element instanceof SVGGeometryElement) add('other', name, style.fill + style.stroke, [box]);

    const clips = style.overflow !== 'visible' && !['inline', 'contents'].includes(style.display);
    const inner = clips ? cut(box, clip) : clip;
    const assigned = element instanceof HTMLSlotElement ? element.assignedNodes() : [];
    const nodes = assigned.length ? assigned : [...(element.shadowRoot ?? element).childNodes];
    const texts = nodes.filter((node) => node instanceof Text && node.data.trim());
    const lines = texts.flatMap((text) => {
      const range = document.createRange();
      range.selectNodeContents(text);
      return [...range.getClientRects()];
    });
    const ink = element instanceof SVGElement ? style.fill : style.webkitTextFillColor;
    const words = texts.map(({ textContent }) => textContent?.trim()).join(' ');
    if (!isClear(ink)) add('text', words.slice(0, 24), ink, lines, inner);
    if (element instanceof HTMLInputElement && element.type === 'text' && element.value) add('text', name, ink, [box]);

    const counts: Record<string, number> = {};
    for (const child of nodes.filter((node) => node instanceof Element)) {
      counts[child.localName] = (counts[child.localName] ?? 0) + 1;
      visit(child, `${place}/${child.localName}[${counts[child.localName]}]`, inner);
    }
  }

  function covers({ boxes, element }: (typeof found)[number], x: number, y: number): boolean {
    if (!(element instanceof SVGGeometryElement)) {
      return boxes.some(
        (box) => x > box.left - 1.5 && x < box.right + 1.5 && y > box.top - 1.5 && y < box.bottom + 1.5,
      );
    }
    const point = new DOMPoint(x, y).matrixTransform(element.getScreenCTM()?.inverse());
    const { fill, stroke } = getComputedStyle(element);
    return (!isClear(fill) && element.isPointInFill(point)) || (!isClear(stroke) && element.isPointInStroke(point));
  }

  visit(card, '', { left: 0, top: 0, right: innerWidth, bottom: Infinity });
  const SHARES = [0.5, 0.3, 0.7, 0.12, 0.88, 0.04, 0.96];
  const isInk = ({ kind }: Mark) => kind === 'text' || kind === 'icon';
  return found.map((mark, index) => {
    const above = found.filter((other, at) => (isInk(other) === isInk(mark) ? at > index : isInk(other)));
    const points = mark.boxes.flatMap(({ left, right, top, bottom }) =>
      SHARES.flatMap((down) =>
        SHARES.map((across) => ({
          x: Math.round(left + (right - left) * across),
          y: Math.round(top + (bottom - top) * down),
        })),
      ),
    );
    const { place, kind, label, colour } = mark;
    return {
      place,
      kind,
      label,
      colour,
      point: points.find(({ x, y }) => !above.some((other) => covers(other, x, y))),
    };
  });
}
