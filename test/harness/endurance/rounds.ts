import type { Page } from 'playwright-core';
import { navigate } from '../browser';
import type { HomeAssistantInstance } from '../ha/instance';

const SENSOR = 'sensor.endurance';
const colourOf = (round: number) => `rgb(${round % 2}, 0, 0)`;

const themeOf = (round: number) => ({
  'uix-theme': `wall${round % 2}`,
  'uix-card': `ha-card { outline: 1px solid ${colourOf(round)}; order: {{ states('${SENSOR}') }} }`,
  'uix-row-yaml': `hui-generic-entity-row $ state-badge $: "ha-state-icon { order: {{ area_name('${SENSOR}') or 1 }} }"`,
  'uix-more-info': '.container { order: {{ now().hour }} }',
});

const IN_TILE = 'hui-tile-card $ ha-card';
const BESIDE_ICON = 'hui-tile-card $ ha-tile-icon';

const SPARKS = [
  { type: 'tooltip', content: `Round {{ states('${SENSOR}') }}` },
  { type: 'button', after: BESIDE_ICON, label: 'Go', tap_action: { action: 'more-info' }, entity: SENSOR },
  { type: 'state-badge', after: BESIDE_ICON, entity: SENSOR },
  { type: 'overlay-icon', for: BESIDE_ICON, entity: SENSOR },
  { type: 'background', for: IN_TILE, background: 'ivory' },
  { type: 'lock', for: IN_TILE, locks: [{ admins: true }] },
  { type: 'search', for: IN_TILE, query: 'span', actions: { add_class: ['found'] } },
  { type: 'event', forge_id: 'wall' },
  // Its target never comes, so it waits for as long as it lives.
  { type: 'attribute', for: 'hui-tile-card $ .absent', attribute: 'title', value: 'None' },
];

/** A local template, one that only the server can answer, and one that hides its forge in every other round. */
const FOUNDRIES = {
  wall: {
    forge: { mold: 'card', sparks: SPARKS },
    element: { type: 'tile', entity: SENSOR, name: `Forged {{ states('${SENSOR}') }}` },
  },
  remote: {
    foundry: 'wall',
    element: { name: `{{ area_name('${SENSOR}') or 'Remote' }} {{ states('${SENSOR}') }}` },
  },
  blinking: {
    forge: { mold: 'row', hidden: `{{ states('${SENSOR}') | int is odd }}` },
    element: { entity: SENSOR },
  },
};

const forged = (foundry: keyof typeof FOUNDRIES) => ({ type: 'custom:uix-forge', foundry });

function dashboardOf(round: number): object {
  const content = {
    type: 'vertical-stack',
    cards: [{ type: 'custom:button-card', template: 'base', name: 'In the popup' }, forged('remote')],
  };
  const popup = (data: object) => ({
    action: 'fire-dom-event',
    browser_mod: { service: 'browser_mod.popup', data: { title: 'Popup', right_button: 'Done', ...data } },
  });
  const buttons = [
    { name: `Card popup ${round}`, tap_action: popup({ content }) },
    { name: 'Form popup', tap_action: popup({ content: [{ name: 'code', selector: { keypad: null } }] }) },
    { name: `{{ states('${SENSOR}') }}`, update_timer: '1s', tooltip: 'Tip', show_last_changed: true },
    { custom_fields: { inner: { card: { type: 'custom:button-card', template: 'base' } } }, lock: { enabled: true } },
    {
      entity: 'light.bed_light',
      slider: true,
      uix: { style: 'ha-card { order: {{ states(config.entity) | length }} }' },
    },
  ].map((config) => ({ type: 'custom:button-card', template: 'base', ...config }));
  const rows = { type: 'entities', entities: [SENSOR, 'light.bed_light', forged('blinking')] };
  return {
    uix_foundries: FOUNDRIES,
    button_card_templates: {
      base: {
        entity: SENSOR,
        show_label: true,
        label: '[[[ return `<b>${entity.state}</b>` ]]]',
        styles: { card: [{ height: '70px' }] },
      },
    },
    views: [
      { cards: [...buttons, rows, forged('wall'), forged('remote')] },
      {
        cards: [{ type: 'markdown', content: 'Second view' }, { type: 'tile', entity: SENSOR }, rows, forged('remote')],
      },
    ],
  };
}

const HASS = "document.querySelector('home-assistant').hass";

/** Each round does all that a wall panel meets: a rebuild, a theme change, a dropped connection, views and popups. */
export async function playRound(page: Page, ha: HomeAssistantInstance, urlPath: string, round: number): Promise<void> {
  await page.evaluate(`new Promise((resolve) => {
    const { connection } = ${HASS};
    const ready = () => resolve(connection.removeEventListener('ready', ready));
    connection.addEventListener('ready', ready);
    connection.socket.close();
  })`);
  await ha.setState(SENSOR, round);
  await ha.callService('frontend.set_theme', { name: `wall${round % 2}` });
  await page.waitForFunction(
    `${HASS}.themes.theme === 'wall${round % 2}' && ${HASS}.states['${SENSOR}'].state === '${round}'`,
  );

  await navigate(page, `/${urlPath}/1`);
  await page.getByText('Second view').waitFor();
  await navigate(page, `/${urlPath}/0`);
  await ha.saveDashboard(urlPath, dashboardOf(round));
  // Home Assistant may rebuild by itself, or only offer to.
  await page.locator('hui-root').dispatchEvent('config-refresh');
  for (const name of ['Forged', 'Remote']) await page.getByText(`${name} ${round}`, { exact: true }).waitFor();

  for (const [name, content] of [
    [`Card popup ${round}`, 'button-card #name'],
    ['Form popup', 'ha-selector-keypad'],
  ]) {
    await page.locator('hui-view button-card', { hasText: name }).locator('#card').click();
    await page.locator(`browser-mod-popup ${content}`).waitFor();
    await page.locator('browser-mod-popup .action-button').click();
    await page.locator('browser-mod-popup .content').first().waitFor({ state: 'detached' });
  }
}

/** Makes the dashboard and the themes that the rounds use, and gives the dashboard's address. */
export async function prepareRounds(ha: HomeAssistantInstance): Promise<string> {
  await ha.setState(SENSOR, 0);
  await ha.setThemes({ wall0: themeOf(0), wall1: themeOf(1) }, 'wall0');
  return ha.createDashboard(dashboardOf(0));
}
