import { expect, test } from '../support/fixtures';
import { forge, inSection, keep, nameIn, setEditMode } from './support';

const lamp = (name: string) => ({ lamp: forge('card', { type: 'tile', entity: 'sun.sun', name }) });
const USER = { type: 'custom:uix-forge', foundry: 'lamp', entity: 'light.desk' };

test("a dashboard's own foundry, under a global one, builds the card", async ({ page, open }) => {
  const global = { forge: { billets: { greeting: 'Hello' } } };
  await open({ uix_foundries: { global, ...lamp('{{ greeting }} {{ config.entity }}') }, views: [{ cards: [USER] }] });
  await expect(nameIn(page.locator('uix-forge'))).toHaveText('Hello light.desk');
});

test('a foundry of another dashboard is followed when that one is saved', async ({ ha, page, open }) => {
  const shelf = await ha.createDashboard({ uix_foundries: lamp('First'), views: [] });
  await open({ uix_foundries_from: shelf, views: [{ cards: [USER] }] });
  await expect(nameIn(page.locator('uix-forge'))).toHaveText('First');
  const isKept = await keep(page.locator('hui-tile-card'));
  await ha.saveDashboard(shelf, { uix_foundries: lamp('Second'), views: [] });
  await expect(nameIn(page.locator('uix-forge'))).toHaveText('Second');
  expect(await isKept()).toBe(true);
});

test('foundries come from a file under www', async ({ ha, page, open }) => {
  ha.writeFile('www/foundries.yaml', JSON.stringify({ uix_foundries: lamp('Filed') }));
  await open({ uix_foundries_url: '/local/foundries.yaml', views: [{ cards: [USER] }] });
  await expect(nameIn(page.locator('uix-forge'))).toHaveText('Filed');
});

test("the YAML editor's button wraps a card, and leaves its layout keys outside", async ({ ha, page, open }) => {
  const layout = { view_layout: { position: 'main' } };
  const urlPath = await open([{ type: 'tile', entity: 'sun.sun', ...layout }]);
  await setEditMode(page, true);
  await page.locator('hui-card-options .card-actions > ha-button').click();
  await page.getByRole('button', { name: 'Show code editor' }).click();
  await page.locator('#uix-forge-wrap-btn').click();
  await expect(page.locator('hui-dialog-edit-card uix-forge hui-tile-card')).toBeVisible();
  await expect(page.locator('ha-code-editor')).toContainText('custom:uix-forge');
  await page.getByRole('button', { name: 'Save' }).click();
  const saved = async () => (await ha.ws<any>({ type: 'lovelace/config', url_path: urlPath })).views[0].cards[0];
  await expect.poll(saved).toEqual(forge('card', { type: 'tile', entity: 'sun.sun' }, {}, layout));
});

test('in a section, the message of a refused config stays inside its cell', async ({ page, open }) => {
  await open({ views: [inSection([forge('none of them', {})])] });
  const error = page.locator('hui-error-card');
  await expect(error).toContainText('There is no mold');
  const overflow = () =>
    error.evaluate(
      (card) =>
        card.firstElementChild!.getBoundingClientRect().bottom - card.closest('.card')!.getBoundingClientRect().bottom,
    );
  await expect.poll(overflow).toBeLessThanOrEqual(0);
});
