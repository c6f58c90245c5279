import type { HomeAssistant } from '../ha/core/types';
import type { PlainMap } from '../input/values';
import { t } from '../words';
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
  { name: 'icon', label: t('Icon'), selector: { icon: null } },
  { name: 'title', label: t('Tooltip'), selector: { text: null } },
  { name: 'action', label: t('Action'), selector: { object: null } },
  { name: 'panels', label: t('On these pages'), selector: panelPicker(hass, { multiple: true }) },
  { name: 'top', label: t('From the top'), selector: PIXELS },
  { name: 'left', label: t('From the left'), selector: PIXELS },
  { name: 'bottom', label: t('From the bottom'), selector: PIXELS },
  { name: 'right', label: t('From the right'), selector: PIXELS },
  { name: 'class', label: t('CSS class'), selector: { text: null } },
  { name: 'style', label: 'CSS', selector: { text: { multiline: true } } },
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
  help: `${help} ${t('A template, which can use browser_id and browser_entities.')}`,
  selector: () => ({ template: null }),
});

export const settingKinds = (): SettingKind[] => [
  flag('hideHeader', t('Hide header'), t('Hides the bar at the top of dashboards.')),
  flag('hideSidebar', t('Hide sidebar'), t('Hides the sidebar and its menu button.')),
  flag('kioskMode', t('Kiosk mode'), t("Home Assistant's own: no sidebar, search or editing.")),
  { key: 'defaultPanel', label: t('Default dashboard'), help: t('The first page.'), selector: panelPicker },
  {
    key: 'defaultAction',
    label: t('Default action'),
    help: t('One action or a list, run once on each page load.'),
    selector: () => ({ object: null }),
  },
  template('titleTemplate', t('Page title'), t('The name of the tab.')),
  template('faviconTemplate', t('Page icon'), t('The address of its icon.')),
  template('sidebarTitle', t('Sidebar title'), t('It may hold HTML.')),
  {
    key: 'sidebarPanelOrder',
    label: t('Sidebar order'),
    help: t("An order in the user's own profile wins."),
    selector: (hass) => panelPicker(hass, { multiple: true, reorder: true }),
    encoded: true,
  },
  {
    key: 'sidebarHiddenPanels',
    label: t('Hidden in the sidebar'),
    help: t("A choice in the user's own profile wins."),
    selector: (hass) => panelPicker(hass, { multiple: true }),
    encoded: true,
  },
  {
    key: 'overlayIcon',
    label: t('Overlay icon'),
    help: t('A button that floats over the panels that you choose.'),
    parts: overlayParts,
  },
  flag('saveScreenState', t('Save screen state'), t('Keeps the screen off or dimmed through a reload.')),
  flag('hideInteractIcon', t('Hide the tap icon'), t('It shows while the browser refuses to play sound.')),
  flag(
    'fullInteraction',
    t('Full-screen tap prompt'),
    t('Asks again, over the whole page, if one tap did not allow sound.'),
  ),
  flag('forceFullInteraction', t('Always ask for a tap'), t('Shows that prompt on each page load.')),
  {
    key: 'cameraResolution',
    label: t('Camera resolution'),
    help: t('Such as 1280 x 720. The camera gives the nearest size that it has.'),
    selector: () => ({ text: null }),
  },
  {
    key: 'go2rtcBaseUrl',
    label: t('go2rtc address'),
    help: t(
      'As the browser reaches it, such as https://go2rtc.example.com. Each stream is named after its browser ID.',
    ),
    selector: () => ({ text: null }),
  },
];
