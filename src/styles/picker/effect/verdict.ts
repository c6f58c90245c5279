// Whether a value that was written shows in the preview.
import { phrase } from '../../../words';
import { ANIMATIONS } from '../block/animations';
import { familyOf, type Part } from '../parts/parts';
import { gaugesOf, read, readingFor } from './probe';
import type { Aim } from './routes';

export const CANNOT = phrase('This cannot be changed on this part. Try its outer part, or an inner one.');
export const OVERRULED = phrase('This change does nothing: the card, or other CSS, overrules it.');
export const UNCHANGED = phrase('This change does nothing: the part already looked like that.');
const NO_BORDER = phrase('This change does nothing until the border has a width.');
const INLINE = phrase('This change does nothing on a part within a line of text. Try its outer part.');
const COVERED = phrase('This change does nothing: another part covers this one.');
export const DRAWN = phrase('This part is a picture or a drawing, so its colours cannot be changed.');

export const isDrawn = ({ kind }: Part): boolean => kind === 'picture' || kind === 'canvas';

/** The element that has the declaration, if that is the part's own. */
export const readingsOf = ({ part, control }: Aim, carrier?: Element): string =>
  gaugesOf(part, control, carrier).map(read).join();

export function isShowing({ part, control }: Aim, value: string, carrier?: Element): boolean {
  return gaugesOf(part, control, carrier).some((gauge) => read(gauge) === readingFor(gauge, control, value));
}

function isCovered(part: Part): boolean {
  const box = part.element.getBoundingClientRect();
  return familyOf(part).some(({ element, isHidden }) => {
    const { backgroundColor, opacity } = getComputedStyle(element);
    const { width, height } = element.getBoundingClientRect();
    const isSolid = backgroundColor.startsWith('rgb(') && opacity === '1';
    return element !== part.element && !isHidden && isSolid && width >= box.width - 2 && height >= box.height - 2;
  });
}

/** Why a value cannot be seen although the browser has taken it. */
export function whyUnseen({ part, control: { id } }: Aim, value: string, carrier = part.element): string | undefined {
  const { borderWidth } = getComputedStyle(part.element);
  const needsBox = id === 'width' || id === 'height' || (id === 'animation' && value !== ANIMATIONS.blink);
  const isInline = (element: Element) =>
    element instanceof HTMLElement && getComputedStyle(element).display === 'inline' && !isDrawn(part);
  if (id === 'border-color' && borderWidth === '0px') return NO_BORDER;
  if (needsBox && isInline(carrier)) return INLINE;
  if (id === 'text-align' && part.kind === 'text' && isInline(part.element)) return INLINE;
  return id === 'background' && isCovered(part) ? COVERED : undefined;
}
