import { currentLovelace, shownViewIndex } from './dashboard';

export function isSectionsView(): boolean {
  const view = currentLovelace()?.config.views?.[shownViewIndex() ?? 0];
  return view?.type === 'sections' || Boolean(view?.sections && !view.type);
}

export const sitsInSquareGrid = (card: Element): boolean =>
  Boolean((card.getRootNode() as ShadowRoot).host?.matches('hui-grid-card[square]'));
