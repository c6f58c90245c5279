// The steps of the guide, taken by the words that it gives the reader. If a label changes, its picture fails.
import type { Locator, Page } from 'playwright-core';
import { addCondition, openStyle, pointAt, previewOf, setColour } from '../../test/e2e/picker/support';
import { TABLET } from '../manual/home';

export const editorOn = (page: Page): Locator => page.locator('hui-dialog-edit-card');

export const press = (within: Page | Locator, name: string): Promise<void> =>
  within.getByRole('button', { name, exact: true }).filter({ visible: true }).first().click();

export const switchOn = (within: Page | Locator, label: string): Promise<void> =>
  within.locator('ha-selector-boolean').filter({ hasText: label }).locator('ha-switch').first().click();

export const unfold = (within: Page | Locator, name: string): Promise<void> =>
  within.getByRole('button', { name }).and(within.locator('#summary')).first().click();

/** In a field whose list has a search box. */
export async function pick(field: Locator, name: string): Promise<void> {
  await field.locator('ha-picker-field').first().click();
  const list = field.locator('ha-picker-combo-box');
  await list.locator('input').fill(name);
  await list.getByText(name).first().click();
  await list.waitFor({ state: 'detached' });
}

export async function choose(within: Page | Locator, label: string, name: string): Promise<void> {
  const field = within.locator('ha-select').filter({ hasText: label }).first();
  await field.click();
  await field.locator('ha-dropdown-item').getByText(name, { exact: true }).click();
}

export async function fillInResource(page: Page): Promise<void> {
  await press(page, 'Add resource');
  await page.getByRole('textbox', { name: 'URL' }).fill('/local/bobbin/bobbin.js');
}

async function findInPicker(picker: Locator, name: string): Promise<Locator> {
  await picker.locator('ha-input-search input').fill(name);
  const title = picker.page().locator('.card-header').getByText(name, { exact: true });
  const card = picker.locator('.cards-container > div > .card, .card').filter({ has: title }).first();
  await card.waitFor();
  return card.locator('.overlay').first();
}

/** In edit mode. Gives what to press. */
export async function searchCard(page: Page, name: string): Promise<Locator> {
  await press(page, 'Add card');
  await page.getByRole('tab', { name: 'By card' }).click();
  return findInPicker(page.locator('hui-card-picker'), name);
}

async function addCard(page: Page, name: string, entity?: string): Promise<Locator> {
  await (await searchCard(page, name)).click();
  if (entity) await pick(editorOn(page).locator('ha-entity-picker').first(), entity);
  return editorOn(page);
}

export async function save(page: Page): Promise<void> {
  await press(editorOn(page), 'Save');
  await editorOn(page).locator('ha-dialog').waitFor({ state: 'detached' });
  await page.waitForFunction('!history.state?.dialog');
}

export async function makeFirstButton(page: Page): Promise<void> {
  const editor = await addCard(page, 'Button card', 'Kitchen Lights');
  await unfold(editor, 'Content');
  await editor.getByRole('textbox', { name: 'Name' }).fill('Kitchen');
  await switchOn(editor, 'Show state');
  await unfold(editor, 'Color');
  await pick(editor.locator('ha-color-picker'), "The light's color");
  await unfold(editor, 'Layout');
  await switchOn(editor, 'Drag to set');
}

export async function makeFirstStyle(page: Page, sensor = 'Living room temperature'): Promise<void> {
  await addCard(page, 'Tile', sensor);
  await openStyle(page);
  await pointAt(page, previewOf(page).locator('ha-tile-icon ha-state-icon'));
  await addCondition(page, { above: 15 });
  await setColour(page, 'Red');
}

export async function nameFirstPopup(page: Page): Promise<void> {
  const editor = await addCard(page, 'Popup card');
  await editor.getByRole('textbox', { name: 'Title', exact: true }).fill('Heating');
  await editor.getByRole('textbox', { name: 'Link' }).fill('#heating');
}

export async function fillFirstPopup(page: Page): Promise<void> {
  const editor = editorOn(page);
  await editor.getByRole('tab', { name: 'Card', exact: true }).click();
  await press(editor, 'Change card type');
  await (await findInPicker(editor.locator('hui-card-picker'), 'Thermostat')).click();
  await pick(editor.locator('hui-thermostat-card-editor ha-entity-picker'), 'HeatPump');
}

export async function makePopupButton(page: Page): Promise<void> {
  const editor = await addCard(page, 'Button card', 'HeatPump');
  await unfold(editor, 'Interactions');
  await choose(editor, 'Tap behavior', 'Open popup');
  await editor.locator('ha-select').filter({ hasText: 'Heating' }).waitFor();
}

/** In the Browser Mod panel. */
export async function nameTablet(page: Page): Promise<void> {
  await switchOn(page, 'Register');
  await page.waitForFunction('window.browser_mod.registered');
  await press(page, 'Change ID');
  const field = page.locator('browser-mod-popup ha-selector').filter({ hasText: 'New browser ID' });
  await pick(field, TABLET);
  await press(page, 'Change');
  await page.locator('#browser-id').getByText(TABLET).waitFor();
}
