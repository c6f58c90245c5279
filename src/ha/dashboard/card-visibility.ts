// Each place where a card can stand has its own way to hear that the card has hidden itself.
import { fire } from '../core/events';

/** `hui-card` and its kin, which take a hidden element out of the page and keep it aside. */
interface Wrapper extends Element {
  _element?: Element;
  _updateVisibility?(): void;
}

/** `holder` is the element's parent, or was until the element hid. */
export function announceVisibility(element: HTMLElement, holder: Wrapper | null | undefined): void {
  const value = !element.hidden;
  const isRow = holder?.parentElement?.id === 'states';
  fire(element, 'card-visibility-changed', { value });
  if (isRow) fire(element, 'row-visibility-changed', { row: element, value });
  else if (holder?.localName === 'hui-badge') fire(element, 'badge-visibility-changed', { value });
  else if (holder?.localName === 'hui-heading-badge') holder._updateVisibility?.();
}

/** Whether a hidden element that is out of the page still has a place there to come back to. */
export const keepsAside = (holder: Wrapper | null | undefined, element: Element): boolean =>
  Boolean(holder?.isConnected) && holder?._element === element;
