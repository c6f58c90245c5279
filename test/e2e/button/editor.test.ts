import type { Locator, Page } from '@playwright/test';
import type { HomeAssistantInstance } from '../../harness/ha/instance';
import { expandEverything, openButtonEditor } from '../support/editor';
import { expect, PHONE, test } from '../support/fixtures';
import { sharePage } from '../support/shared-page';

const button_card_templates = {
  room: {
    name: 'Some room',
    show_state: true,
    variables: { limit: 20, caption: 'Hello' },
    label: '[[[ return variables.caption ]]]',
    show_label: true,
    styles: { card: [{ height: '120px' }] },
  },
  loud: { styles: { name: [{ 'font-weight': 'bold' }] } },
};

const untouched = {
  pack_data: { list: [1, 'two'], empty: null },
  uix: { style: 'ha-card { opacity: 0.9 }' },
  show_units: 'false',
  hold_action: {
    action: 'call-service',
    service: 'light.turn_on',
    service_data: { entity_id: 'entity', brightness: '[[[ return 5 ]]]' },
    repeat: '1s',
  },
  double_tap_action: '[[[ return { action: "none" } ]]]',
  icon_tap_action: { action: 'multi-actions', actions: [{ delay: '1s' }] },
};
const card = { type: 'custom:button-card', template: 'room', entity: 'light.bed_light', ...untouched };
const dashboard = { button_card_templates, views: [{ cards: [card] }] };

const field = (editor: Locator, path: string) => editor.locator(`[data-path="${path}"]`);
const header = (editor: Locator, id: string) => editor.locator(`[data-section="${id}"] #summary`).last();

async function choose(page: Page, within: Locator, option: string): Promise<void> {
  await within.locator('ha-select, ha-picker-field, ha-button, ha-assist-chip').first().click();
  const item = await page
    .locator('ha-dropdown-item, ha-combo-box-item')
    .filter({ hasText: new RegExp(`^\\s*${option}\\s*$`), visible: true })
    .last()
    .elementHandle();
  await item!.click();
  // The list hands the focus back as it closes.
  await item!.waitForElementState('hidden');
}

async function save(page: Page, ha: HomeAssistantInstance, urlPath: string) {
  await page.locator('hui-dialog-edit-card').locator('ha-button[slot=primaryAction]').click();
  await expect(page.locator('button-card-editor')).toHaveCount(0);
  return (await ha.ws<any>({ type: 'lovelace/config', url_path: urlPath })).views[0].cards[0];
}

interface Edit {
  name: string;
  make: (editor: Locator, page: Page) => Promise<void>;
  /** All that it changes in the config. */
  writes: object;
}

const EDITS: Edit[] = [
  {
    name: "a template's variable, which the preview shows",
    async make(editor, page) {
      await field(editor, 'variables.caption').locator('input').fill('Goodnight');
      await expect(page.locator('hui-dialog-edit-card button-card #label')).toHaveText('Goodnight');
    },
    writes: { variables: { caption: 'Goodnight' } },
  },
  {
    name: "a script from a field's code editor, which the preview runs",
    async make(editor, page) {
      await field(editor, 'name').getByRole('button', { name: 'code editor' }).click();
      await field(editor, 'name').locator('.cm-content').click();
      await page.keyboard.insertText('[[[ return entity.entity_id ]]]');
      await expect(page.locator('hui-dialog-edit-card button-card #name')).toHaveText('light.bed_light');
    },
    writes: { name: '[[[ return entity.entity_id ]]]' },
  },
  {
    name: 'a second template',
    make: (editor, page) => choose(page, field(editor, 'template'), 'loud'),
    writes: { template: ['room', 'loud'] },
  },
  {
    name: 'a layout',
    make: (editor, page) => choose(page, field(editor, 'layout'), 'Icon beside the name'),
    writes: { layout: 'icon_name' },
  },
  {
    name: "a theme's colour",
    make: (editor, page) => choose(page, field(editor, 'color'), 'Red'),
    writes: { color: 'var(--red-color)' },
  },
  {
    name: 'an inherited style and a new one',
    async make(editor) {
      await field(editor, 'styles.card.height').locator('input').fill('90px');
      await field(editor, 'styles.new').locator('input').last().fill('padding');
      await field(editor, 'styles.new').getByRole('button', { name: 'Add style' }).click();
      await field(editor, 'styles.card.padding').locator('input').fill('2px');
    },
    writes: { styles: { card: [{ height: '90px' }, { padding: '2px' }] } },
  },
  {
    name: 'a state entry',
    async make(editor) {
      await editor.getByText('Add a state').click();
      await field(editor, 'state.0.value').locator('input').fill('unavailable');
      await field(editor, 'state.0.name').locator('input').fill('Gone');
    },
    writes: { state: [{ value: 'unavailable', name: 'Gone' }] },
  },
  {
    name: 'an action',
    async make(editor, page) {
      await choose(page, field(editor, 'tap_action'), 'Show a message');
      await field(editor, 'tap_action.toast.message').locator('input').fill('Tapped');
    },
    writes: { tap_action: { action: 'toast', toast: { message: 'Tapped' } } },
  },
];

test.describe('the editor @smoke', () => {
  let urlPath: string;
  let editor: Locator;
  /** Each config that the editor has handed to its dialog. */
  const changes = (page: Page) => page.evaluate<object[]>('window.changes');
  const latest = async (page: Page) => (await changes(page)).at(-1) ?? card;

  sharePage(
    async ({ open, page }) => {
      urlPath = await open(dashboard, { suffix: '/0?edit=1' });
      editor = await openButtonEditor(page);
      await editor.evaluate((element) => {
        const { changes } = Object.assign(window, { changes: new Array<object>() });
        element.addEventListener('config-changed', (event: any) => changes.push(event.detail.config));
      });
      await expandEverything(editor);
    },
    { mayWarn: true },
  );

  test('shows what is inherited and what is written, and changes nothing by showing it', async ({ page }) => {
    await expect(field(editor, 'name').locator('input')).toHaveAttribute('placeholder', 'Some room');
    await expect(field(editor, 'name').locator('input')).toHaveValue('');
    await expect(field(editor, 'show_state').locator('ha-switch')).toHaveJSProperty('checked', true);
    await expect(field(editor, 'hold_action').locator('ha-service-control')).toBeVisible();
    await expect(field(editor, 'hold_action.repeat').locator('.cm-content')).toHaveText('1s');
    await expect(field(editor, 'double_tap_action').locator('.cm-content')).toContainText('return');
    expect(await changes(page)).toEqual([]);
  });

  for (const { name, make, writes } of EDITS) {
    test(`writes ${name}`, async ({ page }) => {
      const before = await latest(page);
      await make(editor, page);
      await expect.poll(() => latest(page)).toEqual({ ...before, ...writes });
    });
  }

  test('saves what was changed, and keeps all else', async ({ ha, page }) => {
    const before = await latest(page);
    await field(editor, 'size').locator('input').fill('25%');
    await expect.poll(() => latest(page)).toMatchObject({ size: '25%' });
    expect(await save(page, ha, urlPath)).toEqual({ ...before, ...untouched, size: '25%' });
  });
});

test('the editor works by touch and by keyboard on a phone, in the language of the user', async ({
  ha,
  newPage,
  open,
}) => {
  const page = await newPage({ ...PHONE, colorScheme: 'dark', locale: 'nl' });
  const urlPath = await open(dashboard, { page, suffix: '/0?edit=1' });
  const editor = await openButtonEditor(page);
  await header(editor, 'content').tap();
  await expect(field(editor, 'name')).toContainText('Naam');
  await field(editor, 'show_state').locator('ha-switch').tap();
  await header(editor, 'layout').focus();
  await page.keyboard.press('Enter');
  await expect(field(editor, 'size').locator('input')).toBeVisible();
  await field(editor, 'size').locator('input').focus();
  await page.keyboard.type('25%');
  const overflow = (panel: Element) => panel.querySelector('.fields')!.clientHeight - panel.clientHeight;
  await expect.poll(() => editor.locator('[data-section=content]').evaluate(overflow)).toBeLessThan(0);
  await page.screenshot({ path: test.info().outputPath('phone.png') });

  expect(await save(page, ha, urlPath)).toEqual({ ...card, show_state: false, size: '25%' });
});
