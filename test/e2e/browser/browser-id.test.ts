import type { Page } from '@playwright/test';
import { expect, test } from '../support/fixtures';
import { sharePage } from '../support/shared-page';
import { call, callButton, popupOf, started, tap } from './calls';

const idOf = (page: Page) => page.evaluate('window.browser_mod?.browserID');

async function setId(page: Page, id: string): Promise<void> {
  await call(page, 'change_browser_id', { current_browser_id: await idOf(page), new_browser_id: id, refresh: false });
  expect(await idOf(page)).toBe(id);
}

sharePage(async ({ open, page }) => {
  await open([callButton('Rename', { service: 'browser_mod.change_browser_id' })], { suffix: '/0?BrowserID=porch' });
  await started(page);
  await page.evaluate(() => history.replaceState(null, '', location.pathname));
});

test("the address chooses a browser's ID", async ({ page }) => {
  expect(await idOf(page)).toBe('porch');
  expect(await page.evaluate(() => localStorage.getItem('lovelace-player-device-id'))).toBe('porch');
});

test('a change of ID is only for the browser that it names', async ({ page }) => {
  await setId(page, 'gate');
  await call(page, 'change_browser_id', { current_browser_id: 'other', new_browser_id: 'wrong', refresh: false });
  await call(page, 'change_browser_id', { current_browser_id: 'gate', new_browser_id: ' shed ', refresh: 'false' });
  expect(await idOf(page)).toBe('shed');
});

test('a change without a new ID asks for one, and reloads with it', async ({ page }) => {
  await tap(page, 'Rename');
  await popupOf(page).getByRole('textbox', { name: 'New browser ID' }).fill('attic');
  await Promise.all([page.waitForEvent('load'), page.getByRole('button', { name: 'Change' }).click()]);
  await expect.poll(() => idOf(page)).toBe('attic');
});

test('a refresh drops only the stored items that it names, and the ID survives cleared storage', async ({ page }) => {
  await setId(page, 'cellar');
  await page.evaluate(() => {
    const tokens = localStorage.hassTokens;
    localStorage.clear();
    Object.assign(localStorage, { hassTokens: tokens, stale: '1', kept: '1' });
  });
  const refresh = `browser_mod.service('refresh', { local_storage_items: [{ item: 'stale' }] }), 0`;
  await Promise.all([page.waitForEvent('load'), page.evaluate(refresh)]);
  await expect.poll(() => idOf(page)).toBe('cellar');
  expect(await page.evaluate(() => [localStorage.getItem('stale'), localStorage.getItem('kept')])).toEqual([null, '1']);
});
