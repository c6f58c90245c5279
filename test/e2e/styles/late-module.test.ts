// All that was drawn before the module came is styled.
import { historyIsClear } from '../browser/calls';
import { expect, navigate, test } from '../support/fixtures';
import { sharePage } from '../support/shared-page';
import { expectMark, fire, PICTURE, tile } from './support';

const conditions = [{ condition: 'state', entity: 'input_boolean.flag', state: 'on' }];
const cards = [
  tile('sun.sun'),
  { type: 'entities', entities: ['switch.ac'] },
  { type: 'glance', entities: ['sun.sun'] },
  { type: 'picture-elements', image: PICTURE, elements: [{ type: 'state-icon', entity: 'sun.sun' }] },
  { type: 'conditional', conditions, card: { type: 'entity', entity: 'sun.sun' } },
];
const targets = {
  card: 'hui-tile-card',
  row: 'hui-toggle-entity-row',
  glance: 'hui-glance-card div.entity',
  element: 'hui-state-icon-element',
  badge: 'hui-entity-badge',
  root: 'hui-root',
  sidebar: 'ha-sidebar',
  'more-info': 'ha-more-info-dialog',
};
const theme = Object.fromEntries(Object.keys(targets).map((type) => [`uix-${type}`, `:host { --${type}: styled; }`]));
const views = [{ cards: [{ type: 'button', entity: 'sun.sun' }] }, { cards, badges: ['sun.sun'] }];

let path: string;

sharePage(async ({ page, open, ha }) => {
  await ha.callService('input_boolean.turn_off', { entity_id: 'input_boolean.flag' });
  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.route('**/bobbin.js*', (route) => held.then(() => route.continue()));
  path = await open({ views }, { theme });
  await page.locator('hui-button-card').waitFor();
  await navigate(page, `/${path}/1`);
  await page.locator('hui-tile-card').waitFor();
  await fire(page, 'hass-more-info', { entityId: 'sun.sun' });
  for (const selector of Object.values(targets)) await page.locator(selector).first().waitFor({ state: 'attached' });
  expect(await page.evaluate('window.bobbin')).toBeUndefined();
  release();
});

for (const [type, selector] of Object.entries(targets)) {
  test(`uix-${type} reaches what was drawn before the module came`, async ({ page }) => {
    await expectMark(page.locator(selector), 'styled', `--${type}`);
  });
}

test('a card that a condition held back is styled when it shows', async ({ page, ha }) => {
  await expectMark(page.locator(targets.card), 'styled', '--card');
  await ha.callService('input_boolean.turn_on', { entity_id: 'input_boolean.flag' });
  await expectMark(page.locator('hui-entity-card'), 'styled', '--card');
});

test('a view that was out of sight is styled when it comes back', async ({ page }) => {
  await expectMark(page.locator(targets.card), 'styled', '--card');
  await page.keyboard.press('Escape');
  await expect(page.locator('ha-adaptive-dialog')).toHaveCount(0);
  await historyIsClear(page);
  await navigate(page, `/${path}/0`);
  await expectMark(page.locator('hui-button-card'), 'styled', '--card');
});
