// Stored foundries, their options, and the settings that style more places.
import type { Page } from '@playwright/test';
import type { HomeAssistantInstance } from '../../harness/ha/instance';
import { expectMark } from '../styles/support';
import { expect, navigate, test } from '../support/fixtures';
import { goTo, sharePage } from '../support/shared-page';

test.use({ setup: 'integration' });

const FILE = 'foundries.yaml';
const named = (name: string) => ({ forge: { mold: 'card' }, element: { type: 'tile', entity: 'sun.sun', name } });
const writeFoundry = (ha: HomeAssistantInstance, name: string) =>
  ha.writeFile(FILE, JSON.stringify({ uix_foundries: { filed: named(name) } }));

async function saveSettings(ha: HomeAssistantInstance, settings: object): Promise<void> {
  const flows = '/api/config/config_entries/options/flow';
  const [{ entry_id }] = await ha.ws<any>({ type: 'config_entries/get', domain: 'browser_mod' });
  const { flow_id } = await ha.post<any>(flows, { handler: entry_id });
  await ha.post(`${flows}/${flow_id}`, { next_step_id: 'experimental_settings' });
  await ha.post(`${flows}/${flow_id}`, settings);
}

const theme = {
  'uix-card': 'ha-card.type-generic-card { --generic: yes; }',
  'uix-app': ':host { --app: yes; }',
  'uix-nodered': 'p { --mark: short; }',
  'uix-core_mail': 'p { --mark: {{ "full" }}; }',
  'uix-mail': 'p { --mark: short; }',
  'uix-framed-panel-yaml': '.: "h1 { --mark: root; }"\nlate-part $: "p { --mark: path; }"',
};

/** Its part is defined only when a test says so. */
const PANEL_SCRIPT = `
  const drawing = (html) => class extends HTMLElement {
    constructor() { super(); this.attachShadow({ mode: 'open' }).innerHTML = html; }
  };
  customElements.define('framed-panel', drawing('<h1>Framed</h1><late-part></late-part>'));
  window.definePart = () => customElements.define('late-part', drawing('<p>Late</p>'));
`;

/** A Home Assistant without a Supervisor has no apps, so the page is told of these panels, and of the app's address. */
async function openPanel(page: Page, url_path: string, component_name: string, config: object): Promise<void> {
  await page
    .locator('home-assistant')
    .evaluate((app: any, panel) => app._updateHass({ panels: { ...app.hass.panels, [panel.url_path]: panel } }), {
      url_path,
      component_name,
      config,
    });
  await navigate(page, `/${url_path}`);
}

async function openApp(page: Page, slug: string): Promise<void> {
  await openPanel(page, slug, 'app', {});
  await page.locator('ha-panel-app').evaluate((panel: any, slug) => {
    panel._addon = { slug, name: slug, ingress_url: `/local/app.html?${slug}` };
  }, slug);
}

let dashboard: string;
let firstFrame: unknown;

sharePage(
  async ({ open, page, ha }) => {
    ha.writeFile('www/app.html', '<!doctype html><p>An app</p>');
    ha.writeFile('www/framed-panel.js', PANEL_SCRIPT);
    writeFoundry(ha, 'From a file');
    await ha.ws({ type: 'uix/add_foundry_file', file_path: FILE });
    await ha.ws({ type: 'uix/set_foundry', name: 'stored', config: named('Stored') });
    await page.addInitScript(`
      addEventListener('uix-foundries-updated', () => (window.answeredBefore ??= !document.querySelector('home-assistant')
        .shadowRoot.querySelector('home-assistant-main')?.shadowRoot?.querySelector('ha-panel-lovelace')
        ?.shadowRoot?.querySelector('hui-root')?.shadowRoot?.querySelector('hui-card')));
    `);
    const forges = ['stored', 'filed'].map((foundry) => ({ type: 'custom:uix-forge', foundry }));
    dashboard = `/${await open([...forges, { type: 'custom:bobbin-doctor' }], { theme, suffix: '/0' })}/0`;
    await expect(page.locator('hui-tile-card')).toHaveText([/Stored/, /From a file/]);
    firstFrame = await page.evaluate('window.answeredBefore');
  },
  { mayWarn: true },
);

test.afterAll(async ({ ha }) => {
  await saveSettings(ha, { always_patch_ha_card: false, style_frame_panels: false });
  await ha.ws({ type: 'uix/remove_foundry_file', file_path: FILE });
  await ha.ws({ type: 'uix/delete_foundry', name: 'stored' });
});

test('the foundries are there before the dashboard has a card', () => expect(firstFrame).toBe(true));

test('a changed foundry reaches its cards and the window @smoke', async ({ page, ha }) => {
  await goTo(page, dashboard);
  await page.evaluate("addEventListener('uix-foundries-updated', ({ detail }) => (window.told = detail.foundries))");
  await ha.ws({ type: 'uix/set_foundry', name: 'stored', config: named('Changed') });
  await expect(page.locator('hui-tile-card').first()).toContainText('Changed');
  expect(await page.evaluate('told.stored.element.name')).toBe('Changed');
});

test("a dashboard's Refresh reads the files again", async ({ page, ha }) => {
  await goTo(page, dashboard);
  writeFoundry(ha, 'Refreshed');
  await page.locator('hui-root').dispatchEvent('config-refresh');
  await expect(page.locator('hui-tile-card').last()).toContainText('Refreshed');
});

test('the doctor names a bad file', async ({ page, ha }) => {
  await goTo(page, dashboard);
  ha.writeFile(FILE, 'other: key');
  await ha.ws({ type: 'uix/reload_foundry_files' });
  await expect(page.locator('bobbin-doctor')).toContainText(`${FILE} has nothing under uix_foundries`);
});

test('the button among the tools reloads, and says what is wrong @smoke', async ({ page, ha }) => {
  await navigate(page, ha.handle.version.startsWith('2026.7.') ? '/config/developer-tools/yaml' : '/config/tools/yaml');
  ha.writeFile(FILE, '- a list');
  await page.locator('#uix-reload-foundries-btn').click();
  await expect(page.locator('ha-toast')).toContainText(`${FILE} must be a map`);
  await page.locator('ha-toast ha-icon-button').click();
  writeFoundry(ha, 'Mended');
  await page.locator('#uix-reload-foundries-btn').click();
  await expect.poll(() => page.evaluate('uixCoordinator.foundries.filed?.element.name')).toBe('Mended');
});

test("the panel behind the integration's cog opens the options, whose setting styles its cards @smoke", async ({
  page,
}) => {
  await navigate(page, '/browser-mod-config');
  const card = page.locator('ha-card', { hasText: 'Foundries and style settings' });
  await card.getByRole('button', { name: 'Configure' }).click();
  await expectMark(card, '', '--generic');
  const dialog = page.locator('dialog-data-entry-flow');
  await dialog.getByText('Style more places').click();
  await dialog.locator('ha-switch').first().click();
  await dialog.getByRole('button', { name: 'Submit' }).click();
  await expectMark(card, 'yes', '--generic');
  await dialog.getByRole('button', { name: 'Finish' }).click();
  await expect(dialog.locator('ha-dialog')).toHaveCount(0);
});

test("uix-app styles an app's panel, and its frame is styled only while the setting is on", async ({ page, ha }) => {
  await saveSettings(ha, { style_frame_panels: false });
  await openApp(page, 'a0d7b954_nodered');
  const words = page.frameLocator('ha-panel-app iframe').locator('p');
  await expectMark(page.locator('ha-panel-app'), 'yes', '--app');
  await expectMark(words, '');
  await saveSettings(ha, { style_frame_panels: true });
  await expectMark(words, 'short');
  await saveSettings(ha, { style_frame_panels: false });
  await expectMark(words, '');
});

test("an app's full slug wins, on each page that it loads", async ({ page, ha }) => {
  await saveSettings(ha, { style_frame_panels: true });
  await openApp(page, 'core_mail');
  const words = page.frameLocator('ha-panel-app iframe').locator('p');
  await expectMark(words, 'full');
  await Promise.all([page.waitForEvent('framenavigated'), words.evaluate(() => location.reload())]);
  await expectMark(words, 'full');
});

test('paths lead through the shadow roots of a custom panel in a frame, also late ones', async ({ page, ha }) => {
  await saveSettings(ha, { style_frame_panels: true });
  const _panel_custom = { name: 'framed-panel', module_url: '/local/framed-panel.js', embed_iframe: true };
  await openPanel(page, 'framed', 'custom', { _panel_custom });
  const frame = page.frameLocator('ha-panel-custom iframe');
  await expectMark(frame.locator('h1'), 'root');
  await frame.locator('h1').evaluate(() => (window as any).definePart());
  await expectMark(frame.locator('p'), 'path');
});
