import { expect, type Page } from '@playwright/test';
import type { HomeAssistantInstance } from '../../harness/ha/instance';
import { ALARM, ARMED, DISARMED } from './alarm';
import type { RemotePage } from './remote-page';

/** On the open alarm dashboard: taps the button, types the code, and checks each step. */
export async function disarmWithKeypad(page: Page, ha: HomeAssistantInstance): Promise<void> {
  const row = page.locator('hui-entities-card #states > div > *');
  await expect(row).toHaveCSS('outline-color', ARMED);
  await expect(page.locator('button-card #name')).toHaveText('On guard');
  await page.locator('button-card #card').click();
  await expect(page.locator('browser-mod-popup .title', { hasText: 'Disarm Security' }).first()).toBeVisible();
  for (const digit of '1234') await page.locator('ha-selector-keypad .key', { hasText: digit }).click();
  await expect(page.locator('ha-selector-keypad .code-value')).toHaveText('****');
  await page.locator('browser-mod-popup .action-button').click();
  await expect(page.locator('button-card #name')).toHaveText('At ease');
  await expect(row).toHaveCSS('outline-color', DISARMED);
  expect((await ha.getState(ALARM))?.state).toBe('disarmed');
}

/** The same, in Firefox or WebKit. */
export async function disarmRemotely({ sees, click }: RemotePage, ha: HomeAssistantInstance): Promise<void> {
  const outline = "getComputedStyle(find('hui-generic-entity-row')[0].getRootNode().host).outlineColor";
  const name = "find('button-card')[0].shadowRoot.getElementById('name').textContent";
  await sees(outline).toBe(ARMED);
  await sees(name).toBe('On guard');
  await click('button-card');
  for (const digit of '1234') await click('.key', digit);
  await sees("find('.code-value')[0].textContent.trim()").toBe('****');
  await click('.action-button');
  await sees(name).toBe('At ease');
  await sees(outline).toBe(DISARMED);
  expect((await ha.getState(ALARM))?.state).toBe('disarmed');
}
