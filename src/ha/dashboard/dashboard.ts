import { appElement, mainElement, whenHass } from '../core/hass';
import { hookMethod } from '../core/hooks';
import type { DashboardConfig } from '../core/types';

export interface Lovelace {
  config: DashboardConfig;
  urlPath: string | null;
  editMode?: boolean;
  /** `storage` where the browser can save it. */
  mode?: string;
  /** The config as it is saved, before a strategy has run. */
  rawConfig?: DashboardConfig;
  saveConfig?: (config: DashboardConfig) => Promise<void>;
}

export interface DashboardRoot extends HTMLElement {
  lovelace?: Lovelace;
  /** The index of the open view. */
  _curView?: number | string;
  /** The same on Cast, where the root is the view itself. */
  index?: number;
}

const inShadow = (host: Element | null | undefined, selector: string) =>
  host?.shadowRoot?.querySelector<HTMLElement>(selector) ?? undefined;

/** The element of the open panel, such as `ha-panel-lovelace`. */
export function panelElement(): HTMLElement | undefined {
  return inShadow(mainElement(), 'partial-panel-resolver > :last-child');
}

let root: DashboardRoot | undefined;

/** `hui-root`, or on Cast the view, which holds the same `lovelace`. */
export function dashboardRoot(): DashboardRoot | undefined {
  if (root?.isConnected) return root;
  root = inShadow(panelElement(), 'hui-root') ?? inShadow(inShadow(appElement(), 'hc-lovelace'), 'hui-view');
  return root;
}

/** Undefined until the dashboard has chosen a view. */
export function shownViewIndex(): number | undefined {
  const root = dashboardRoot();
  const index = root?._curView ?? root?.index;
  return index === undefined ? undefined : Number(index) || 0;
}

export const currentLovelace = (): Lovelace | undefined => dashboardRoot()?.lovelace;

/** Calls back now and for each view that is shown, with the dashboard's config if that is another than last time. */
export function watchViews(
  shown: (root: DashboardRoot | undefined, newConfig: DashboardConfig | undefined) => void,
): void {
  let last: DashboardConfig | undefined;
  const after = (root: DashboardRoot | undefined) => {
    const config = root?.lovelace?.config;
    const newConfig = config === last ? undefined : config;
    if (newConfig) last = newConfig;
    shown(root, newConfig);
  };
  hookMethod('hui-root', '_selectView', { after });
  after(dashboardRoot());
}

/** Calls back after a change of view, config or edit mode, and when the dashboard leaves the page or comes back. */
export function watchDashboard(changed: () => void): void {
  const soon = () => queueMicrotask(changed);
  for (const method of ['_selectView', 'connectedCallback', 'disconnectedCallback']) {
    hookMethod('hui-root', method, { after: soon });
  }
  hookMethod('hui-root', 'updated', {
    after(_root, _result, properties: Map<string, unknown>) {
      if (properties.has('lovelace')) soon();
    },
  });
}

export function onEditMode(entered: () => void): void {
  hookMethod<DashboardRoot, [Map<string, unknown>]>('hui-root', 'updated', {
    after({ lovelace }, _result, properties) {
      if (lovelace?.editMode && properties.has('lovelace')) entered();
    },
  });
}

/** A dashboard's saved config, by the first part of its address. `force` has the server read its YAML files again. */
export async function fetchDashboard(urlPath: string, force = false): Promise<DashboardConfig> {
  const hass = await whenHass();
  // The server knows the default dashboard under no name.
  return hass.callWS({ type: 'lovelace/config', url_path: urlPath === 'lovelace' ? null : urlPath, force });
}
