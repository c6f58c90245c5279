// Which view is open. The address and the dashboard disagree for a moment while it changes.
import { isCast } from '../core/hass';
import type { DashboardConfig, ViewConfig } from '../core/types';
import { currentLovelace, dashboardRoot, shownViewIndex } from './dashboard';

export interface OpenView {
  index: number;
  config: ViewConfig;
}

function viewAt(index: number): OpenView | undefined {
  const config = currentLovelace()?.config.views?.[index];
  return config && { index, config };
}

/** The view that the dashboard is showing. */
export const shownView = (): OpenView | undefined => viewAt(shownViewIndex() ?? 0);

function indexInAddress(): number {
  const [, , wanted] = location.pathname.split('/');
  const views = currentLovelace()?.config.views ?? [];
  const found = views.findIndex(({ path }, index) => encodeURI(path ?? '/') === wanted || String(index) === wanted);
  return Math.max(0, found);
}

/** The view that the address asks for. The address changes first, so a new view can start with its own values. */
export function addressedView(): OpenView | undefined {
  // Cast has no address.
  const indexOnCast = dashboardRoot()?.index;
  return viewAt(indexOnCast ?? indexInAddress());
}

export interface AddressedDashboard {
  config: DashboardConfig;
  view?: ViewConfig;
  isEdited: boolean;
}

/** Undefined until the dashboard that the address asks for has chosen a view. */
export function addressedDashboard(): AddressedDashboard | undefined {
  const lovelace = currentLovelace();
  if (!lovelace || shownViewIndex() === undefined) return undefined;
  const [, urlPath] = location.pathname.split('/');
  if (!isCast() && urlPath !== (lovelace.urlPath ?? 'lovelace')) return undefined;
  const isEdited = Boolean(lovelace.editMode) || new URLSearchParams(location.search).get('edit') === '1';
  return { config: lovelace.config, view: addressedView()?.config, isEdited };
}
