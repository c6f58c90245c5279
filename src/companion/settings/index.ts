import { listen } from '../../ha/core/events';
import { hideHeader, lockDashboardPicker, setKioskMode } from '../../ha/page/page-chrome';
import { problemFrom, report } from '../../problems';
import { api, change, on } from '../api';
import { override, store, stored } from '../storage';
import { applyOverlayIcon } from './overlay-icon';
import { applySidebar, guardSidebarEditor } from './sidebar';
import { templateSettings } from './templates';

const CONFLICT = { issue_id: 'default_dashboard_plugin_conflict' };
const CONFLICT_KEY = 'browser_mod-reported-conflict';

let kiosk = false;

function applyKioskMode(): void {
  if (kiosk !== !!api.settings.kioskMode) setKioskMode((kiosk = !kiosk));
}

/** The server gives the frontend this setting too. Local storage is the frontend's last resort. */
function applyDefaultPanel(): void {
  const panel = api.settings.defaultPanel || undefined;
  // The default-dashboard plugin would put its own choice back and reload, for ever.
  const contested = stored('isDefaultPanelManaged') === 'true';
  if (!contested) override('defaultPanel', JSON.stringify(panel));
  if (contested && panel) void change('create_issue', { ...CONFLICT, severity: 'warning' });
  else if (stored(CONFLICT_KEY)) void change('delete_issue', CONFLICT);
  store(CONFLICT_KEY, contested && panel ? 'true' : undefined);
  lockDashboardPicker(panel ? 'Browser Mod settings choose it for you.' : undefined);
}

/** It waits for the entities, as it may pass them on with THIS. */
function runDefaultActionOnce(): void {
  const stop = on('browser-mod-config-update browser-mod-entities-update', () => {
    if (!api.ready || (api.registered && !api.browserEntities.browserID)) return;
    stop();
    void api.perform(api.settings.defaultAction);
  });
}

export function startSettings(): void {
  // The way back in when a setting has hidden everything. The page may have left its first address by now.
  const firstAddress = performance.getEntriesByType('navigation')[0]?.name;
  if (/[?&]disableBrowserModFrontendSettings\b/.test(`${location.search} ${firstAddress}`)) return;

  const parts = [
    () => hideHeader(!!api.settings.hideHeader),
    applySidebar,
    applyKioskMode,
    applyDefaultPanel,
    applyOverlayIcon,
    ...templateSettings(),
  ];
  let applied: string | undefined;
  on('browser-mod-config-update browser-mod-entities-update', () => {
    const wanted = JSON.stringify([api.settings, api.browserID, api.browserEntities]);
    if (!api.ready || wanted === applied) return;
    applied = wanted;
    for (const apply of parts) {
      try {
        apply();
      } catch (error) {
        report(problemFrom(error, { kind: 'hook', where: 'Applying a browser setting', mend: 'Update Bobbin.' }));
      }
    }
  });
  for (const type of ['location-changed', 'popstate']) listen(window, type, applyOverlayIcon);
  guardSidebarEditor();
  runDefaultActionOnce();
}
