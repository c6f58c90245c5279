// The `user`, `browser`, `hash` and `panel` variables of style templates.
import { dashboardRoot } from '../dashboard/dashboard';
import { listen } from '../core/events';
import { appElement, currentHass } from '../core/hass';
import { hookMethod } from '../core/hooks';
import type { Undo, ViewConfig } from '../core/types';
import { wrapMethod } from '../core/wrap-method';

/** Read from the address, which changes before the view does, so that a new view starts with its own values. */
export function openView(): [view: ViewConfig | undefined, index: number] {
  const views = dashboardRoot()?.lovelace?.config.views ?? [];
  // Cast has no address.
  const onCast = dashboardRoot()?.index;
  if (onCast !== undefined) return [views[onCast], onCast];
  const wanted = location.pathname.split('/')[2];
  const index = Math.max(
    0,
    views.findIndex(({ path }, at) => encodeURI(path ?? '/') === wanted || `${at}` === wanted),
  );
  return [views[index], index];
}

function read() {
  const hass = currentHass();
  const app = appElement();
  const [, panelUrlPath = '', ...rest] = location.pathname.replace(/\/$/, '').split('/');
  const panel = hass?.panels?.[panelUrlPath];
  const onDashboard = panel?.component_name === 'lovelace';
  const [view, index] = onDashboard ? openView() : [];
  const titleKey = panelUrlPath === 'lovelace' ? 'states' : panelUrlPath === 'profile' ? panelUrlPath : panel?.title;
  const panelTitle = hass?.localize(`panel.${titleKey}`) || panel?.title || '';
  const viewTitle = view?.title ?? '';
  const viewUrlPath = onDashboard ? view?.path || `${index}` : rest.join('/');
  const narrow = !!app?.shadowRoot?.querySelector<Element & { narrow?: boolean }>('home-assistant-main')?.narrow;
  return {
    user: hass?.user?.name,
    browser: app?.localName === 'hc-main' ? 'CAST' : (localStorage.getItem('browser_mod-browser-id') ?? ''),
    hash: location.hash.slice(1),
    panel: {
      title: [panelTitle, viewTitle].filter(Boolean).join(' - '),
      fullUrlPath: [panelUrlPath, viewUrlPath].filter(Boolean).join('/'),
      panelTitle,
      panelUrlPath,
      panelComponentName: panel?.component_name ?? '',
      panelIcon: panel?.icon ?? '',
      panelNarrow: narrow,
      panelRequireAdmin: !!panel?.require_admin,
      viewTitle,
      viewUrlPath,
      viewNarrow: narrow,
      ...(view?.theme && { theme: view.theme }),
      globalTheme: hass?.themes?.theme,
    },
  };
}

const watchers = new Set<() => void>();
let current: ReturnType<typeof read> | undefined;

function check(): void {
  const next = read();
  if (JSON.stringify(next) === JSON.stringify(current)) return;
  current = next;
  [...watchers].forEach((watcher) => watchers.has(watcher) && watcher());
}

/** The page is followed only from the first call on. */
export function pageVariables(): object {
  if (!current) {
    for (const type of ['popstate', 'location-changed']) listen(window, type, check);
    for (const tag of ['hui-root', 'ha-drawer', 'ha-sidebar']) hookMethod(tag, 'update', { after: check });
    for (const method of ['pushState', 'replaceState'] as const) {
      wrapMethod(
        history,
        method,
        (original) =>
          function (this: History, ...args) {
            original.apply(this, args);
            queueMicrotask(check);
          },
      );
    }
  }
  return (current ??= read());
}

export function watchPage(watcher: () => void): Undo {
  watchers.add(watcher);
  return () => void watchers.delete(watcher);
}
