import { currentLovelace, dashboardRoot, fetchDashboard, shownViewIndex } from '../ha/dashboard/dashboard';
import { currentHass } from '../ha/core/hass';
import { interceptMoreInfo, showMoreInfo } from '../ha/dialogs/more-info';
import { copyConfig } from '../input/copy';
import { suggest } from '../input/suggest';
import type { PlainMap } from '../input/values';
import { noteBorrowed } from '../input/written';
import { report } from '../problems';
import { allPopupCards, paramsOf, POPUP_CARD, popupCardFor, popupCardId } from './lookup';

const URL_PARAMETER = 'popup-more-info-entity-id';

/** What stands in a popup card for the entity that it was opened for. */
const ENTITY_PLACEHOLDER = 'more_info.entityId';

const LOOK_FOR_VIEW_EVERY_MS = 100;
const MOST_LOOKS_FOR_VIEW = 300;

/** `garden`, `my-dashboard/garden` or `/my-dashboard/garden`. */
function readReference(reference: string): { id: string; urlPath?: string } {
  const parts = reference.split('/');
  const id = parts.pop() ?? '';
  const urlPath = parts.pop();
  return { id, urlPath };
}

/** The parameters of the card that `id` or `dashboard/id` names. None if there is no such card. */
export async function paramsForId(reference: string): Promise<PlainMap> {
  const { id, urlPath } = readReference(reference);
  const dashboard = urlPath ? await fetchDashboard(urlPath).catch(() => undefined) : currentLovelace()?.config;
  const cards = allPopupCards(dashboard);
  const card = cards.find((candidate) => popupCardId(candidate) === id);
  const where = `popup_card_id "${reference}"`;
  if (card) {
    if (urlPath) noteBorrowed(reference, card);
    return copyConfig(paramsOf(card), where);
  }
  const known = cards.flatMap((candidate) => popupCardId(candidate) ?? []);
  report({
    kind: 'config',
    where,
    what: dashboard ? 'The dashboard has no popup card with this id.' : 'Its dashboard was not found.',
    mend: suggest(id, known, 'Write dashboard-url/id, and keep the card at most one stack deep.'),
  });
  return {};
}

/** The open view decides which popup card an entity has. */
function showOnceViewIsKnown(entityId: string, looksLeft: number): void {
  if (shownViewIndex() !== undefined || looksLeft === 0) showMoreInfo({ entityId });
  else setTimeout(() => showOnceViewIsKnown(entityId, looksLeft - 1), LOOK_FOR_VIEW_EVERY_MS);
}

function openFromAddress(): void {
  const address = new URL(location.href);
  const entityId = address.searchParams.get(URL_PARAMETER);
  if (!entityId) return;
  address.searchParams.delete(URL_PARAMETER);
  history.replaceState(history.state, '', address.href);
  showOnceViewIsKnown(entityId, MOST_LOOKS_FOR_VIEW);
}

/** Opens an entity's popup card in place of its more-info dialog. */
export function replaceMoreInfo(open: (params: PlainMap) => void): void {
  interceptMoreInfo(({ entityId, view, ignore_popup_card }) => {
    const root = dashboardRoot();
    const hass = currentHass();
    const asksForOtherView = view && view !== 'info';
    if (!entityId || ignore_popup_card || asksForOtherView || !root?.lovelace || !hass) return false;
    const card = popupCardFor(entityId, root.lovelace.config, shownViewIndex() ?? 0, hass);
    if (!card) return false;
    open(copyConfig(paramsOf(card), POPUP_CARD, (text) => text.split(ENTITY_PLACEHOLDER).join(entityId)));
    return true;
  });
  openFromAddress();
}
