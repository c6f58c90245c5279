import { call, expectNotes, historyIsClear, note, popupOf, show } from '../browser/calls';
import { expect, navigate, test } from '../support/fixtures';
import { forgetEverything, online, register, stateOf, withId } from './browsers';

test.use({ setup: 'integration', pageOptions: withId('hall') });
test.afterEach(({ ha }) => forgetEverything(ha));

test('settings change the page at once, and leave no trace when cleared @smoke', async ({ page, ha, warnings }) => {
  const urlPath = await ha.createDashboard(
    { views: [{ cards: [{ type: 'markdown', content: 'Home' }] }] },
    { inSidebar: true },
  );
  await register(ha, 'hall', { defaultAction: [note('loaded')] });
  await ha.ws({ type: 'browser_mod/settings', key: 'defaultPanel', value: urlPath });
  await page.goto('/');
  await expect(page).toHaveURL(new RegExp(urlPath));
  await online(page);
  const set = (settings: object) => register(ha, 'hall', settings);
  const header = page.locator('hui-root .header').first();
  const sidebar = page.locator('ha-sidebar');

  await test.step("a user's wins over a browser's, and that over everyone's", async () => {
    await ha.ws({ type: 'browser_mod/settings', key: 'hideHeader', value: true });
    await expect(header).toBeHidden();
    await set({ hideHeader: false });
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

  await test.step('sidebar and kiosk mode', async () => {
    for (const key of ['hideSidebar', 'kioskMode']) {
      await set({ [key]: true });
      await expect(sidebar).not.toBeInViewport();
      await expect(page.locator('hui-root ha-menu-button ha-icon-button')).toBeHidden();
      await set({ [key]: null });
      await expect(sidebar).toBeInViewport();
    }
    await set({
      sidebarTitle: '<i>{{ browser_id }}</i>',
      sidebarHiddenPanels: '["map"]',
      sidebarPanelOrder: '["history"]',
    });
    await expect(sidebar.locator('.menu .title > i')).toHaveText('hall');
    await expect(sidebar.getByText('Map', { exact: true })).toHaveCount(0);
    await expect(sidebar.locator('.item-text').first()).toHaveText('History');
    await navigate(page, ha.handle.version.startsWith('2026.7.') ? '/profile/general' : '/profile/preferences');
    await expect(page.locator('ha-pick-dashboard-row ha-select')).toHaveJSProperty('disabled', true);
    await page.getByRole('button', { name: 'Edit', exact: true }).first().click();
    await page.getByRole('button', { name: 'Edit in profile' }).click();
    await expect(page.locator('dialog-edit-sidebar dialog[open]')).toBeVisible();
    await page.locator('dialog-edit-sidebar').getByRole('button', { name: 'Cancel' }).click();
    await expect(page.locator('dialog[open]')).toHaveCount(0);
    await historyIsClear(page);
    await call(page, 'navigate', { path: `/${urlPath}` });
    await expect(page.locator('hui-markdown-card')).toBeVisible();
    await set({ sidebarTitle: null, sidebarHiddenPanels: null, sidebarPanelOrder: null });
    await expect(sidebar.locator('.menu .title')).toHaveText('Home Assistant');
    await expect(sidebar.getByText('Map', { exact: true })).toBeVisible();
  });

  await test.step('title, icon and overlay icon follow the page', async () => {
    await ha.setState('sensor.mail', 1);
    const overlayIcon = {
      icon: 'mdi:home',
      title: 'Overlay',
      panels: [urlPath],
      bottom: 10,
      right: 20,
      action: note('overlay'),
    };
    await set({
      titleTemplate: "Mail {{ states('sensor.mail') }}",
      faviconTemplate: '/local/{{ browser_id }}.png',
      overlayIcon,
    });
    await page.getByRole('button', { name: 'Overlay' }).click();
    await expectNotes(page, 'loaded', 'overlay');
    await expect(page.locator('link[rel~=icon]').first()).toHaveAttribute('href', '/local/hall.png');
    await ha.setState('sensor.mail', 2);
    await navigate(page, '/history');
    await expect(page.locator('ha-panel-history')).toBeAttached();
    await expect(page.getByRole('button', { name: 'Overlay' })).toHaveCount(0);
    await expect(page).toHaveTitle('Mail 2');
    await set({ titleTemplate: null });
    await expect(page).toHaveTitle(/Home Assistant/);
  });
  expect(warnings).toEqual([]);
});

test('the panels register a browser and edit settings', async ({ page, ha, warnings }) => {
  await page.goto('/browser-mod');
  await page.locator('ha-selector-boolean').filter({ hasText: 'Register' }).locator('ha-switch').click();
  await stateOf(ha, 'sensor.hall_browser_id').toBe('hall');

  await test.step('a card can be shown on a page that is no dashboard', async () => {
    await expect(
      (await show(page, { content: { type: 'markdown', content: 'Anywhere' } })).getByText('Anywhere'),
    ).toBeVisible();
    await call(page, 'close_popup');
  });

  await page.getByRole('button', { name: 'All browsers and settings' }).click();
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
  await press('Register Cast');
  await press('Lock CAST');
  await expect(page.getByRole('button', { name: 'Unlock CAST' })).toBeVisible();
  await press('Remove CAST');
  await press('Remove');
  await expect(page.getByText('Browsers (1)')).toBeVisible();

  const table = page.locator('ha-expansion-panel').filter({ hasText: 'The name of the tab' });
  await table.getByText('Page title').click();
  await table.getByRole('button', { name: 'Add' }).click();
  await popupOf(page).locator('.cm-content').fill('Wall {{ browser_id }}');
  await press('Save');
  await expect(page).toHaveTitle('Wall hall');
  await press('Clear for Everyone');
  await expect(page).not.toHaveTitle('Wall hall');
  expect(warnings).toEqual([]);
});
