import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { BUNDLE, ROOT } from '../../harness/paths';
import { press } from '../browser/calls';
import { expect, test } from '../support/fixtures';

test.use({ setup: 'integration' });

const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const code = () => readFileSync(BUNDLE, 'utf8');
const toast = (page: Page) => page.locator('ha-toast');
const message = (page: Page) => toast(page).locator('.message');

async function openWithVersion(page: Page, other: string): Promise<void> {
  const body = code().replaceAll(new RegExp(`(["'])${version}\\1`, 'g'), `"${other}"`);
  await page.route('**/browser_mod.js*', (route) => route.fulfill({ body, contentType: 'text/javascript' }));
  await page.goto('/profile/general');
}

test('a page with an older bundle says so, and its button reloads it', async ({ page }) => {
  await openWithVersion(page, '0.0.9');
  await expect(message(page)).toContainText(`This page runs Bobbin 0.0.9, and the integration has ${version}.`);
  await page.unrouteAll();
  await Promise.all([page.waitForEvent('load'), press(page, 'Reload')]);
  await expect.poll(() => page.evaluate('window.bobbin?.version')).toBe(version);
});

test('a page with a newer bundle asks for a restart, as a reload would not help', async ({ page }) => {
  await openWithVersion(page, '100.0.0');
  await expect(message(page)).toContainText('restart Home Assistant');
  await expect(toast(page).getByRole('button', { name: 'Reload' })).toHaveCount(0);
});

test('an open page notices other files under the same version', async ({ page, ha }) => {
  const served = 'custom_components/browser_mod/frontend/bobbin.js';
  const [{ entry_id }] = await ha.ws<any[]>({ type: 'config_entries/get', domain: 'browser_mod' });
  const serve = async (text: string) => {
    ha.writeFile(served, text);
    await ha.callService('homeassistant.reload_config_entry', { entry_id });
  };
  await page.goto('/profile/general');
  await page.waitForFunction('window.browser_mod?.ready');
  try {
    await serve(`${code()}\n// Another build.`);
    await expect(message(page)).toContainText('Bobbin has been updated.');
  } finally {
    await serve(code());
  }
});
