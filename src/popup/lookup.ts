import type { CardConfig, DashboardConfig, HomeAssistant } from '../ha/core/types';
import { asBoolean, asList, asText, isMap, own, type PlainMap } from '../input/values';

export const POPUP_CARD = 'custom:popup-card';

type Registries = Pick<HomeAssistant, 'entities' | 'devices'>;

const mapsIn = (parent: unknown, key: string) => asList(isMap(parent) ? parent[key] : undefined).filter(isMap);

const idsIn = (value: unknown) =>
  asList(value)
    .flatMap((id) => asText(id)?.split(',') ?? [])
    .map((id) => id.trim());

/** Popup cards are read from the config, as those of other views are not in the page. They may sit one stack deep. */
export function popupCardsOf(view: unknown): CardConfig[] {
  return [view, ...mapsIn(view, 'sections')]
    .flatMap((parent) => mapsIn(parent, 'cards'))
    .flatMap((card) => [card, ...mapsIn(card, 'cards')])
    .filter((card): card is CardConfig => card.type === POPUP_CARD);
}

export const popupCardId = (card: PlainMap): string | undefined => asText(card.popup_card_id)?.trim();

export const allPopupCards = (dashboard: DashboardConfig | undefined): CardConfig[] =>
  mapsIn(dashboard, 'views').flatMap(popupCardsOf);

function targets(card: CardConfig, entityId: string, { entities, devices }: Registries): boolean {
  const target = isMap(card.target) ? card.target : { entity_id: card.target };
  const entity = own(entities, entityId);
  const device = own(devices, entity?.device_id ?? '');
  const names = (ids: unknown, candidates: (string | null | undefined)[]) =>
    idsIn(ids).some((id) => candidates.includes(id));
  return (
    names(card.entity, [entityId]) ||
    names(target.entity_id, [entityId]) ||
    names(target.device_id, [entity?.device_id]) ||
    names(target.area_id, [entity?.area_id, device?.area_id]) ||
    names(target.label_id, entity?.labels ?? [])
  );
}

/** The open view's own cards come first. */
export function popupCardFor(
  entityId: string,
  dashboard: DashboardConfig,
  openView: number,
  hass: Registries,
): CardConfig | undefined {
  const shared = allPopupCards(dashboard).filter((card) => asBoolean(card.popup_card_all_views));
  return [...popupCardsOf(dashboard.views?.[openView]), ...shared].find((card) => targets(card, entityId, hass));
}

/** The card as the parameters of a popup. */
export function paramsOf({
  type,
  entity,
  target,
  popup_card_id,
  popup_card_all_views,
  card,
  ...params
}: PlainMap): PlainMap {
  return { content: card, ...params };
}
