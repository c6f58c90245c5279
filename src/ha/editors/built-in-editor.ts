import { cardHelpers } from '../dashboard/cards';
import type { CardElement } from '../core/types';

/** The visual editor of the tile card, or of the entity badge. */
export async function builtInEditor(type: 'tile' | 'entity'): Promise<CardElement> {
  const helpers = await cardHelpers();
  const config = { type, entity: 'sun.sun' };
  const { localName } = type === 'tile' ? helpers.createCardElement(config) : helpers.createBadgeElement(config);
  await customElements.whenDefined(localName);
  return (customElements.get(localName) as unknown as { getConfigElement(): Promise<CardElement> }).getConfigElement();
}
