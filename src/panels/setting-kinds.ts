import type { HomeAssistant } from '../ha/core/types';
import type { PlainMap } from '../input/values';
import type { Field } from './parts';

interface Setting {
  key: string;
  label: string;
  help: string;
}

interface SettingWithValue extends Setting {
  selector(hass: HomeAssistant): PlainMap;
  /** What its field holds before it has a value. */
  suggested?: unknown;
  /** Stored as JSON text, as the sidebar reads it. */
  encoded?: boolean;
}

/** Its value is a map, with a field for each key. */
interface SettingWithParts extends Setting {
  parts(hass: HomeAssistant): Field[];
}

export type SettingKind = SettingWithValue | SettingWithParts;

function panelPicker(hass: HomeAssistant, how: { multiple?: boolean; reorder?: boolean } = {}): PlainMap {
  const options = Object.entries(hass.panels).map(([value, panel]) => ({
    value,
    label: hass.localize(`panel.${panel?.title}`) || panel?.title || value,
  }));
  return { select: { options, mode: 'dropdown', custom_value: true, ...how } };
}

const PIXELS = { number: { mode: 'box', unit_of_measurement: 'px' } };

const overlayParts = (hass: HomeAssistant): Field[] => [
  { name: 'icon', selector: { icon: null } },
  { name: 'title', selector: { text: null } },
  { name: 'action', selector: { object: null } },
  { name: 'panels', selector: panelPicker(hass, { multiple: true }) },
  { name: 'top', selector: PIXELS },
  { name: 'left', selector: PIXELS },
  { name: 'bottom', selector: PIXELS },
  { name: 'right', selector: PIXELS },
  { name: 'class', selector: { text: null } },
  { name: 'style', selector: { text: { multiline: true } } },
];

const flag = (key: string, label: string, help: string): SettingKind => ({
  key,
  label,
  help,
  selector: () => ({ boolean: null }),
  suggested: true,
});

const template = (key: string, label: string, help: string): SettingKind => ({
  key,
  label,
  help: `${help} A template, which can use browser_id and browser_entities.`,
  selector: () => ({ template: null }),
});

export const SETTING_KINDS: SettingKind[] = [
  flag('hideHeader', 'Hide header', 'Hides the bar at the top of dashboards.'),
  flag('hideSidebar', 'Hide sidebar', 'Hides the sidebar and its menu button.'),
  flag('kioskMode', 'Kiosk mode', "Home Assistant's own: no sidebar, search or editing."),
  { key: 'defaultPanel', label: 'Default dashboard', help: 'The first page.', selector: panelPicker },
  {
    key: 'defaultAction',
    label: 'Default action',
    help: 'One action or a list, run once on each page load.',
    selector: () => ({ object: null }),
  },
  template('titleTemplate', 'Page title', 'The name of the tab.'),
  template('faviconTemplate', 'Page icon', 'The address of its icon.'),
  template('sidebarTitle', 'Sidebar title', 'It may hold HTML.'),
  {
    key: 'sidebarPanelOrder',
    label: 'Sidebar order',
    help: "An order in the user's own profile wins.",
    selector: (hass) => panelPicker(hass, { multiple: true, reorder: true }),
    encoded: true,
  },
  {
    key: 'sidebarHiddenPanels',
    label: 'Hidden in the sidebar',
    help: "A choice in the user's own profile wins.",
    selector: (hass) => panelPicker(hass, { multiple: true }),
    encoded: true,
  },
  {
    key: 'overlayIcon',
    label: 'Overlay icon',
    help: 'A button that floats over the panels that you choose.',
    parts: overlayParts,
  },
  flag('saveScreenState', 'Save screen state', 'Keeps the screen off or dimmed through a reload.'),
  flag('hideInteractIcon', 'Hide the tap icon', 'It shows while the browser refuses to play sound.'),
  flag('fullInteraction', 'Full-screen tap prompt', 'Asks again, over the whole page, if one tap did not allow sound.'),
  flag('forceFullInteraction', 'Always ask for a tap', 'Shows that prompt on each page load.'),
  {
    key: 'cameraResolution',
    label: 'Camera resolution',
    help: 'Such as 1280 x 720. The camera gives the nearest size that it has.',
    selector: () => ({ text: null }),
  },
  {
    key: 'go2rtcBaseUrl',
    label: 'go2rtc address',
    help: 'As the browser reaches it, such as https://go2rtc.example.com. Each stream is named after its browser ID.',
    selector: () => ({ text: null }),
  },
];
