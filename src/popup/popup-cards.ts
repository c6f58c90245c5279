import { currentLovelace, dashboardRoot, fetchDashboard, shownViewIndex } from '../ha/dashboard/dashboard';
import { currentHass } from '../ha/core/hass';
import { interceptMoreInfo, showMoreInfo } from '../ha/dialogs/more-info';
import { copyConfig } from '../input/copy';
import { suggest } from '../input/options';
import type { PlainMap } from '../input/values';
import { noteBorrowed } from '../input/written';
import { report } from '../problems';
import { allPopupCards, paramsOf, POPUP_CARD, popupCardFor, popupCardId } from './lookup';

const URL_PARAMETER = 'popup-more-info-entity-id';

/** The parameters of the card that `id` or `dashboard/id` names. None if there is no such card. */
export async function paramsForId(reference: string): Promise<PlainMap> {
  const [id = '', urlPath] = reference.replace(/^\//, '').split('/').reverse();
  const dashboard = urlPath ? await fetchDashboard(urlPath).catch(() => undefined) : currentLovelace()?.config;
  const cards = allPopupCards(dashboard);
  const card = cards.find((candidate) => popupCardId(candidate) === id);
  const where = `popup_card_id "${reference}"`;
  if (card && urlPath) noteBorrowed(reference, card);
  if (card) return copyConfig(paramsOf(card), where);
  const known = cards.flatMap((candidate) => popupCardId(candidate) ?? []);
  report({
    kind: 'config',
    where,
    what: dashboard ? 'The dashboard has no popup card with this id.' : 'Its dashboard was not found.',
    mend: suggest(id, known, 'Write dashboard-url/id, and keep the card at most one stack deep.'),
  });
  return {};
}

function openFromAddress(): void {
  const address = new URL(location.href);
  const entityId = address.searchParams.get(URL_PARAMETER);
  if (!entityId) return;
  address.searchParams.delete(URL_PARAMETER);
  history.replaceState(history.state, '', address.href);
  const whenViewIsKnown = (tries: number) => {
    if (shownViewIndex() !== undefined || !tries) showMoreInfo({ entityId });
    else setTimeout(whenViewIsKnown, 100, tries - 1);
  };
  whenViewIsKnown(300);
}

/** Opens an entity's popup card in place of its more-info dialog. */
export function replaceMoreInfo(open: (params: PlainMap) => void): void {
  interceptMoreInfo(({ entityId, view, ignore_popup_card }) => {
    const root = dashboardRoot();
    const hass = currentHass();
    if (!entityId || ignore_popup_card || (view && view !== 'info') || !root?.lovelace || !hass) return false;
    const card = popupCardFor(entityId, root.lovelace.config, shownViewIndex() ?? 0, hass);
    if (card) open(copyConfig(paramsOf(card), POPUP_CARD, (text) => text.split('more_info.entityId').join(entityId)));
    return !!card;
  });
  openFromAddress();
}
