import { listen } from '../ha/core/events';
import { watchHass, isNarrow } from '../ha/core/hass';
import { onViewChanged } from '../ha/page/page-chrome';
import { shownView } from '../ha/dashboard/views';
import type { HomeAssistant } from '../ha/core/types';
import { api, on } from './api';
import { fully, fullyData } from './fully';
import { sendUpdate } from './updates';

interface Battery extends EventTarget {
  level: number;
  charging: boolean;
}

const SETTLE_TIME = 250;
const IDLE_AFTER = 15_000;

let battery: Battery | undefined;
let pending: ReturnType<typeof setTimeout> | undefined;

const browserState = (hass: HomeAssistant) => ({
  path: location.pathname,
  visibility: document.visibilityState,
  userAgent: navigator.userAgent,
  fullyKiosk: !!fully,
  width: innerWidth,
  height: innerHeight,
  darkMode: hass.themes?.darkMode,
  battery_level: fully?.getBatteryLevel() ?? (battery && Math.round(battery.level * 100)),
  charging: fully?.isPlugged() ?? battery?.charging,
  ip_address: fully?.getIp4Address(),
  fully_data: fullyData(),
});

function panelState(hass: HomeAssistant) {
  const panel = hass.panels?.[hass.panelUrl];
  const view = panel?.component_name === 'lovelace' ? shownView() : undefined;
  const key = { lovelace: 'states', profile: 'profile' }[hass.panelUrl] ?? panel?.title;
  const panelTitle = (key && hass.localize(`panel.${key}`)) || panel?.title || '';
  const viewTitle = String(view?.config.title ?? '');
  const viewUrlPath = view
    ? String(view.config.path || view.index)
    : location.pathname.split('/').filter(Boolean).slice(1).join('/');
  return {
    title: [panelTitle, viewTitle].filter(Boolean).join(' - '),
    attributes: {
      panelTitle,
      panelUrlPath: hass.panelUrl,
      panelComponentName: panel?.component_name ?? '',
      panelIcon: panel?.icon ?? '',
      panelNarrow: isNarrow(),
      panelRequireAdmin: !!panel?.require_admin,
      viewTitle,
      viewUrlPath,
      viewNarrow: isNarrow(),
      fullUrlPath: [hass.panelUrl, viewUrlPath].filter(Boolean).join('/'),
      popupOpen: api.popupState,
      openPopups: api.openPopups,
    },
  };
}

function reportNow(): void {
  if (api.registered && api.hass) sendUpdate({ browser: browserState(api.hass), panel: panelState(api.hass) });
}

function reportSoon(): void {
  clearTimeout(pending);
  if (api.registered) pending = setTimeout(reportNow, SETTLE_TIME);
}

function reportActivity(): void {
  let idle: ReturnType<typeof setTimeout> | undefined;
  const rest = () => {
    idle = undefined;
    sendUpdate({ activity: false, activityType: 'none' });
  };
  const stir = (activityType: string) => {
    if (!idle) sendUpdate({ activity: true, activityType });
    clearTimeout(idle);
    idle = setTimeout(rest, IDLE_AFTER);
  };
  rest();
  on('browser-mod-activity', () => stir('userInteraction'));
  on('fully-update', ({ event }) => event === 'onMotion' && stir('fullyOnMotion'));
}

export async function startReporting(): Promise<void> {
  on('browser-mod-config-update', reportNow);
  on('browser-mod-popup-opened browser-mod-popup-closed fully-update', reportSoon);
  for (const type of ['location-changed', 'popstate', 'resize']) listen(window, type, reportSoon);
  // A hidden page's timers may never run.
  listen(document, 'visibilitychange', reportNow);
  watchHass(
    (hass, old) =>
      (hass.themes !== old?.themes || hass.panelUrl !== old.panelUrl || hass.localize !== old.localize) && reportSoon(),
  );
  onViewChanged(reportSoon);
  reportActivity();

  battery = await (navigator as { getBattery?(): Promise<Battery> }).getBattery?.().catch(() => undefined);
  for (const type of ['levelchange', 'chargingchange']) battery?.addEventListener(type, reportSoon);
  reportSoon();
}
