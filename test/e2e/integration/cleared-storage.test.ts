import type { Page } from '@playwright/test';
import { tokensFor } from '../../harness/ha/accounts';
import type { HomeAssistantInstance } from '../../harness/ha/instance';
import { expect, test } from '../support/fixtures';
import { sharePage } from '../support/shared-page';
import { forgetEverything, online, register, stateOf, withId } from './browsers';

test.use({ setup: 'integration' });

async function idAfterClearing(page: Page, ha: HomeAssistantInstance): Promise<unknown> {
  await page.evaluate(() =>
    Object.keys(localStorage).forEach((key) => key === 'hassTokens' || localStorage.removeItem(key)),
  );
  const address = page.url();
  await page.goto('/robots.txt');
  await page.evaluate(() => localStorage.removeItem('browser_mod-browser-id'));
  await stateOf(ha, 'sensor.porch_browser_id').toBe('unavailable');
  await page.goto(address);
  await online(page);
  return page.evaluate('browser_mod.browserID');
}

const hasCookie = (page: Page) => page.waitForFunction(`document.cookie.includes('porch')`);

sharePage(
  async ({ open, page, ha }) => {
    await register(ha, 'hall');
    await open([{ type: 'markdown', content: 'Home' }]);
    await online(page);
    await ha.callService('browser_mod.change_browser_id', {
      current_browser_id: 'hall',
      new_browser_id: 'porch',
      refresh: false,
    });
    await stateOf(ha, 'sensor.porch_browser_id').toBe('porch');
    await hasCookie(page);
  },
  { pageOptions: withId('hall'), mayWarn: true },
);

test.afterAll(({ ha }) => forgetEverything(ha));

test('a browser that the server has given a new ID has no entities under the old one', async ({ ha }) => {
  expect(await ha.getState('sensor.hall_browser_id')).toBeUndefined();
});

test('after local storage is cleared, a browser gets its ID back from its login', async ({ page, ha }) => {
  await page.context().clearCookies();
  expect(await idAfterClearing(page, ha)).toBe('porch');
});

test('after a new login as well, it gets its ID back from its cookie', async ({ page, ha }) => {
  await hasCookie(page);
  const tokens = await tokensFor(ha.url, await ha.createUser('Next'));
  await page.evaluate((text) => localStorage.setItem('hassTokens', text), JSON.stringify(tokens));
  expect(await idAfterClearing(page, ha)).toBe('porch');
});
