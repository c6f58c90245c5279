// Popup cards that open themselves, by `hash` or `open_when`. Nothing is watched until a dashboard has one.
import type { CardConfig, DashboardConfig } from '../../ha/core/types';
import { currentLovelace, onEditMode, watchDashboard, watchViews } from '../../ha/dashboard/dashboard';
import { addressedDashboard } from '../../ha/dashboard/views';
import { watchAddress } from '../../ha/page/address';
import { onInspect } from '../../problems';
import { allPopupCards, openingOf, popupCardsOf } from '../lookup';
import { onPopupClosed, type Owner } from '../session';
import { ConditionOpener } from './by-conditions';
import { HashOpener } from './by-hash';
import { openingProblems } from './problems';

/** The open view's own cards come first. */
function cardForHash(hash: string): CardConfig | undefined {
  const dashboard = addressedDashboard();
  if (!dashboard || dashboard.isEdited) return undefined;
  const cards = [...popupCardsOf(dashboard.view), ...allPopupCards(dashboard.config)];
  return cards.find((card) => openingOf(card).hash === hash);
}

/** By the text of their cards, which outlasts the saving of a dashboard. */
const openers = new Map<string, ConditionOpener>();

function followConditions(owner: Owner): void {
  const dashboard = addressedDashboard();
  const ofView = popupCardsOf(dashboard?.view);
  const present = new Set<string>();
  const mayShow = new Set<string>();
  for (const card of allPopupCards(dashboard?.config)) {
    const { open_when, popup_card_all_views } = openingOf(card);
    if (!open_when) continue;
    const key = JSON.stringify(card);
    present.add(key);
    if (!dashboard?.isEdited && (popup_card_all_views || ofView.includes(card))) mayShow.add(key);
    if (!openers.has(key)) openers.set(key, new ConditionOpener(card, open_when, owner, () => followConditions(owner)));
  }
  for (const [key, opener] of openers) {
    // A dismissed one is watched from other pages too, to see whether its conditions hold anew.
    if (present.has(key) || opener.isDismissed) {
      opener.follow(mayShow.has(key));
    } else {
      opener.stop();
      openers.delete(key);
    }
  }
}

function startFollowing(owner: Owner): void {
  const byHash = new HashOpener(owner, cardForHash);
  const follow = () => {
    byHash.follow();
    followConditions(owner);
  };
  watchAddress((pushedOver) => queueMicrotask(() => byHash.follow(pushedOver)));
  watchDashboard(follow);
  onPopupClosed(follow);
  follow();
}

const hasOneThatOpensItself = (config: DashboardConfig) =>
  allPopupCards(config).some((card) => card.hash || card.open_when);

export function letPopupsOpenThemselves(owner: Owner): void {
  let isFollowing = false;
  onInspect(openingProblems);
  const startIfNeeded = (config?: DashboardConfig) => {
    if (isFollowing || !config || !hasOneThatOpensItself(config)) return;
    isFollowing = true;
    startFollowing(owner);
  };
  watchViews((_, config) => startIfNeeded(config));
  // Saving a card shows no view anew.
  onEditMode(() => startIfNeeded(currentLovelace()?.config));
}
