import { call, historyIsClear, popupOf, press, show } from '../browser/calls';
import { expect, test } from '../support/fixtures';
import { goTo, sharePage } from '../support/shared-page';
import { forgetEverything, register, stateOf, withId } from './browsers';

test.use({ setup: 'integration' });

sharePage(({ page }) => page.goto('/browser-mod'), { pageOptions: withId('hall') });

test.afterAll(({ ha }) => forgetEverything(ha));

test("a browser's own panel registers it", async ({ page, ha }) => {
  await page.locator('ha-selector-boolean').filter({ hasText: 'Register' }).locator('ha-switch').click();
  await stateOf(ha, 'sensor.hall_browser_id').toBe('hall');
});

test('a card can be shown on a page that is no dashboard', async ({ page }) => {
  await expect(
    (await show(page, { content: { type: 'markdown', content: 'Anywhere' } })).getByText('Anywhere'),
  ).toBeVisible();
  await call(page, 'close_popup');
  await historyIsClear(page);
});

test.describe('the panel of all browsers', () => {
  test.beforeEach(async ({ page, ha }) => {
    await register(ha, 'hall');
    await historyIsClear(page);
    await goTo(page, '/browser-mod');
    await page.getByRole('button', { name: 'All browsers and settings' }).click();
  });

  test('takes Cast from registering, through a lock, to its removal', async ({ page }) => {
    await press(page, 'Register Cast');
    await press(page, 'Lock CAST');
    await expect(page.getByRole('button', { name: 'Unlock CAST' })).toBeVisible();
    await press(page, 'Remove CAST');
    await press(page, 'Remove');
    await expect(page.getByText('Browsers (1)')).toBeVisible();
  });

  test('changes a setting for everyone until it is cleared', async ({ page }) => {
    const table = page.locator('ha-expansion-panel').filter({ hasText: 'The name of the tab' });
    await table.getByText('Page title').click();
    await table.getByRole('button', { name: 'Add' }).click();
    await popupOf(page).locator('.cm-content').fill('Wall {{ browser_id }}');
    await press(page, 'Save');
    await expect(page).toHaveTitle('Wall hall');
    await press(page, 'Clear for Everyone');
    await expect(page).not.toHaveTitle('Wall hall');
  });
});
