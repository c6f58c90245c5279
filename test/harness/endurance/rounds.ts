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

function dashboardOf(round: number): object {
  const content = {
    type: 'vertical-stack',
    cards: [{ type: 'custom:button-card', template: 'base', name: 'In the popup' }],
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
  const rows = { type: 'entities', entities: [SENSOR, 'light.bed_light'] };
  return {
    button_card_templates: {
      base: {
        entity: SENSOR,
        show_label: true,
        label: '[[[ return `<b>${entity.state}</b>` ]]]',
        styles: { card: [{ height: '70px' }] },
      },
    },
    views: [
      { cards: [...buttons, rows] },
      { cards: [{ type: 'markdown', content: 'Second view' }, { type: 'tile', entity: SENSOR }, rows] },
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
