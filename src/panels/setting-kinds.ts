import type { HomeAssistant } from '../ha/core/types';

export interface SettingKind {
  key: string;
  label: string;
  help: string;
  /** The `selector` for its value, or for a map the `schema` of its parts. */
  field: (hass: HomeAssistant) => object;
  /** Stored as JSON text, as the sidebar reads it. */
  encoded?: boolean;
}

const selector = (kind: string) => () => ({ selector: { [kind]: null } });

const panels = (more: object) => (hass: HomeAssistant) => {
  const options = Object.entries(hass.panels).map(([value, panel]) => ({
    value,
    label: hass.localize(`panel.${panel?.title}`) || panel?.title || value,
  }));
  return { selector: { select: { options, mode: 'dropdown', custom_value: true, ...more } } };
};

const overlayFields = (hass: HomeAssistant) => ({
  schema: [
    { name: 'icon', selector: { icon: null } },
    { name: 'title', selector: { text: null } },
    { name: 'action', selector: { object: null } },
    { name: 'panels', ...panels({ multiple: true })(hass) },
    ...['top', 'left', 'bottom', 'right'].map((name) => ({
      name,
      selector: { number: { mode: 'box', unit_of_measurement: 'px' } },
    })),
    { name: 'class', selector: { text: null } },
    { name: 'style', selector: { text: { multiline: true } } },
  ],
});

const flag = (key: string, label: string, help: string): SettingKind => ({
  key,
  label,
  help,
  field: selector('boolean'),
});

const template = (key: string, label: string, help: string): SettingKind => ({
  key,
  label,
  help: `${help} A template, which can use browser_id and browser_entities.`,
  field: selector('template'),
});

export const SETTING_KINDS: SettingKind[] = [
  flag('hideHeader', 'Hide header', 'Hides the bar at the top of dashboards.'),
  flag('hideSidebar', 'Hide sidebar', 'Hides the sidebar and its menu button.'),
  flag('kioskMode', 'Kiosk mode', "Home Assistant's own: no sidebar, search or editing."),
  { key: 'defaultPanel', label: 'Default dashboard', help: 'The first page.', field: panels({}) },
  {
    key: 'defaultAction',
    label: 'Default action',
    help: 'One action or a list, run once on each page load.',
    field: selector('object'),
  },
  template('titleTemplate', 'Page title', 'The name of the tab.'),
  template('faviconTemplate', 'Page icon', 'The address of its icon.'),
  template('sidebarTitle', 'Sidebar title', 'It may hold HTML.'),
  {
    key: 'sidebarPanelOrder',
    label: 'Sidebar order',
    help: "An order in the user's own profile wins.",
    field: panels({ multiple: true, reorder: true }),
    encoded: true,
  },
  {
    key: 'sidebarHiddenPanels',
    label: 'Hidden in the sidebar',
    help: "A choice in the user's own profile wins.",
    field: panels({ multiple: true }),
    encoded: true,
  },
  {
    key: 'overlayIcon',
    label: 'Overlay icon',
    help: 'A button that floats over the panels that you choose.',
    field: overlayFields,
  },
  flag('saveScreenState', 'Save screen state', 'Keeps the screen off or dimmed through a reload.'),
  flag('hideInteractIcon', 'Hide the tap icon', 'It shows while the browser refuses to play sound.'),
  flag('fullInteraction', 'Full-screen tap prompt', 'Asks again, over the whole page, if one tap did not allow sound.'),
  flag('forceFullInteraction', 'Always ask for a tap', 'Shows that prompt on each page load.'),
];
