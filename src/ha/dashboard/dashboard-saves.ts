import { listen } from '../core/events';
import { currentHass, whenHass } from '../core/hass';

/** Calls back with a dashboard's address when it is saved, and with none after a lost connection, when any may have been. */
export function watchDashboardSaves(listener: (urlPath?: string) => void): void {
  void whenHass().then(({ connection }) => {
    connection.addEventListener('ready', () => listener());
    return connection.subscribeEvents<{ data: { url_path: string | null } }>(
      ({ data }) => listener(data.url_path ?? 'lovelace'),
      'lovelace_updated',
    );
  });
}

/** Calls back when Refresh is chosen in a dashboard's menu. */
export function watchRefreshes(listener: () => void): void {
  listen(window, 'config-refresh', listener, { capture: true });
}

/** A dashboard that is edited in the browser has no Refresh in its menu, so there an author reloads the page. */
export function authorHasReloaded(): boolean {
  const [navigation] = performance.getEntriesByType('navigation');
  const wasReloaded = navigation !== undefined && 'type' in navigation && navigation.type === 'reload';
  return wasReloaded && Boolean(currentHass()?.user?.is_admin);
}
