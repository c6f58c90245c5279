import { listen } from '../../ha/core/events';
import { hideHeader, lockDashboardPicker, setKioskMode } from '../../ha/page/page-chrome';
import { problemFrom, report } from '../../problems';
import { t } from '../../words';
import { api, BROWSER_CHANGES, change, on, onceWhen } from '../api';
import { override, stored, storeFlag } from '../storage';
import { applyOverlayIcon } from './overlay-icon';
import { applySidebar, guardSidebarEditor } from './sidebar';
import { templateSettings } from './templates';

const CONFLICT = { issue_id: 'default_dashboard_plugin_conflict' };
const CONFLICT_KEY = 'browser_mod-reported-conflict';

/** `?disableBrowserModFrontendSettings`: the way back in when a setting has hidden everything. */
const SKIP_SETTINGS = /[?&]disableBrowserModFrontendSettings\b/;

let kiosk = false;

function applyKioskMode(): void {
  const wanted = Boolean(api.settings.kioskMode);
  if (wanted === kiosk) return;
  kiosk = wanted;
  setKioskMode(wanted);
}

/** Raises or withdraws a repair in Home Assistant. */
function reportConflict(conflicts: boolean): void {
  if (conflicts) void change('create_issue', { ...CONFLICT, severity: 'warning' });
  else if (stored(CONFLICT_KEY)) void change('delete_issue', CONFLICT);
  storeFlag(CONFLICT_KEY, conflicts);
}

/** The server gives the frontend this setting too. Local storage is the frontend's last resort. */
function applyDefaultPanel(): void {
  const panel = api.settings.defaultPanel || undefined;
  // The default-dashboard plugin would put its own choice back and reload, for ever.
  const contested = stored('isDefaultPanelManaged') === 'true';
  if (!contested) override('defaultPanel', JSON.stringify(panel));
  reportConflict(contested && panel !== undefined);
  lockDashboardPicker(panel ? t('Browser Mod settings choose it for you.') : undefined);
}

/** It waits for the entities, as it may pass them on with THIS. */
function runDefaultActionOnce(): void {
  const isKnown = () => api.ready && (!api.registered || Boolean(api.browserEntities.browserID));
  onceWhen(BROWSER_CHANGES, isKnown, () => api.perform(api.settings.defaultAction));
}

function addressSkipsSettings(): boolean {
  // The page may have left its first address by now.
  const firstAddress = performance.getEntriesByType('navigation')[0]?.name ?? '';
  return SKIP_SETTINGS.test(location.search) || SKIP_SETTINGS.test(firstAddress);
}

function applyOnEachChange(): void {
  const parts = [
    () => hideHeader(Boolean(api.settings.hideHeader)),
    applySidebar,
    applyKioskMode,
    applyDefaultPanel,
    applyOverlayIcon,
    ...templateSettings(),
  ];
  let applied: string | undefined;
  on(BROWSER_CHANGES, () => {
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
}

export function startSettings(): void {
  if (addressSkipsSettings()) return;
  applyOnEachChange();
  for (const type of ['location-changed', 'popstate']) listen(window, type, applyOverlayIcon);
  guardSidebarEditor();
  runDefaultActionOnce();
}
