import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { historyIsClear, press } from '../browser/calls';
import { expect, PHONE, test } from '../support/fixtures';
import { sharePage } from '../support/shared-page';
import { whenStill } from '../support/stillness';
import { forgetEverything, online, register, storeOf, withId } from './browsers';

test.use({ setup: 'integration' });

const listOf = (page: Page) => page.locator('browser-mod-browser-list');
const namesIn = (page: Page) => listOf(page).locator('li .name');
const rowOf = (page: Page, id: string) => listOf(page).locator('li').filter({ hasText: id });
const search = (page: Page, text: string) => listOf(page).getByRole('searchbox').fill(text);

async function filter(page: Page, name: string): Promise<void> {
  await listOf(page).locator('ha-selector-select').click();
  await listOf(page).locator('ha-dropdown-item').getByText(name, { exact: true }).click();
}

sharePage(
  async ({ ha, page, newPage }) => {
    await forgetEverything(ha);
    for (const id of ['zone', 'gone']) await register(ha, id);
    for (let number = 1; number <= 48; number++) await register(ha, `spare-${number}`);
    const gone = await newPage({ ...withId('gone'), user: await ha.createUser('Greta') });
    await gone.goto('/browser-mod');
    await online(gone);
    await page.goto('/browser-mod-config');
    await expect(rowOf(page, 'gone')).toContainText('Online');
    await gone.close();
    const devices = await ha.ws<any[]>({ type: 'config/device_registry/list' });
    const device_id = devices.find(({ name }) => name === 'gone').id;
    await ha.ws({ type: 'config/device_registry/update', device_id, area_id: 'kitchen' });
  },
  { pageOptions: { ...PHONE, ...withId('zone') } },
);

test.beforeEach(({ page }) => search(page, ''));

test.afterAll(({ ha }) => forgetEverything(ha));

test('those that are online come first, and the rest in the order of their numbers', async ({ page }) => {
  await expect(namesIn(page)).toHaveText([
    'zone',
    'gone',
    ...Array.from({ length: 48 }, (_, index) => `spare-${index + 1}`),
  ]);
});

test('a browser that has left shows since when, its area and its user', async ({ page }) => {
  await expect(rowOf(page, 'gone').locator('small > *')).toHaveText([/Last seen (now|.* ago)/, 'Kitchen', 'Greta']);
  await expect(rowOf(page, 'spare-48')).toContainText('Never seen');
});

test('the search finds by area and by user', async ({ page }) => {
  await search(page, 'greta KITCHEN');
  await expect(namesIn(page)).toHaveText(['gone']);
  await search(page, 'nowhere');
  await expect(listOf(page).getByText('No browser matches.')).toBeVisible();
});

test('it fits a phone, and passes the accessibility check', async ({ page }) => {
  await press(page, 'Buttons of gone');
  const remove = page.getByRole('button', { name: 'Remove gone' });
  await remove.scrollIntoViewIfNeeded();
  await expect(remove).toBeInViewport({ ratio: 1 });
  const rules = ['label', 'button-name', 'list', 'listitem', 'color-contrast'];
  const include = {
    fromShadowDom: [
      'home-assistant',
      'home-assistant-main',
      'browser-mod-config-panel',
      'browser-mod-browser-list',
      'ul',
    ],
  };
  await whenStill(page);
  const { violations, passes } = await new AxeBuilder({ page }).include(include).withRules(rules).analyze();
  expect(violations.map(({ id }) => id)).toEqual([]);
  expect(passes.map(({ id }) => id)).toContain('label');
});

test('many are removed at once, but none that the filter hides', async ({ page, ha }) => {
  await rowOf(page, 'gone').getByRole('checkbox').check();
  await filter(page, 'Not seen for 30 days');
  await expect(page.getByRole('button', { name: 'Remove selected (0)' })).toBeDisabled();
  await page.getByRole('checkbox', { name: 'Select all (48)' }).check();
  await rowOf(page, 'spare-48').getByRole('checkbox').uncheck();
  await press(page, 'Remove selected (47)');
  await press(page, 'Remove');
  await expect(namesIn(page)).toHaveText(['spare-48']);
  await historyIsClear(page);
  expect(Object.keys((await storeOf(ha)).browsers).sort()).toEqual(['gone', 'spare-48', 'zone']);
});
