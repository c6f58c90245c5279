// "Open popup" is a type of action only in the editor. What it writes is an ordinary action, which any card can take.
import { html } from 'lit';
import { addressedDashboard } from '../../ha/dashboard/views';
import { sameTree } from '../../input/tree';
import { isMap, type PlainMap } from '../../input/values';
import { nameOf, openingOf, popupCardsOf } from '../../popup/lookup';
import { t } from '../../words';
import { select, selectorForm } from './controls';
import type { Editing } from './editing';

export const OPEN_POPUP = 'open-popup';

interface Choice {
  label: string;
  /** Each of the actions that open it. The first is the one to write. */
  actions: PlainMap[];
}

function actionsThatOpen(card: PlainMap): PlainMap[] {
  const { hash, popup_card_id } = openingOf(card);
  const actions: PlainMap[] = [];
  if (hash) actions.push({ action: 'navigate', navigation_path: hash });
  if (popup_card_id) {
    actions.push({ action: 'fire-dom-event', browser_mod: { service: 'browser_mod.popup', data: { popup_card_id } } });
  }
  return actions;
}

/** Those of the open view, and those that are meant for all views. */
function choices(): Choice[] {
  const dashboard = addressedDashboard();
  const shared = (dashboard?.config.views ?? [])
    .flatMap(popupCardsOf)
    .filter((card) => openingOf(card).popup_card_all_views);
  const cards = new Set([...popupCardsOf(dashboard?.view), ...shared]);
  const all = [...cards].map((card) => ({ label: nameOf(card), actions: actionsThatOpen(card) }));
  return all.filter(({ actions }) => actions.length > 0);
}

function opens(action: unknown, { actions }: Choice): boolean {
  const isPartOf = (wanted: PlainMap) =>
    isMap(action) && Object.keys(wanted).every((key) => sameTree(wanted[key], action[key]));
  return actions.some(isPartOf);
}

export const opensPopup = (action: unknown): boolean => choices().some((choice) => opens(action, choice));

/** Undefined if the view has no popup to open. */
export const firstPopupAction = (): PlainMap | undefined => choices()[0]?.actions[0];

export function renderPopupChoice({ hass }: Editing, action: unknown, choose: (action: PlainMap) => void) {
  const all = choices();
  if (all.length === 0) {
    return html`<ha-alert alert-type="info">
      ${t('This view has no popup with a link or an ID yet. Add a Popup card to the view, then choose it here.')}
    </ha-alert>`;
  }
  const options = all.map(({ label }, index) => ({ value: String(index), label }));
  const chosen = String(all.findIndex((choice) => opens(action, choice)));
  return selectorForm(hass, { label: t('Popup'), required: true, selector: select(options) }, chosen, (index) => {
    const next = all[Number(index)]?.actions[0];
    if (next) choose(next);
  });
}
