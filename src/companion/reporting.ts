// Tells the server what this browser shows, and whether someone is using it.
import { listen } from '../ha/core/events';
import { watchHass, isNarrow } from '../ha/core/hass';
import { onViewChanged } from '../ha/page/page-chrome';
import { shownView } from '../ha/dashboard/views';
import type { HomeAssistant } from '../ha/core/types';
import { own } from '../input/values';
import { api, on } from './api';
import { fully, fullyData } from './fully';
import { sendUpdate } from './updates';

interface Battery extends EventTarget {
  level: number;
  charging: boolean;
}

declare global {
  interface Navigator {
    /** Only Chromium has it. */
    getBattery?(): Promise<Battery>;
  }
}

/** The panels whose names are not translated under their own titles. */
const TITLE_KEYS: Record<string, string> = { lovelace: 'states', profile: 'profile' };

const SETTLE_MS = 250;
const IDLE_AFTER_MS = 15_000;

let battery: Battery | undefined;
let pending: ReturnType<typeof setTimeout> | undefined;

const browserState = (hass: HomeAssistant) => ({
  path: location.pathname,
  visibility: document.visibilityState,
  userAgent: navigator.userAgent,
  fullyKiosk: fully !== undefined,
  width: innerWidth,
  height: innerHeight,
  darkMode: hass.themes?.darkMode,
  battery_level: fully?.getBatteryLevel() ?? (battery && Math.round(battery.level * 100)),
  charging: fully?.isPlugged() ?? battery?.charging,
  ip_address: fully?.getIp4Address(),
  fully_data: fullyData(),
});

function titleOfPanel(hass: HomeAssistant): string {
  const title = hass.panels?.[hass.panelUrl]?.title ?? '';
  const key = own(TITLE_KEYS, hass.panelUrl) ?? title;
  const translated = key ? hass.localize(`panel.${key}`) : '';
  return translated || title;
}

/** `/config/devices/dashboard` gives `devices/dashboard`. */
const pathInsidePanel = () => location.pathname.split('/').filter(Boolean).slice(1).join('/');

function panelState(hass: HomeAssistant) {
  const panel = hass.panels?.[hass.panelUrl];
  const view = panel?.component_name === 'lovelace' ? shownView() : undefined;
  const panelTitle = titleOfPanel(hass);
  const viewTitle = String(view?.config.title ?? '');
  const viewUrlPath = view ? String(view.config.path || view.index) : pathInsidePanel();
  return {
    title: [panelTitle, viewTitle].filter(Boolean).join(' - '),
    attributes: {
      panelTitle,
      panelUrlPath: hass.panelUrl,
      panelComponentName: panel?.component_name ?? '',
      panelIcon: panel?.icon ?? '',
      panelNarrow: isNarrow(),
      panelRequireAdmin: panel?.require_admin ?? false,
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
  if (api.registered) pending = setTimeout(reportNow, SETTLE_MS);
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
    idle = setTimeout(rest, IDLE_AFTER_MS);
  };
  rest();
  on('browser-mod-activity', () => stir('userInteraction'));
  on('fully-update', ({ event }) => {
    if (event === 'onMotion') stir('fullyOnMotion');
  });
}

export async function startReporting(): Promise<void> {
  on('browser-mod-config-update', reportNow);
  on(['browser-mod-popup-opened', 'browser-mod-popup-closed', 'fully-update'], reportSoon);
  for (const type of ['location-changed', 'popstate', 'resize']) listen(window, type, reportSoon);
  // A hidden page's timers may never run.
  listen(document, 'visibilitychange', reportNow);
  watchHass((hass, old) => {
    if (hass.themes !== old?.themes || hass.panelUrl !== old.panelUrl || hass.localize !== old.localize) reportSoon();
  });
  onViewChanged(reportSoon);
  reportActivity();

  battery = await navigator.getBattery?.().catch(() => undefined);
  for (const type of ['levelchange', 'chargingchange']) battery?.addEventListener(type, reportSoon);
  reportSoon();
}
