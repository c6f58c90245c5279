import type { Page } from '@playwright/test';
import { parse } from 'yaml';
import type { HomeAssistantInstance } from '../../harness/ha/instance';
import { openButtonEditor } from '../support/editor';
import { expect, test } from '../support/fixtures';
import { sharePage } from '../support/shared-page';
import { dialogOf, fieldOf, openTemplate, press, previewOf, saveCard, toolsOf, violationsOn } from './support';

const button = (template: string, name: string, more = {}) => ({ type: 'custom:button-card', template, name, ...more });
const OWN_DESIGN = { color: 'rgb(1, 2, 3)', icon: 'mdi:fan', uix: { style: 'ha-card { opacity: 0.9 }' } };

const dashboardWith = (name: string, label = 'Before') => ({
  button_card_templates: { [name]: { show_label: true, label }, child: { template: name }, shared: {} },
  views: [
    {
      title: 'Hall',
      cards: [button(name, 'First', OWN_DESIGN), { type: 'vertical-stack', cards: [button('child', 'Nested')] }],
    },
    { title: 'Attic', cards: [{ type: 'custom:popup-card', entity: 'sun.sun', card: button(name, 'In a popup') }] },
  ],
});

const expectAccessible = async (page: Page) => expect(await violationsOn(page)).toEqual([]);

async function cancel(page: Page): Promise<void> {
  await press(dialogOf(page), 'Cancel');
  await expect(dialogOf(page).locator('ha-dialog')).toHaveCount(0);
}

async function relabel(page: Page, label: string): Promise<void> {
  const template = await openTemplate(page, 'plain');
  await template.locator('[data-section=content] #summary').click();
  await fieldOf(template, 'label').locator('input').fill(label);
  await expect(template.locator('bobbin-button-preview #label')).toHaveText(label);
  await expect(previewOf(page).locator('#label')).toHaveText(label);
}

test.describe('the template editor', () => {
  let urlPath: string;
  const saved = (ha: HomeAssistantInstance) => ha.ws<any>({ type: 'lovelace/config', url_path: urlPath });

  sharePage(async ({ open }) => {
    urlPath = await open(dashboardWith('plain'), { suffix: '/0?edit=1' });
  });

  test.beforeEach(async ({ page }) => {
    // As Home Assistant's own Undo does, which spares a reload.
    await page
      .locator('hui-root')
      .evaluate((root: any, config) => root.lovelace.saveConfig(config), dashboardWith('plain'));
    await openButtonEditor(page);
  });

  test('drops an edit on Cancel, and keeps it on Save although the card is as it was', async ({ ha, page }) => {
    await relabel(page, 'Dropped');
    await cancel(page);
    expect(await saved(ha)).toEqual(dashboardWith('plain'));

    await openButtonEditor(page);
    await expect(previewOf(page).locator('#label')).toHaveText('Before');
    await relabel(page, 'After');
    await saveCard(page);
    expect(await saved(ha)).toEqual(dashboardWith('plain', 'After'));
    await expect(page.locator('hui-view button-card #label')).toHaveText(['After', 'After']);
  });

  test('warns before deleting a template that is in use, and renames it everywhere', async ({ ha, page }) => {
    const template = await openTemplate(page, 'plain');
    await press(template, 'Delete');
    await expect(template.locator('.task ha-alert')).toContainText('This template is in use.');
    await expect(template.locator('.task li')).toHaveText([
      'Hall › First',
      'Hall › Nested, through the template "child"',
      'Attic › In a popup',
      'The template "child"',
    ]);
    await expectAccessible(page);
    await press(template, 'Rename');
    await template.locator('[data-field=name] input').fill('child');
    await press(template, 'Rename everywhere');
    await expect(template.locator('.task ha-alert')).toContainText('"child" is taken');
    await template.locator('[data-field=name] input').fill('simple');
    await press(template, 'Rename everywhere');
    await expect(toolsOf(page).getByRole('heading', { name: 'Template "simple"' })).toBeFocused();
    await saveCard(page);
    expect(await saved(ha)).toEqual(dashboardWith('simple'));
  });

  test('keeps the old name for another dashboard that uses it', async ({ ha, page }) => {
    const borrower = { button_card_templates_from: urlPath, views: [{ cards: [button('shared', 'Far')] }] };
    const address = await ha.createDashboard(borrower, { title: 'Tablet' });
    await page.locator('hui-root').evaluate(async (root: any, panel) => {
      while (!root.hass.panels[panel]) await new Promise(requestAnimationFrame);
    }, address);
    const template = await openTemplate(page, 'shared');
    await expect(template).toContainText('Used only on other dashboards');
    await press(template, 'Rename');
    await template.locator('[data-field=name] input').fill('common');
    await press(template, 'Rename everywhere');
    await expect(toolsOf(page)).toContainText('that name stays too');
    await saveCard(page);
    expect((await saved(ha)).button_card_templates).toMatchObject({ common: {}, shared: { template: 'common' } });
  });

  test('exports a template, deletes it, and imports a file after a warning', async ({ ha, page }) => {
    const { child, plain, shared } = dashboardWith('plain').button_card_templates;
    const template = await openTemplate(page, 'shared');
    await press(template, 'Export');
    const [download] = await Promise.all([page.waitForEvent('download'), press(template, 'Download')]);
    const text = await template.locator('bobbin-text-to-copy textarea').inputValue();
    expect(parse(text)).toEqual({ button_card_templates: { shared } });
    await press(template, 'Delete');
    await press(template, /^Delete (template|anyway)$/);
    await expect(page.locator('bobbin-template-list li')).toHaveText([/child/, /plain/]);

    await press(toolsOf(page), 'Import');
    const form = page.locator('bobbin-template-import');
    await expect(form).toContainText('A template can run script.');
    await form.getByLabel('Paste the YAML here').fill('a: [');
    await press(form, 'Import');
    await expect(form).toContainText('not valid YAML');
    await expectAccessible(page);
    await form.locator('input[type=file]').setInputFiles(await download.path());
    await expect(form.getByLabel('Paste the YAML here')).toHaveValue(text);
    await form.getByLabel('Paste the YAML here').fill(text.replace('shared', 'plain'));
    await press(form, 'Import');
    await expect(toolsOf(page)).toContainText('that one is called "plain_2"');
    await saveCard(page);
    expect((await saved(ha)).button_card_templates).toEqual({ child, plain, plain_2: shared });
  });

  test("saves a card as a template that looks the same, also by the dialog's own Save", async ({ ha, page }) => {
    await dialogOf(page).locator('[data-section=content] #summary').click();
    await fieldOf(page, 'name').locator('input').fill('Fan');
    await press(toolsOf(page), 'Save as template');
    const form = page.locator('bobbin-template-save');
    await form.locator('[data-field=name] input').fill('mine');
    await form.getByText('Color (').click();
    await expectAccessible(page);
    await saveCard(page);

    const first = { type: 'custom:button-card', template: 'mine', variables: { color: OWN_DESIGN.color } };
    expect((await saved(ha)).views[0].cards[0]).toEqual(first);
    const card = page.locator('hui-view button-card').first();
    await expect(card.locator('#name')).toHaveText('Fan');
    await expect(card.locator('#icon')).toHaveCSS('color', OWN_DESIGN.color);
    await expect(card.locator('#card')).toHaveCSS('opacity', '0.9');
  });

  test('saves nothing if the same template was changed elsewhere meanwhile', async ({ ha, page }) => {
    await relabel(page, 'Mine');
    await ha.saveDashboard(urlPath, dashboardWith('plain', 'Theirs'));
    await dialogOf(page).locator('ha-button[slot=primaryAction]').click();
    await expect(
      page.getByText('Nothing was saved, because the template "plain" was changed elsewhere').first(),
    ).toBeVisible();
    expect(await saved(ha)).toEqual(dashboardWith('plain', 'Theirs'));
    await expect(previewOf(page).locator('#label')).toHaveText('Mine');
  });
});
