import { dashboardRoot } from './dashboard';

export function isSectionsView(): boolean {
  const root = dashboardRoot();
  const view = root?.lovelace?.config.views?.[root._curView as number];
  return view?.type === 'sections' || Boolean(view?.sections && !view.type);
}

export const sitsInSquareGrid = (card: Element): boolean =>
  Boolean((card.getRootNode() as ShadowRoot).host?.matches('hui-grid-card[square]'));
