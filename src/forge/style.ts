import type { PlainMap } from '../input/values';
import { claimTarget, releaseTarget } from '../styles/styling';
import type { Recipe } from './config/recipe';

/** The element of these molds is styled under that name by what holds it, as any card, badge or row is. */
const STYLED_BY_PLACE = ['card', 'badge', 'row'];

/** Applies `forge.uix`, and the theme's key for the mold, to the forge's own element. */
export function styleForge(element: HTMLElement, { moldName, block }: Recipe, variables: () => PlainMap): void {
  const type = moldName.replaceAll('_', '-');
  if (!block && STYLED_BY_PLACE.includes(type)) releaseTarget(element);
  else claimTarget({ element, type, block, variables: variables(), className: 'type-custom-uix-forge' });
}
