import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { parse } from 'yaml';
import type { HomeAssistantInstance } from '../../harness/ha/instance';
import { BLUE, countSubscriptions, GREEN } from '../styles/support';
import { expect, test } from '../support/fixtures';
import { goTo, sharePage } from '../support/shared-page';
import { whenStill } from '../support/stillness';
import { dialogOf, editedConfig, leave, savedView, styleCard, THEME_RED, viewsOf } from './stage';
import {
  addCondition,
  fieldOf,
  labelOf,
  openGroup,
  openStyle,
  pointAt,
  previewOf,
  sectionOf,
  setAnyColour,
  setColour,
  setNumber,
  whenChecked,
} from './support';

const TYPED = '/* mine */\nha-card{border-radius:3px;padding: 1px 2px}\n@media print { ha-card { color: red; } }';
const CARDS = {
  heat: { type: 'tile', entity: 'sensor.picker_heat' },
  typed: { type: 'tile', entity: 'sun.sun', card_mod: { class: 'wide', style: TYPED } },
  rows: { type: 'entities', entities: ['sun.sun', 'input_boolean.flag'] },
  overruled: {
    type: 'entity',
    entity: 'sun.sun',
    uix: {
      style: 'div.name:not(#a) { color: blue !important; } .name { color: red; }',
    },
  },
  lamp: { type: 'tile', entity: 'light.picker_lamp' },
};
const OTHERS = [
  { type: 'tile', entity: 'light.picker_other' },
  { type: 'entity', entity: 'light.picker_other' },
];

/** Inside its own elements: an open panel points to an id that is not there, and its code has faint colours. */
const FAULTS_OF_HOME_ASSISTANT =
  /^aria-valid-attr-value: .*ha-expansion-panel.*#summary$|^color-contrast: .*ha-code-editor/;

let dashboard: string;
let subscriptions: ReturnType<typeof countSubscriptions>;

const press = (page: Page, name: string) => sectionOf(page).getByRole('button', { name, exact: true }).click();
// The field for CSS has an Undo of its own.
const undo = (page: Page) => sectionOf(page).locator('.steps').getByRole('button', { name: 'Undo' }).click();
const savedCard = async (ha: HomeAssistantInstance, view: string) =>
  (await savedView(ha, dashboard, view)).sections[0].cards[0];

sharePage(async ({ ha, page, open }) => {
  await ha.setState('sensor.picker_heat', 25);
  await ha.setState('light.picker_lamp', 'on');
  await ha.setState('light.picker_other', 'off');
  await ha.callService('input_boolean.turn_off', { entity_id: 'input_boolean.flag' });
  subscriptions = countSubscriptions(page);
  const others = { path: 'others', cards: OTHERS, badges: [{ type: 'entity', entity: 'sun.sun' }] };
  dashboard = await open({ views: [...viewsOf(CARDS), others] }, { suffix: '/heat?edit=1' });
});

test('a tile’s icon turns red above a threshold, without asking the server @smoke', async ({ page, ha }) => {
  await styleCard(page, `/${dashboard}/heat`);
  await pointAt(page, previewOf(page).locator('ha-state-icon'));
  await expect(labelOf(page)).toHaveText('Icon');
  await addCondition(page, { above: 20 });
  await setColour(page, 'Red');
  await expect(previewOf(page).locator('ha-state-icon')).toHaveCSS('color', THEME_RED);
  await expect(sectionOf(page).locator('ha-alert')).toHaveCount(0);
  await setNumber(page, 'threshold', 22);
  await leave(page, 'Save');

  const reading = "states('sensor.picker_heat')";
  expect((await savedCard(ha, 'heat')).uix.style.replace(' !important', '').split('\n')).toEqual([
    'ha-tile-icon {',
    `  {% if is_number(${reading}) and ${reading} | float > 22 %}`,
    '    --tile-icon-color: var(--red-color);',
    '  {% endif %}',
    '}',
    '',
  ]);
  const icon = page.locator('hui-view ha-tile-icon ha-state-icon');
  for (const state of ['22', 'unavailable']) {
    await expect(icon).toHaveCSS('color', THEME_RED);
    await ha.setState('sensor.picker_heat', state);
    await expect(icon).not.toHaveCSS('color', THEME_RED);
    await ha.setState('sensor.picker_heat', 25);
  }
  expect(subscriptions.asked).toEqual([]);
});

test('typed CSS is read into the controls, kept to the byte, editable, and each change can be undone', async ({
  page,
}) => {
  await styleCard(page, `/${dashboard}/typed`);
  await press(page, 'Whole card');
  await openGroup(page, 'border');
  await openGroup(page, 'size');
  await openGroup(page, 'css');
  await expect(fieldOf(page, 'border-radius').locator('input')).toHaveValue('3');
  await expect(sectionOf(page).locator('.typed')).toContainText('1px 2px');
  await expect(sectionOf(page).locator('.cm-content')).toContainText('/* mine */');
  await expect(dialogOf(page).getByRole('button', { name: 'Save' })).toBeDisabled();

  await setNumber(page, 'border-radius', 9);
  await expect(previewOf(page).locator('ha-card')).toHaveCSS('border-radius', '9px');
  const rounder = TYPED.replace('3px', '9px');
  expect(await editedConfig(page)).toEqual({ ...CARDS.typed, card_mod: { class: 'wide', style: rounder } });

  await sectionOf(page).locator('.cm-content').fill('ha-card { top: 0;');
  await setAnyColour(page, '#008000', 'background');
  await expect(sectionOf(page).locator('ha-alert')).toContainText('Nothing was changed');
  await undo(page);
  await expect.poll(async () => (await editedConfig(page)).card_mod.style).toBe(rounder);
  await undo(page);
  await expect.poll(() => editedConfig(page)).toEqual(CARDS.typed);
  await expect(fieldOf(page, 'border-radius').locator('input')).toHaveValue('3');
  await leave(page, 'Cancel');
});

test('a row’s parts are reached by keyboard, keep their colour in another state, and come back from hiding', async ({
  page,
  ha,
}) => {
  await styleCard(page, `/${dashboard}/rows`);
  const row = previewOf(page).locator('hui-toggle-entity-row');
  await pointAt(page, row.locator('.info'));
  await expect(labelOf(page)).toHaveText('Name “Flag”');
  await page.keyboard.press('ArrowUp');
  await expect(labelOf(page)).toHaveText('Row “Flag”');
  await page.keyboard.press('ArrowDown');
  await expect(labelOf(page)).toHaveText('Icon in Row “Flag”');
  await setAnyColour(page, '#008000');
  await ha.callService('input_boolean.turn_on', { entity_id: 'input_boolean.flag' });
  await expect(row.locator('ha-switch')).toHaveJSProperty('checked', true);
  await expect(row.locator('ha-state-icon')).toHaveCSS('color', GREEN);

  await openGroup(page, 'effects');
  await fieldOf(page, 'display').locator('ha-switch').click();
  await expect(row.locator('ha-state-icon')).toBeHidden();
  await whenChecked(page);
  await pointAt(page, row.locator('ha-switch'));
  await press(page, 'Icon in Row “Flag” (hidden)');
  await openGroup(page, 'effects');
  await fieldOf(page, 'display').locator('ha-switch').click();
  await expect(row.locator('ha-state-icon')).toBeVisible();
  const { entities, uix } = await editedConfig(page);
  expect([uix, entities[0], Object.keys(entities[1])]).toEqual([undefined, 'sun.sun', ['entity', 'uix']]);
  expect((await ha.getState('input_boolean.flag'))?.state, 'pointing at a switch does not work it').toBe('on');
  await leave(page, 'Cancel');
});

test('it says when a change does nothing, and the code editor follows', async ({ page }) => {
  await styleCard(page, `/${dashboard}/overruled`);
  await dialogOf(page).getByRole('button', { name: 'Show code editor' }).click();
  await pointAt(page, previewOf(page).locator('.value'));
  await openGroup(page, 'border');
  await setAnyColour(page, '#008000', 'border-color');
  await expect(sectionOf(page).locator('ha-alert')).toContainText('does nothing until the border has a width');
  await expect(dialogOf(page).locator('ha-yaml-editor')).toContainText('#008000');
  await setNumber(page, 'border-width', 2);
  await expect(previewOf(page).locator('.value')).toHaveCSS('border', `2px solid ${GREEN}`);
  await expect(sectionOf(page).locator('ha-alert')).toHaveCount(0);

  await pointAt(page, previewOf(page).locator('.name'));
  await setAnyColour(page, '#008000');
  await expect(sectionOf(page).locator('ha-alert')).toContainText('overrules it');
  await expect(previewOf(page).locator('.name')).toHaveCSS('color', BLUE);
  await leave(page, 'Cancel');
});

test('a view’s badge has the section too', async ({ page, ha }) => {
  await goTo(page, `/${dashboard}/others`);
  await page.locator('hui-badge-edit-mode').click();
  await openStyle(page);
  await pointAt(page, previewOf(page).locator('ha-state-icon'));
  await setAnyColour(page, '#008000');
  await leave(page, 'Save');
  await expect(page.locator('hui-view hui-badge ha-state-icon')).toHaveCSS('color', GREEN);
  expect((await savedView(ha, dashboard, 'others')).badges[0]).toHaveProperty('uix.style');
});

test('the section passes axe, and its copy for a theme styles each tile by its own entity', async ({ page, ha }) => {
  await styleCard(page, `/${dashboard}/lamp`);
  await pointAt(page, previewOf(page).locator('span.primary'));
  await press(page, 'Outer part');
  await press(page, 'Inner part');
  await addCondition(page, { is: 'On' });
  await setColour(page, 'Red');
  await press(page, 'Copy for a theme');
  const copied = await sectionOf(page).locator('pre').textContent();

  for (const group of ['text', 'size', 'border', 'effects', 'css']) await openGroup(page, group);
  const inDialog = (tag: string) => ({ fromShadowDom: ['home-assistant', 'hui-dialog-edit-card', tag] });
  const axe = new AxeBuilder({ page })
    .include(inDialog('bobbin-style-picker'))
    .include(inDialog('bobbin-style-pointer'));
  await expect(sectionOf(page).getByRole('textbox', { name: 'CSS', exact: true })).toBeVisible();
  await whenStill(page);
  const { violations } = await axe.analyze();
  const found = violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
  expect(found.filter((each) => !FAULTS_OF_HOME_ASSISTANT.test(each))).toEqual([]);
  await leave(page, 'Cancel');

  await goTo(page, `/${dashboard}/others`);
  await ha.setThemes({ mine: { 'uix-theme': 'mine', ...parse(copied!) } }, 'mine');
  try {
    const name = page.locator('hui-view hui-masonry-view hui-tile-card span.primary');
    await ha.setState('light.picker_other', 'on');
    await expect(name).toHaveCSS('color', THEME_RED);
    await expect(page.locator('hui-view hui-entity-card .name')).not.toHaveCSS('color', THEME_RED);
    await ha.setState('light.picker_other', 'off');
    await expect(name).not.toHaveCSS('color', THEME_RED);
    expect(subscriptions.asked).toEqual([]);
  } finally {
    await ha.setThemes({});
  }
});
