// The visual editors of popups that open themselves, and of the buttons that open them.
import AxeBuilder from '@axe-core/playwright';
import type { Locator, Page } from '@playwright/test';
import type { HomeAssistantInstance } from '../../harness/ha/instance';
import { historyIsClear } from '../browser/calls';
import { expect, test } from '../support/fixtures';
import { goTo, sharePage } from '../support/shared-page';
import { whenStill } from '../support/stillness';

const popupCard = (title: string, more: object) => ({ type: 'custom:popup-card', title, ...more });
const button = { type: 'custom:button-card', name: 'Door', tap_action: { action: 'toggle', haptic: 'light' } };
const views = [
  {
    path: 'main',
    cards: [
      button,
      popupCard('Cellar', { hash: '#cellar' }),
      popupCard('Garden', { popup_card_id: 'garden' }),
      popupCard('Lamp', { entity: 'light.bed_light' }),
    ],
  },
  { path: 'bare', cards: [button] },
];

let urlPath: string;

sharePage(async ({ open }) => {
  urlPath = await open({ views }, { suffix: '/main?edit=1' });
});

const saved = (ha: HomeAssistantInstance, index: number) =>
  expect.poll(async () => (await ha.ws<any>({ type: 'lovelace/config', url_path: urlPath })).views[0].cards[index]);

async function edit(page: Page, card: Locator): Promise<Locator> {
  await historyIsClear(page);
  await page.locator('hui-card-options').filter({ has: card }).locator('.card-actions > ha-button').click();
  return page.locator('hui-dialog-edit-card');
}

async function leave(dialog: Locator, name: string): Promise<void> {
  await dialog.getByRole('button', { name, exact: true }).click();
  await expect(dialog.locator('hui-card-element-editor')).toHaveCount(0);
}

async function choose(field: Locator, name: string): Promise<void> {
  await field.click();
  await field.locator('ha-dropdown-item').getByText(name, { exact: true }).click();
}

async function openActions(page: Page) {
  const dialog = await edit(page, page.locator('button-card'));
  await dialog.locator('[data-section=interactions] #summary').first().click();
  const type = dialog.locator('[data-path=tap_action] ha-select').first();
  return { dialog, type, popup: dialog.locator('[data-path=tap_action] + ha-form ha-select') };
}

test('"Open popup" offers the popups that a button can open, and writes an ordinary action', async ({ page, ha }) => {
  const { dialog, type, popup } = await openActions(page);
  await choose(type, 'Open popup');
  await expect(popup.locator('ha-dropdown-item')).toHaveText(['Cellar', 'Garden']);
  await leave(dialog, 'Save');
  await saved(ha, 0).toEqual({
    ...button,
    tap_action: { action: 'navigate', navigation_path: '#cellar', haptic: 'light' },
  });
});

test('such an action is read back, and can be given a popup that has only an ID', async ({ page, ha }) => {
  const { dialog, type, popup } = await openActions(page);
  await choose(type, 'Open popup');
  await choose(popup, 'Garden');
  await leave(dialog, 'Save');
  const browser_mod = { service: 'browser_mod.popup', data: { popup_card_id: 'garden' } };
  await saved(ha, 0).toEqual({ ...button, tap_action: { action: 'fire-dom-event', browser_mod, haptic: 'light' } });
  await openActions(page);
  await expect(type).toHaveJSProperty('value', 'open-popup');
  await expect(popup).toHaveJSProperty('value', '1');
  await leave(dialog, 'Cancel');
});

test("a popup's editor sets its hash and its conditions", async ({ page, ha }) => {
  const dialog = await edit(page, page.locator('popup-card').filter({ hasText: 'Lamp' }));
  await dialog.getByRole('textbox', { name: 'Link, such as #cellar' }).fill('#lamp');
  await dialog.getByRole('tab', { name: 'Open when' }).click();
  await dialog.getByRole('button', { name: 'Add condition' }).click();
  await dialog.locator('ha-dropdown-item').getByText('Screen', { exact: true }).click();
  await dialog.locator('ha-card-condition-screen').getByText('Mobile').click();
  await leave(dialog, 'Save');
  await saved(ha, 3).toMatchObject({
    hash: '#lamp',
    open_when: [{ condition: 'screen', media_query: expect.stringContaining('max-width') }],
  });
});

test("a popup's settings and conditions pass the accessibility check", async ({ page }) => {
  const dialog = await edit(page, page.locator('popup-card').filter({ hasText: 'Cellar' }));
  const editor = {
    fromShadowDom: ['home-assistant', 'hui-dialog-edit-card', 'hui-card-element-editor', 'popup-card-editor'],
  };
  const tabs = { Settings: 'ha-form', 'Open when': 'ha-card-conditions-editor' };
  for (const [name, content] of Object.entries(tabs)) {
    await dialog.getByRole('tab', { name }).click();
    await expect(dialog.locator(`popup-card-editor ${content}`).first()).toBeVisible();
    await whenStill(page);
    const { violations } = await new AxeBuilder({ page }).include(editor).analyze();
    expect(violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`))).toEqual([]);
  }
  await leave(dialog, 'Cancel');
});

test('on a view without popups, "Open popup" says what to do, and changes nothing', async ({ page }) => {
  await goTo(page, `/${urlPath}/bare`);
  await expect(page.locator('popup-card')).toHaveCount(0);
  const { dialog, type } = await openActions(page);
  await choose(type, 'Open popup');
  await expect(dialog.getByText('Add a Popup card to the view')).toBeVisible();
  await expect(dialog.getByRole('button', { name: 'Save', exact: true })).toBeDisabled();
});
