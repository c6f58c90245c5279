// What UIX offers besides styles: its actions, its console helpers, and applyToElement.
import type { Page } from '@playwright/test';
import { expect, test } from '../support/fixtures';
import { sharePage, takeWarnings } from '../support/shared-page';
import { BLUE, expectMark } from './support';

const does = (name: string, call: object) => ({
  type: 'button',
  name,
  tap_action: { action: 'fire-dom-event', ...call },
});
const raise = {
  action: 'perform-action',
  perform_action: 'input_boolean.turn_on',
  target: { entity_id: 'input_boolean.flag' },
};
const code = 'window.greeting = variables.word + hass.user.name';
const cards = [
  does('Script', { uix: { action: 'javascript', data: { code, variables: { word: 'Hello ' } } } }),
  does('Toast', {
    uix: { action: 'toast', data: { message: 'Raise it?', action: { text: 'Raise', tap_action: raise } } },
  }),
  does('Typo', { uix: { action: 'tost' } }),
  does('Details', { card_mod: { action: 'more_info', data: { entity: 'sun.sun' } } }),
  does('Reload', { uix: { action: 'clear_cache' } }),
  { type: 'entities', entities: ['switch.ac'] },
];

const tap = (page: Page, name: string) => page.locator('hui-button-card', { hasText: name }).click();

sharePage(async ({ open, page }) => {
  await open(cards, { theme: { 'uix-note': 'p { color: blue; }' } });
  await page.waitForFunction('window.uix_path');
});

test('the path that uix_path gives reaches the element', async ({ page }) => {
  const icon = page.locator('state-badge ha-state-icon');
  const { path, selector } = await icon.evaluate((element) => (window as any).uix_path(element));
  expect([path, selector]).toEqual(['hui-generic-entity-row $ state-badge $', 'ha-state-icon']);
  const tree = await icon.evaluate((element) => ({ ...(window as any).uix_tree(element), element: null }));
  expect(tree).toMatchObject({ type: 'row', possible: expect.arrayContaining([path]) });
});

test('applyToElement takes any type', async ({ page }) => {
  await page.evaluate(() => {
    const note = document.body.appendChild(document.createElement('aside'));
    note.attachShadow({ mode: 'open' }).innerHTML = '<p id="note">Milk</p>';
    const block = { style: 'p { --mark: {{ shop }}; }' };
    return (customElements.get('card-mod') as any).applyToElement(note, 'note', block, { shop: 'dairy' });
  });
  await expect(page.locator('#note')).toHaveCSS('color', BLUE);
  await expectMark(page.locator('#note'), 'dairy');
});

test('a javascript action gets its variables and hass', async ({ page }) => {
  await tap(page, 'Script');
  await expect.poll(() => page.evaluate('window.greeting')).toBe('Hello Admin');
});

test("a toast's button runs its action", async ({ page, ha }) => {
  await ha.callService('input_boolean.turn_off', { entity_id: 'input_boolean.flag' });
  await tap(page, 'Toast');
  await page.getByRole('button', { name: 'Raise' }).click();
  await expect.poll(async () => (await ha.getState('input_boolean.flag'))?.state).toBe('on');
});

test('a misspelt action is named, with the nearest', async ({ page, warnings }) => {
  await tap(page, 'Typo');
  await takeWarnings(warnings, /action "tost".*toast/);
});

test("more_info opens the entity's dialog", async ({ page }) => {
  await tap(page, 'Details');
  await expect(page.locator('ha-more-info-dialog')).toHaveJSProperty('_entityId', 'sun.sun');
  await expect(page.locator('ha-more-info-dialog dialog[open]').first()).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.locator('ha-adaptive-dialog')).toHaveCount(0);
});

test('clear_cache empties the caches and reloads', async ({ page }) => {
  await page.evaluate(() => caches.open('stale'));
  await Promise.all([page.waitForEvent('load'), tap(page, 'Reload')]);
  expect(await page.evaluate(() => caches.has('stale'))).toBe(false);
});
