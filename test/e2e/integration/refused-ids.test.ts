// A refused change keeps the old ID in the page, and says why.
import type { Page } from '@playwright/test';
import type { HomeAssistantInstance } from '../../harness/ha/instance';
import { callButton, tap } from '../browser/calls';
import { expect, openDashboard, test } from '../support/fixtures';
import { sharePage } from '../support/shared-page';
import { forgetEverything, online, register, storeOf, withId } from './browsers';

test.use({ setup: 'integration' });

const idsOf = (page: Page) => page.evaluate(`[browser_mod.browserID, localStorage['browser_mod-browser-id']]`);
const toastOf = (page: Page) => page.locator('notification-manager');
const ready = (page: Page) => page.waitForFunction('window.browser_mod?.ready');

const rename = (new_browser_id: string) => ({
  service: 'browser_mod.change_browser_id',
  data: { current_browser_id: 'wall', new_browser_id },
});

async function expectRefusal(page: Page, ha: HomeAssistantInstance, reason: string): Promise<void> {
  await expect(toastOf(page)).toContainText(reason);
  await online(page);
  expect(await idsOf(page)).toEqual(['wall', 'wall']);
  expect(Object.keys((await storeOf(ha)).browsers)).toEqual(['wall']);
}

let urlPath: string;

sharePage(
  async ({ open, page, ha }) => {
    await register(ha, 'wall');
    urlPath = await open([callButton('Mine', rename('mine')), callButton('Long', rename('x'.repeat(256)))]);
    await online(page);
  },
  { pageOptions: async (ha) => ({ user: await ha.createUser('Guest'), ...withId('wall') }), mayWarn: true },
);

test.afterAll(({ ha }) => forgetEverything(ha));

test("a guest cannot change the ID of another user's browser", async ({ page, ha }) => {
  await tap(page, 'Mine');
  await expectRefusal(page, ha, 'the user who registered the browser wall');
});

test('an ID that is too long is refused', async ({ page, ha }) => {
  await tap(page, 'Long');
  await expectRefusal(page, ha, '1 to 255 characters');
});

test('a locked browser takes no ID from its address', async ({ page, ha }) => {
  await ha.ws({ type: 'browser_mod/register', browserID: 'wall', data: { locked: true } });
  await openDashboard(page, `${urlPath}?BrowserID=free`);
  await expectRefusal(page, ha, 'is locked');
});

test('an unlocked browser takes the ID from its address, and leaves its record', async ({ page, ha }) => {
  await ha.ws({ type: 'browser_mod/register', browserID: 'wall', data: { locked: false } });
  await openDashboard(page, `${urlPath}?BrowserID=free`);
  await ready(page);
  expect(await idsOf(page)).toEqual(['free', 'free']);
  expect(Object.keys((await storeOf(ha)).browsers)).toEqual(['wall']);
});
