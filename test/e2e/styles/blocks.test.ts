import { expect, test } from '../support/fixtures';
import { sharePage } from '../support/shared-page';
import { BLUE, expectMark, GREEN, PICTURE, RED, tile } from './support';

const mark = (value: string, selector = ':host') => ({ uix: { style: `${selector} { --mark: ${value}; }` } });

const whenFlagged = [{ condition: 'state', entity: 'input_boolean.flag', state: 'on' }];
const cards = [
  { type: 'heading', heading: 'Hall', badges: [{ type: 'entity', entity: 'sun.sun', ...mark('heading') }] },
  tile('sun.sun', {
    uix: { class: 'wide tall', style: ':host { --mark: {{ config.entity }}; }' },
    card_mod: { class: 'unused' },
  }),
  { type: 'button', entity: 'switch.ac', card_mod: { class: ['older'], style: ':host { --mark: card-mod; }' } },
  { type: 'markdown', content: 'Hello', style: ':host { --mark: bare; }' },
  {
    type: 'entities',
    entities: [
      { entity: 'switch.ac', style: ':host { --mark: bare row; }' },
      { type: 'conditional', conditions: whenFlagged, row: { entity: 'input_number.level', ...mark('inner row') } },
    ],
  },
  {
    type: 'glance',
    entities: [{ entity: 'sun.sun', uix: { style: '.name { color: red; }' } }, 'input_boolean.flag'],
  },
  {
    type: 'picture-elements',
    image: PICTURE,
    elements: [
      { type: 'state-icon', entity: 'sun.sun', style: { top: '50%', left: '50%' }, ...mark('element') },
      {
        type: 'conditional',
        conditions: whenFlagged,
        elements: [{ type: 'state-label', entity: 'sun.sun', ...mark('label') }],
      },
    ],
  },
  {
    type: 'conditional',
    conditions: whenFlagged,
    card: { type: 'entity', entity: 'sun.sun', ...mark('inner card') },
  },
  {
    type: 'custom:mod-card',
    card: { type: 'gauge', entity: 'input_number.level', ...mark('wrapped', 'ha-card') },
    style: 'ha-card { color: blue; }',
  },
  { type: 'map', entities: [{ entity: 'device_tracker.bicycle', ...mark('{{ marker.entityId }}') }] },
];
const section = {
  type: 'grid',
  cards,
  background: { color: 'blue', ...mark('background') },
  uix: { style: ':host { --section: own; --uix-section-background-color: green; }' },
};
const suggested = {
  strategy: { type: 'custom:lamps', uix: { tile: mark('strategy').uix } },
};
const badges = [{ type: 'entity', entity: 'sun.sun', ...mark('badge') }];

const STRATEGY = `customElements.whenDefined('home-assistant').then(() =>
  customElements.define('ll-strategy-section-lamps', class extends HTMLElement {
    static generate = () => ({ type: 'grid', cards: [{ type: 'tile', entity: 'light.bed_light' }] });
  }))`;

/** What is styled, its element, and the mark that it gets. */
const TARGETS = [
  [
    'a card, with the classes of uix and not those of card_mod',
    'hui-tile-card.wide.tall.type-tile:not(.unused)',
    'sun.sun',
  ],
  ['a card under the name card_mod', 'hui-button-card.older', 'card-mod'],
  ['a card as a bare style', 'hui-markdown-card', 'bare'],
  ['a row as a bare style', 'hui-toggle-entity-row.type-entity', 'bare row'],
  ['a badge', 'hui-entity-badge', 'badge'],
  ["a heading's badge", 'hui-entity-heading-badge', 'heading'],
  ["a picture's element", 'hui-state-icon-element.type-state-icon', 'element'],
  ["a section's background", 'hui-section-background', 'background'],
  ["a map's marker", 'ha-entity-marker', 'device_tracker.bicycle'],
  ['a card without a wrapper, through its ha-card', 'hui-gauge-card ha-card.type-gauge', 'wrapped'],
];

const CONDITIONAL_TARGETS = [
  ['a row', 'hui-input-number-entity-row', 'inner row'],
  ["a picture's element", 'hui-state-label-element', 'label'],
  ['a card', 'hui-entity-card', 'inner card'],
];

test.describe('a block @smoke', () => {
  sharePage(async ({ page, open, ha }) => {
    await ha.callService('input_boolean.turn_off', { entity_id: 'input_boolean.flag' });
    await ha.setState('device_tracker.bicycle', 'away', { latitude: 52.37, longitude: 4.89 });
    await page.addInitScript(STRATEGY);
    await open({ views: [{ type: 'sections', badges, sections: [section, suggested] }] });
  });

  for (const [what, selector, value] of TARGETS) {
    test(`styles ${what}`, ({ page }) => expectMark(page.locator(selector), value));
  }

  test('styles a section, and colours its background with a variable', async ({ page }) => {
    await expectMark(page.locator('hui-grid-section'), 'own', '--section');
    await expect(page.locator('hui-section-background')).toHaveCSS('background-color', GREEN);
  });

  test("styles the cards of a section's strategy", async ({ page }) => {
    await expectMark(page.locator('hui-section').last().locator('hui-tile-card'), 'strategy');
  });

  test('styles mod-card, which has no frame', async ({ page }) => {
    await expect(page.locator('mod-card > ha-card').first()).toHaveCSS('color', BLUE);
    await expect(page.locator('mod-card > ha-card').first()).toHaveCSS('border-top-style', 'none');
  });

  test('styles one entity of a glance card, which goes on updating', async ({ page, ha }) => {
    const names = page.locator('hui-glance-card .name');
    await expect(page.locator('hui-glance-card div.entity').first().locator('.name')).toHaveCSS('color', RED);
    await expect(page.locator('hui-glance-card div.entity').last().locator('.name')).not.toHaveCSS('color', RED);
    await ha.callService('input_boolean.turn_on', { entity_id: 'input_boolean.flag' });
    await expect(page.locator('hui-glance-card div.entity').last()).toContainText('On');
    await expect(names).toHaveCount(2);
  });

  for (const [what, selector, value] of CONDITIONAL_TARGETS) {
    test(`styles ${what} that a condition brings in`, async ({ page, ha }) => {
      await ha.callService('input_boolean.turn_on', { entity_id: 'input_boolean.flag' });
      await expectMark(page.locator(selector), value);
    });
  }

  test('in a new config restyles, and leaves no class behind', async ({ page }) => {
    await expectMark(page.locator('hui-gauge-card ha-card'), 'wrapped');
    for (const [selector, config] of [
      ['hui-tile-card.wide', tile('sun.sun')],
      ['hui-toggle-entity-row', { entity: 'switch.ac' }],
      ['hui-gauge-card', { type: 'gauge', entity: 'input_number.level' }],
    ] as const) {
      await page
        .locator(selector)
        .evaluate((element: any, config) => element.setConfig(config), { ...config, ...mark('renewed') });
    }
    await expectMark(page.locator('hui-tile-card').first(), 'renewed');
    await expectMark(page.locator('hui-toggle-entity-row'), 'renewed');
    await expectMark(page.locator('hui-gauge-card'), 'renewed');
    await expect(page.locator('.wide')).toHaveCount(0);
  });
});
