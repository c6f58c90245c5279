import type { Page } from '@playwright/test';
import type { HomeAssistantInstance } from '../../harness/ha/instance';
import { call, expectNotes, historyIsClear, note } from '../browser/calls';
import { expect, navigate, test } from '../support/fixtures';
import { sharePage } from '../support/shared-page';
import { forgetEverything, online, register, withId } from './browsers';

test.use({ setup: 'integration' });
test.afterAll(({ ha }) => forgetEverything(ha));

const set = (ha: HomeAssistantInstance, settings: object) => register(ha, 'hall', settings);

const SIDEBAR = {
  sidebarTitle: '<i>{{ browser_id }}</i>',
  sidebarHiddenPanels: '["map"]',
  sidebarPanelOrder: '["history"]',
};
const NO_SIDEBAR = { sidebarTitle: null, sidebarHiddenPanels: null, sidebarPanelOrder: null };

test.describe('settings @smoke', () => {
  let urlPath: string;

  async function backToDashboard(page: Page): Promise<void> {
    await call(page, 'navigate', { path: `/${urlPath}` });
    await expect(page.locator('hui-markdown-card')).toBeVisible();
  }

  sharePage(
    async ({ page, ha }) => {
      urlPath = await ha.createDashboard(
        { views: [{ cards: [{ type: 'markdown', content: 'Home' }] }] },
        { inSidebar: true },
      );
      await register(ha, 'hall', { defaultAction: [note('loaded')] });
      await ha.ws({ type: 'browser_mod/settings', key: 'defaultPanel', value: urlPath });
      await page.goto('/');
      await online(page);
    },
    { pageOptions: withId('hall') },
  );

  test('choose the dashboard that a browser starts on', async ({ page }) => {
    await expect(page).toHaveURL(new RegExp(urlPath));
  });

  test("of a user win over a browser's, and those over everyone's", async ({ page, ha }) => {
    const header = page.locator('hui-root .header').first();
    await ha.ws({ type: 'browser_mod/settings', key: 'hideHeader', value: true });
    await expect(header).toBeHidden();
    await set(ha, { hideHeader: false });
    await expect(header).toBeVisible();
    await page.evaluate(`browser_mod.set_setting('hideHeader', true, 'user')`);
    await expect(header).toBeHidden();
    expect(await page.evaluate(`browser_mod.getSetting('hideHeader')`)).toEqual({
      global: true,
      browser: { hall: false },
      user: { [ha.admin.id]: true },
    });
    await page.evaluate(`browser_mod.set_setting('hideHeader', null, 'user')`);
    await expect(header).toBeVisible();
  });

  for (const key of ['hideSidebar', 'kioskMode']) {
    test(`take the sidebar and its button away while ${key} is set`, async ({ page, ha }) => {
      const sidebar = page.locator('ha-sidebar');
      await set(ha, { [key]: true });
      await expect(sidebar).not.toBeInViewport();
      await expect(page.locator('hui-root ha-menu-button ha-icon-button')).toBeHidden();
      await set(ha, { [key]: null });
      await expect(sidebar).toBeInViewport();
    });
  }

  test("change the sidebar's title and panels until they are cleared", async ({ page, ha }) => {
    const sidebar = page.locator('ha-sidebar');
    await set(ha, SIDEBAR);
    await expect(sidebar.locator('.menu .title > i')).toHaveText('hall');
    await expect(sidebar.getByText('Map', { exact: true })).toHaveCount(0);
    await expect(sidebar.locator('.item-text').first()).toHaveText('History');
    await set(ha, NO_SIDEBAR);
    await expect(sidebar.locator('.menu .title')).toHaveText('Home Assistant');
    await expect(sidebar.getByText('Map', { exact: true })).toBeVisible();
  });

  test('that overrule the profile say so there', async ({ page, ha }) => {
    await set(ha, SIDEBAR);
    await expect(page.locator('ha-sidebar .menu .title > i')).toHaveText('hall');
    await navigate(page, ha.handle.version.startsWith('2026.7.') ? '/profile/general' : '/profile/preferences');
    await expect(page.locator('ha-pick-dashboard-row ha-select')).toHaveJSProperty('disabled', true);
    await page.getByRole('button', { name: 'Edit', exact: true }).first().click();
    await page.getByRole('button', { name: 'Edit in profile' }).click();
    await expect(page.locator('dialog-edit-sidebar dialog[open]')).toBeVisible();
    await page.locator('dialog-edit-sidebar').getByRole('button', { name: 'Cancel' }).click();
    await expect(page.locator('dialog[open]')).toHaveCount(0);
    await historyIsClear(page);
    await backToDashboard(page);
    await set(ha, NO_SIDEBAR);
    await expect(page.locator('ha-sidebar .menu .title')).toHaveText('Home Assistant');
  });

  test("set the tab's icon", async ({ page, ha }) => {
    await set(ha, { faviconTemplate: '/local/{{ browser_id }}.png' });
    await expect(page.locator('link[rel~=icon]').first()).toHaveAttribute('href', '/local/hall.png');
  });

  test("keep the tab's title up to date on every panel, until it is cleared", async ({ page, ha }) => {
    await ha.setState('sensor.mail', 1);
    await set(ha, { titleTemplate: "Mail {{ states('sensor.mail') }}" });
    await expect(page).toHaveTitle('Mail 1');
    await ha.setState('sensor.mail', 2);
    await navigate(page, '/history');
    await expect(page.locator('ha-panel-history')).toBeAttached();
    await expect(page).toHaveTitle('Mail 2');
    await set(ha, { titleTemplate: null });
    await expect(page).toHaveTitle(/Home Assistant/);
    await backToDashboard(page);
  });

  test('put an overlay icon on the panels that they name, and run the default action once', async ({ page, ha }) => {
    const overlayIcon = {
      icon: 'mdi:home',
      title: 'Overlay',
      panels: [urlPath],
      bottom: 10,
      right: 20,
      action: note('overlay'),
    };
    await set(ha, { overlayIcon });
    await page.getByRole('button', { name: 'Overlay' }).click();
    await expectNotes(page, 'loaded', 'overlay');
    await navigate(page, '/history');
    await expect(page.locator('ha-panel-history')).toBeAttached();
    await expect(page.getByRole('button', { name: 'Overlay' })).toHaveCount(0);
  });
});
