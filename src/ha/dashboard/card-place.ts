import { hostAround } from '../core/tree';
import { shownView } from './views';

export function isSectionsView(): boolean {
  const view = shownView()?.config;
  return view?.type === 'sections' || Boolean(view?.sections && !view.type);
}

export const sitsInSquareGrid = (card: Element): boolean => Boolean(hostAround(card)?.matches('hui-grid-card[square]'));
