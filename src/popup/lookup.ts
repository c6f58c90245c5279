import type { CardConfig, DashboardConfig, HomeAssistant } from '../ha/core/types';
import { keysOf } from '../input/option-table';
import { readTable } from '../input/read-table';
import { asList, asText, isMap, own, type PlainMap } from '../input/values';
import { OPENING_OPTIONS } from './config/options';

export const POPUP_CARD = 'custom:popup-card';

type Registries = Pick<HomeAssistant, 'entities' | 'devices'>;

const mapsIn = (parent: unknown, key: string) => asList(isMap(parent) ? parent[key] : undefined).filter(isMap);

/** Every card is asked on each look-up, which is no time to complain of those that were not meant. */
export const openingOf = (card: PlainMap) => readTable(OPENING_OPTIONS, card, () => undefined);

/** Popup cards are read from the config, as those of other views are not in the page. They may sit one stack deep. */
export function popupCardsOf(view: unknown): CardConfig[] {
  return [view, ...mapsIn(view, 'sections')]
    .flatMap((parent) => mapsIn(parent, 'cards'))
    .flatMap((card) => [card, ...mapsIn(card, 'cards')])
    .filter((card): card is CardConfig => card.type === POPUP_CARD);
}

export const popupCardId = (card: PlainMap): string | undefined => openingOf(card).popup_card_id;

export const nameOf = (card: PlainMap): string => asText(card.title ?? card.popup_card_id ?? card.hash) ?? '';

export const allPopupCards = (dashboard: DashboardConfig | undefined): CardConfig[] =>
  mapsIn(dashboard, 'views').flatMap(popupCardsOf);

function targets(card: CardConfig, entityId: string, { entities, devices }: Registries): boolean {
  const { entity: named = [], target = {} } = openingOf(card);
  const { entity_id = [], device_id = [], area_id = [], label_id = [] } = target;
  const entity = own(entities, entityId);
  const device = own(devices, entity?.device_id ?? '');
  return (
    named.includes(entityId) ||
    entity_id.includes(entityId) ||
    device_id.some((id) => id === entity?.device_id) ||
    area_id.some((id) => id === entity?.area_id || id === device?.area_id) ||
    label_id.some((id) => entity?.labels?.includes(id))
  );
}

/** The open view's own cards come first. */
export function popupCardFor(
  entityId: string,
  dashboard: DashboardConfig,
  openView: number,
  hass: Registries,
): CardConfig | undefined {
  const shared = allPopupCards(dashboard).filter((card) => openingOf(card).popup_card_all_views);
  return [...popupCardsOf(dashboard.views?.[openView]), ...shared].find((card) => targets(card, entityId, hass));
}

/** The card as the parameters of a popup. */
export function paramsOf({ type, card, ...rest }: PlainMap): PlainMap {
  const params: PlainMap = { content: card, ...rest };
  for (const key of keysOf(OPENING_OPTIONS)) delete params[key];
  return params;
}
