// Tries styles on the preview and takes them back within one task, so that nothing of it is ever painted.
import { hostAround } from '../../../ha/core/tree';
import { flatFamily } from '../parts/flat-tree';
import { familyOf, type Kind, type Part } from '../parts/parts';
import type { Control } from './controls';

/** One computed value that a control should change. */
export interface Gauge {
  element: Element;
  pseudo?: string;
  property: string;
}

const MARK = 'data-bobbin-trial';
const NO_TRANSITIONS = ':host, *, ::before, ::after, ::slotted(*) { transition: none !important; }';

/** It goes first, and so loses every tie that the real style could lose. */
function addSheet(root: ShadowRoot, css: string): HTMLElement {
  const style = Object.assign(document.createElement('style'), { textContent: css });
  root.prepend(style);
  return style;
}

/** While a transition runs, the computed value is still the old one. */
export function withoutTransitions<Result>(preview: Element, work: () => Result): Result {
  const elements = flatFamily(preview);
  const sheets = elements.flatMap(({ shadowRoot }) => (shadowRoot ? addSheet(shadowRoot, NO_TRANSITIONS) : []));
  try {
    return work();
  } finally {
    // The last trial must be undone before transitions are back.
    preview.getBoundingClientRect();
    for (const sheet of sheets) sheet.remove();
  }
}

/** As the rule would work from the block. */
export function tryRule<Result>(element: Element, selector: string, declaration: string, look: () => Result): Result {
  const isHost = selector.startsWith(':host') && element.shadowRoot;
  const root = isHost || hostAround(element)?.shadowRoot;
  // A glance entity still shares its tree with the others. `:where` narrows a selector and adds no weight to it.
  const [, subject, pseudo = ''] = /^(.*?)(::\w+)?$/.exec(selector.replace(/^:host/, '')) ?? [];
  const narrowed = isHost ? selector : `${subject}:where([${MARK}])${pseudo}`;
  const sheet = root && addSheet(root, `${narrowed} { ${declaration} }`);
  element.setAttribute(MARK, '');
  try {
    return look();
  } finally {
    element.removeAttribute(MARK);
    sheet?.remove();
  }
}

/** With more force than any rule has. */
export function tryForced<Result>(element: Element, property: string, value: string, look: () => Result): Result {
  const before = element.getAttribute('style');
  element.setAttribute('style', `${before ?? ''};${property}:${value} !important`);
  try {
    return look();
  } finally {
    if (before === null) element.removeAttribute('style');
    else element.setAttribute('style', before);
  }
}

export const read = ({ element, pseudo, property }: Gauge): string =>
  getComputedStyle(element, pseudo).getPropertyValue(property);

/** What the gauge would read if the value did take effect. */
export function readingFor({ element, pseudo, property }: Gauge, control: Control, value: string): string {
  const written = control.id === 'animation' ? control.id : property;
  // A pseudo-element has no `style` attribute, and only its colour is ever set.
  const reading = () =>
    tryForced(element, written, value, () => read({ element, property: pseudo ? written : property }));
  // Without a style, a border of any width reads as none.
  return control.id === 'border-width' ? tryForced(element, 'border-style', 'solid', reading) : reading();
}

const INKED: Kind[] = ['text', 'icon', 'shape'];

/** A part that only holds others stands for its texts, or else for its icons, or else for its shapes. */
function reachedBy(part: Part, { reaches }: Control): Part[] {
  const kinds = INKED.filter((kind) => reaches === 'ink' || reaches === kind);
  if (kinds.includes(part.kind)) return [part];
  const inside = kinds.map((kind) => familyOf(part).filter((each) => each.kind === kind));
  return inside.find((parts) => parts.length > 0) ?? [];
}

/** None if the part has nothing that the control could change. `carrier` is the element that has the declaration. */
export function gaugesOf(part: Part, control: Control, carrier = part.element): Gauge[] {
  const propertyOf = (each: Part) => control.measure ?? control.properties(each)[0] ?? '';
  if (control.reaches) {
    return reachedBy(part, control).map((each) => ({ element: each.painter, property: propertyOf(each) }));
  }
  const element = part.kind === 'icon' && carrier === part.painter ? carrier : part.element;
  return [{ element, pseudo: control.id === 'background' ? part.backdrop : undefined, property: propertyOf(part) }];
}

/** What shows of a part, other than where it stands. */
export function looksOf({ kind, element, painter, backdrop }: Part): { ink: string; box: string } {
  const { color, fill, stroke, font, height } = getComputedStyle(painter);
  const inks: Partial<Record<Kind, string>> = {
    text: color + fill + font,
    icon: fill + color + height,
    shape: fill + stroke,
  };
  const { borderColor, borderWidth, borderRadius, boxShadow, padding, opacity } = getComputedStyle(element);
  const { backgroundColor, backgroundImage } = getComputedStyle(element, backdrop);
  const border = borderWidth === '0px' ? '' : borderWidth + borderColor;
  const box = [backgroundColor, backgroundImage, border, borderRadius, boxShadow, padding, opacity].join();
  return { ink: inks[kind] ?? '', box };
}
