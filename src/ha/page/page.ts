// The `user`, `browser`, `hash` and `panel` variables of style templates.
import { currentHass, isCast, isNarrow } from '../core/hass';
import { hookMethod } from '../core/hooks';
import type { Panel, Undo } from '../core/types';
import { addressedView } from '../dashboard/views';
import { isOn, watchSetting } from '../uix/settings';
import { watchAddress } from './address';

function titleOf(panel: Panel | undefined, urlPath: string): string {
  let key = panel?.title;
  if (urlPath === 'lovelace') key = 'states';
  if (urlPath === 'profile') key = 'profile';
  return currentHass()?.localize(`panel.${key}`) || panel?.title || '';
}

function panelVariables(): object {
  const hass = currentHass();
  const [, panelUrlPath = '', ...restOfPath] = location.pathname.replace(/\/$/, '').split('/');
  const panel = hass?.panels?.[panelUrlPath];
  const onDashboard = panel?.component_name === 'lovelace';
  const view = onDashboard ? addressedView() : undefined;
  const panelTitle = titleOf(panel, panelUrlPath);
  const viewTitle = view?.config.title ?? '';
  const viewUrlPath = onDashboard ? view?.config.path || String(view?.index ?? 0) : restOfPath.join('/');
  const theme = view?.config.theme;
  const narrow = isNarrow();
  return {
    title: [panelTitle, viewTitle].filter(Boolean).join(' - '),
    fullUrlPath: [panelUrlPath, viewUrlPath].filter(Boolean).join('/'),
    panelTitle,
    panelUrlPath,
    panelComponentName: panel?.component_name ?? '',
    panelIcon: panel?.icon ?? '',
    panelNarrow: narrow,
    panelRequireAdmin: Boolean(panel?.require_admin),
    viewTitle,
    viewUrlPath,
    viewNarrow: narrow,
    ...(theme ? { theme } : {}),
    globalTheme: hass?.themes?.theme,
  };
}

function readVariables(): object {
  return {
    user: currentHass()?.user?.name,
    browser: isCast() ? 'CAST' : (localStorage.getItem('browser_mod-browser-id') ?? ''),
    ...(isOn('disable_hash_template_variable') ? {} : { hash: location.hash.slice(1) }),
    panel: panelVariables(),
  };
}

const watchers = new Set<() => void>();
let current: object | undefined;

function checkForChange(): void {
  const next = readVariables();
  if (JSON.stringify(next) === JSON.stringify(current)) return;
  current = next;
  // A watcher may add and remove others.
  for (const watcher of [...watchers]) {
    if (watchers.has(watcher)) watcher();
  }
}

function followPage(): void {
  watchSetting('disable_hash_template_variable', checkForChange);
  watchAddress(checkForChange);
  for (const tag of ['hui-root', 'ha-drawer', 'ha-sidebar']) hookMethod(tag, 'update', { after: checkForChange });
}

/** The page is followed only from the first call on. */
export function pageVariables(): object {
  if (!current) {
    followPage();
    current = readVariables();
  }
  return current;
}

export function watchPage(watcher: () => void): Undo {
  watchers.add(watcher);
  return () => {
    watchers.delete(watcher);
  };
}
