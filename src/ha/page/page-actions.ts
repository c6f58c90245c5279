import { dashboardRoot } from '../dashboard/dashboard';
import { fire, listen } from '../core/events';
import { appElement } from '../core/hass';
import type { Undo } from '../core/types';
import { atMost } from '../core/waiting';

export interface ThemeChoice {
  theme?: string;
  dark?: boolean;
  primaryColor?: string;
  accentColor?: string;
}

const fireOnApp = (type: string, detail: unknown) => fire(appElement() ?? document.body, type, detail);

/** Runs an action as written under a card's `tap_action`. */
export function runCardAction(action: Record<string, unknown>): void {
  fireOnApp('hass-action', { action: 'tap', config: { entity: action.entity, tap_action: action } });
}

/** Resolves once the address has changed, because until then Home Assistant closes every dialog that opens. */
export async function navigateTo(path: string): Promise<void> {
  let stop: Undo | undefined;
  const changed = new Promise((resolve) => {
    stop = listen(window, 'location-changed', resolve);
  });
  runCardAction({ action: 'navigate', navigation_path: path });
  await atMost(1000, changed);
  stop?.();
}

/** Keys that are absent keep their value. */
export const chooseTheme = (choice: ThemeChoice): void => fireOnApp('settheme', choice);

/** Empties the caches first, so that every file is fetched anew. */
export async function reloadPage(): Promise<void> {
  try {
    const names = await caches.keys();
    await Promise.all(names.map((name) => caches.delete(name)));
  } catch {
    // A page that is not served over HTTPS has no caches.
  }
  location.reload();
}

export function reloadDashboard(): void {
  const root = dashboardRoot();
  if (root) fire(root, 'config-refresh');
}
