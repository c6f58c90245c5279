import type { Page } from '@playwright/test';
import type { HomeAssistantInstance } from '../../harness/ha/instance';
import { historyIsClear } from '../browser/calls';
import { expect, test } from '../support/fixtures';
import { sharePage } from '../support/shared-page';
import { RED } from './support';

const uix = { class: 'wide', style: { '.': 'ha-card { color: red; }', 'h1 $': 'a { color: blue; }' } };
const row = { entity: 'switch.ac', card_mod: { style: ':host { color: blue; }' } };
const bareRow = { entity: 'light.bed_light', style: ':host { color: green; }' };
const blue = { style: ':host { color: blue; }' };
const view = {
  badges: [{ type: 'entity', entity: 'sun.sun', uix: blue }],
  cards: [
    { type: 'entities', title: 'Before', entities: ['sun.sun', row, bareRow], uix },
    { type: 'glance', title: 'Before', entities: ['sun.sun', row], card_mod: uix },
    { type: 'entities', entities: [{ entity: 'switch.ac', uix: blue }] },
  ],
};

let path: string;

const saved = async (ha: HomeAssistantInstance) =>
  (await ha.ws<any>({ type: 'lovelace/config', url_path: path })).views[0];

const editCard = (page: Page, index: number) =>
  page
    .locator('hui-card-options')
    .filter({ has: page.locator(`.position-badge:text-is("${index + 1}")`) })
    .getByRole('button', { name: 'Edit', exact: true })
    .click();

const setIcon = (page: Page, editor: string) =>
  page
    .locator(`${editor} ha-form`)
    .first()
    .evaluate((form: any) =>
      form.dispatchEvent(new CustomEvent('value-changed', { detail: { value: { ...form.data, icon: 'mdi:leaf' } } })),
    );

/** Changes a card's title in its editor, whose preview must be styled, and gives the card as it was saved. */
async function retitle(page: Page, ha: HomeAssistantInstance, index: number) {
  const card = view.cards[index];
  await editCard(page, index);
  const dialog = page.locator('hui-dialog-edit-card');
  await dialog.getByRole('textbox', { name: 'Title' }).fill('After');
  await expect(dialog.locator('.uix-brush')).toBeVisible();
  await expect(dialog.locator(`hui-${card.type}-card ha-card`)).toHaveCSS('color', RED);
  await expect(dialog.locator(`hui-${card.type}-card`)).toContainText('After');
  await dialog.getByRole('button', { name: 'Save' }).click();
  await expect.poll(async () => (await saved(ha)).cards[index].title).toBe('After');
  return (await saved(ha)).cards[index];
}

sharePage(
  async ({ open }) => {
    path = await open({ views: [view] }, { suffix: '/0?edit=1' });
  },
  { mayWarn: true },
);

test.afterEach(async ({ page }) => {
  await expect(page.locator('hui-dialog-edit-card ha-dialog')).toHaveCount(0);
  await historyIsClear(page);
});

test("an entities card's editor saves its block and those of its rows unchanged", async ({ page, ha }) => {
  const entities = await retitle(page, ha, 0);
  expect(entities.uix).toEqual(uix);
  expect(entities.entities.slice(1)).toEqual([row, bareRow]);
});

test("a glance card's editor saves its block and those of its entities unchanged", async ({ page, ha }) => {
  const glance = await retitle(page, ha, 1);
  expect(glance.card_mod).toEqual(uix);
  expect(glance.entities[1]).toEqual(row);
});

test("a row's own editor keeps its block", async ({ page, ha }) => {
  await editCard(page, 2);
  await page.locator('hui-entities-card-row-editor .edit-icon').click();
  await setIcon(page, 'hui-row-element-editor');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect.poll(async () => (await saved(ha)).cards[2].entities[0]).toMatchObject({ icon: 'mdi:leaf', uix: blue });
});

test("a badge's editor keeps its block", async ({ page, ha }) => {
  await page.locator('hui-badge-edit-mode').click();
  await setIcon(page, 'hui-badge-element-editor');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect.poll(async () => (await saved(ha)).badges[0]).toMatchObject({ icon: 'mdi:leaf', uix: blue });
});
