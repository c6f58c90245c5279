// The list of what uses a template.
import { html } from 'lit';
import type { HomeAssistant } from '../../../ha/core/types';
import { asList, isMap, type PlainMap } from '../../../input/values';
import { t } from '../../../words';
import type { CardUse, Uses } from '../model/uses';

function viewName(dashboard: PlainMap, index: number): string {
  const view = asList(dashboard.views)[index];
  const name = isMap(view) ? (view.title ?? view.path) : undefined;
  return name ? String(name) : t('View {number}', { number: index + 1 });
}

function describeCard(hass: HomeAssistant, dashboard: PlainMap, { view, name, entity, through }: CardUse): string {
  const card = name ?? hass.states[entity ?? '']?.attributes.friendly_name ?? entity ?? t('A button without a name');
  const placed = view === undefined ? card : `${viewName(dashboard, view)} › ${card}`;
  return through ? t('{card}, through the template "{name}"', { card: placed, name: through }) : placed;
}

export interface Users extends Uses {
  /** The titles of other dashboards that borrow the template and use it. */
  dashboards: string[];
  isNamedInCode: boolean;
}

export function countOfUses({ cards, templates, dashboards = [] }: Uses & Partial<Users>): string {
  if (cards.length)
    return cards.length === 1 ? t('Used by 1 card') : t('Used by {count} cards', { count: cards.length });
  if (dashboards.length) return t('Used only on other dashboards');
  return templates.length ? t('Used only by other templates') : t('Not used on this dashboard');
}

export function renderUsers(hass: HomeAssistant, dashboard: PlainMap, users: Users) {
  const lines = [
    ...users.cards.map((use) => describeCard(hass, dashboard, use)),
    ...users.templates.map((name) => t('The template "{name}"', { name })),
    ...users.dashboards.map((name) => t('Cards on the dashboard "{name}"', { name })),
    ...(users.isNamedInCode ? [t('A script or a variable that has its name')] : []),
  ];
  return lines.length
    ? html`<ul class="users">
        ${lines.map((line) => html`<li>${line}</li>`)}
      </ul>`
    : undefined;
}
