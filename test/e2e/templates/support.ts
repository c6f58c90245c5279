// Drives the gallery of looks and the template editor as a user does. The dashboard must be in edit mode.
import AxeBuilder from '@axe-core/playwright';
import { expect, type Locator, type Page } from '@playwright/test';
import { whenStill } from '../support/stillness';

export const dialogOf = (page: Page): Locator => page.locator('hui-dialog-edit-card');

/** The card beside the editor. */
export const previewOf = (page: Page): Locator => dialogOf(page).locator('.element-preview button-card').first();

export const toolsOf = (page: Page): Locator => page.locator('bobbin-button-tools');

export const press = (within: Locator, name: string | RegExp): Promise<void> =>
  within.getByRole('button', { name, exact: true }).click();

/** A field of the button's editor, such as `entity` or `variables.name`. */
export const fieldOf = (within: Page | Locator, path: string): Locator =>
  within.locator(`[data-path="${path}"]`).filter({ visible: true }).first();

/** Opens Home Assistant's picker of cards, from the first section or from a view without sections. */
export async function openCardPicker(page: Page): Promise<Locator> {
  await page.getByRole('button', { name: 'Add card' }).first().click();
  return page.locator('hui-dialog-create-card');
}

/** Add card, By card, Bobbin looks. */
export async function openGallery(page: Page): Promise<Locator> {
  const picker = await openCardPicker(page);
  await picker.getByRole('tab', { name: 'By card' }).click();
  await picker.locator('hui-card-picker ha-input-search input').fill('Bobbin looks');
  await picker.locator('.card', { hasText: 'Bobbin looks' }).locator('.overlay').first().click();
  const gallery = page.locator('bobbin-look-gallery');
  await expect(gallery).toBeVisible();
  return gallery;
}

/** In the open gallery, by the look's title or the name of one's own template. */
export async function chooseLook(page: Page, title: string): Promise<void> {
  await page.locator('bobbin-look-gallery .choice > button').getByText(title, { exact: true }).click();
  await expect(fieldOf(page, 'entity')).toBeVisible();
}

/** By the entity's name, as the list shows it. */
export async function chooseEntity(page: Page, name: string, path = 'entity'): Promise<void> {
  const field = fieldOf(page, path);
  await field.locator('ha-picker-field').click();
  const list = field.locator('ha-picker-combo-box');
  await list.locator('input').fill(name);
  await list.getByText(name, { exact: true }).first().click();
  await expect(list).toHaveCount(0);
  await expect(field).toContainText(name);
}

/** Presses the dialog's Save, and waits until it has closed. */
export async function saveCard(page: Page): Promise<void> {
  await dialogOf(page).locator('ha-button[slot=primaryAction]').click();
  await expect(dialogOf(page).locator('ha-dialog')).toHaveCount(0);
}

/** From the dashboard in edit mode to a saved card. */
export async function addLook(page: Page, title: string, entityName: string): Promise<void> {
  await openGallery(page);
  await chooseLook(page, title);
  await chooseEntity(page, entityName);
  await saveCard(page);
}

/** In the button's open editor. `variables` are labels of values, such as `Name`. The card still has to be saved. */
export async function saveAsTemplate(page: Page, name: string, variables: string[] = []): Promise<void> {
  await press(toolsOf(page), 'Save as template');
  const form = page.locator('bobbin-template-save');
  await form.locator('[data-field=name] input').fill(name);
  for (const label of variables) await form.getByText(new RegExp(`^\\s*${label} \\(`)).click();
  await press(form, 'Create template');
  await expect(toolsOf(page).locator('ha-alert').first()).toContainText(`uses the template "${name}"`);
}

/** From the card's fields to the page of one template. */
export async function openTemplate(page: Page, name: string): Promise<Locator> {
  await press(toolsOf(page).getByRole('group', { name: 'Looks and templates' }), 'All templates');
  await press(page.locator('bobbin-template-list'), new RegExp(`^${name} (Used|Not used)`));
  return page.locator('bobbin-template-page');
}

/** Inside the view or the card's editor, but for Home Assistant's own tabs, and its Undo and Redo, above them. */
const OUR_PARTS = /(?:hui-root|hui-card-element-editor) (?!#wa-tab-|#button-(?:undo|redo) )/;

/** What axe finds wrong there. */
export async function violationsOn(page: Page): Promise<string[]> {
  await whenStill(page);
  // Home Assistant's page has no landmark around its cards.
  const { violations } = await new AxeBuilder({ page }).disableRules('region').analyze();
  return violations
    .flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target.flat().join(' ')}`))
    .filter((found) => OUR_PARTS.test(found));
}
