import { whenHass } from './hass';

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
