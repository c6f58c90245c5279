import { expect, test } from '../support/fixtures';
import { sharePage } from '../support/shared-page';
import { button, cardOf, clearNotes, expectNotes, gridView, holdCircle, markCards, note, partOf } from './support';

const FLAG = 'input_boolean.flag';

const cards = [
  button('flag', { entity: FLAG }),
  button('all', {
    name: 'All',
    icon: 'mdi:star',
    tap_action: note('tap'),
    hold_action: note('hold'),
    icon_tap_action: note('icon'),
  }),
  button('double', { name: 'Double', double_tap_action: note('double') }),
  button('repeat', { name: 'Repeat', hold_action: { ...note('again'), repeat: 20, repeat_limit: 3 } }),
  button('inert', { name: 'Inert' }),
];

sharePage(async ({ ha, open, page }) => {
  await ha.callService('input_boolean.turn_off', { entity_id: FLAG });
  await markCards(page);
  await open({ views: [gridView(cards)] });
});

test.beforeEach(({ page }) => clearNotes(page));

test('Enter and Space toggle a card, which tells screen readers whether it is pressed', async ({ page }) => {
  const flag = page.getByRole('button', { name: 'Flag', pressed: false });
  await flag.press('Enter');
  await expect(partOf(page, 'flag')).toHaveAttribute('aria-pressed', 'true');
  await page.keyboard.press('Space');
  await expect(flag).toHaveCSS('outline-style', 'solid');
});

test('Tab reaches an icon with an action and then its card, each by its name', async ({ page }) => {
  await partOf(page, 'flag').focus();
  for (const name of ['All: javascript', 'All']) {
    await page.keyboard.press('Tab');
    await expect(page.getByRole('button', { name, exact: true })).toBeFocused();
    await page.keyboard.press('Enter');
  }
  await expectNotes(page, ['icon', 'tap']);
});

test('Shift and Enter make a hold', async ({ page }) => {
  await partOf(page, 'all').press('Shift+Enter');
  await expectNotes(page, ['hold']);
});

test('a card without actions is no button to screen readers', async ({ page }) => {
  await expect(partOf(page, 'inert', '#name')).toHaveText('Inert');
  await expect(cardOf(page, 'inert').getByRole('button')).toHaveCount(0);
});

test('a mouse that stays down shows a circle, and makes a hold and no tap', async ({ page }) => {
  await partOf(page, 'all', '#name').hover();
  await page.mouse.down();
  await expect(holdCircle(page)).toBeVisible();
  await page.mouse.up();
  await partOf(page, 'all', '#icon').click();
  await expectNotes(page, ['hold', 'icon']);
});

test('two clicks make a double tap', async ({ page }) => {
  // Both clicks in one task, however busy the machine is.
  await partOf(page, 'double').evaluate((card: HTMLElement) => {
    card.click();
    card.click();
  });
  await expectNotes(page, ['double']);
});

test('a hold repeats up to its limit', async ({ page }) => {
  await partOf(page, 'repeat').hover();
  await page.mouse.down();
  await expectNotes(page, ['again', 'again', 'again']);
  await page.mouse.up();
});
