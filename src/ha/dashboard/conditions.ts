// Home Assistant does not offer its visibility conditions to others, so an empty card of its own is asked whether it shows.
import { listen } from '../core/events';
import { appElement, currentHass, watchHass } from '../core/hass';
import type { CardConfig, HomeAssistant, Undo } from '../core/types';
import { dashboardRoot } from './dashboard';

interface HuiCard extends HTMLElement {
  hass?: HomeAssistant;
  config?: CardConfig;
}

/** Only what stands inside the view hears how many columns that has. */
function homeFor(conditions: unknown[]): ParentNode | null | undefined {
  const countsColumns = JSON.stringify(conditions).includes('"view_columns"');
  const view = countsColumns ? dashboardRoot()?.shadowRoot?.querySelector('hui-sections-view') : undefined;
  return view ?? appElement()?.shadowRoot;
}

/** Calls back when the conditions come to hold, which may be at the start, and when they stop. */
export function watchConditions(conditions: unknown[], changed: (hold: boolean) => void): Undo {
  const card: HuiCard = document.createElement('hui-card');
  card.hidden = true;
  card.config = { type: 'vertical-stack', cards: [], visibility: conditions };
  const holder = document.createElement('div');
  holder.hidden = true;
  holder.append(card);
  listen(holder, 'card-visibility-changed', (event) => {
    event.stopPropagation();
    changed(!card.hidden);
  });
  const follow = (hass: HomeAssistant | undefined) => {
    card.hass = hass;
    const home = homeFor(conditions);
    if (holder.parentNode !== home) home?.append(holder);
  };
  follow(currentHass());
  const stop = watchHass(follow);
  return () => {
    stop();
    holder.remove();
  };
}
