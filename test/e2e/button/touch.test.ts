import { expect, PHONE, test } from '../support/fixtures';
import { sharePage } from '../support/shared-page';
import { button, clearNotes, expectNotes, fingerOn, holdCircle, markCards, note, partOf, pointIn } from './support';

const SQUARE =
  "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 9 9'%3E%3Crect width='9' height='9'/%3E%3C/svg%3E";

const high = (pixels: number) => ({ card: [{ height: `${pixels}px` }] });
const inner = button('inner', { name: 'Inner', tap_action: note('inner'), styles: high(50) });
const cards = [
  button('picture', {
    show_entity_picture: true,
    entity_picture: SQUARE,
    size: '80px',
    tap_action: note('tap'),
    hold_action: note('hold'),
    styles: high(120),
  }),
  button('outer', {
    name: 'Outer',
    tap_action: note('outer'),
    custom_fields: { inner: { card: inner, do_not_eval: true } },
    styles: high(120),
  }),
  button('momentary', {
    name: 'Momentary',
    press_action: note('press'),
    release_action: note('release'),
    styles: high(200),
  }),
  button('tall', { name: 'Tall', tap_action: note('tall'), styles: high(2000) }),
];

sharePage(
  async ({ open, page }) => {
    await markCards(page);
    await open(cards);
  },
  { pageOptions: PHONE },
);

test.beforeEach(({ page }) => clearNotes(page));

test('a hold on a picture survives a drift', async ({ page }) => {
  const finger = await fingerOn(page);
  await finger.down(await pointIn(partOf(page, 'picture', 'img')));
  await finger.moveBy(2, 2);
  await expect(holdCircle(page)).toBeVisible();
  await finger.moveBy(-2, 1);
  await finger.up();
  await expectNotes(page, ['hold']);
});

test('a touch on a nested button fires that one, once', async ({ page }) => {
  await partOf(page, 'inner').tap();
  await partOf(page, 'outer', '#name').tap();
  await expectNotes(page, ['inner', 'outer']);
});

test('a touch makes one press and one release', async ({ page }) => {
  await partOf(page, 'momentary').tap();
  await partOf(page, 'momentary').press('Enter');
  await expectNotes(page, ['press', 'release', 'press', 'release']);
});

test('a press that turns into a scroll gets its release', async ({ page }) => {
  const finger = await fingerOn(page);
  await finger.down(await pointIn(partOf(page, 'momentary')));
  await finger.moveBy(0, -120, 6);
  await expect.poll(() => page.evaluate('scrollY')).toBeGreaterThan(50);
  await finger.up();
  await expectNotes(page, ['press', 'release']);
});

test('a scroll is no tap', async ({ page }) => {
  const finger = await fingerOn(page);
  await finger.down({ x: 195, y: 800 });
  await finger.moveBy(0, -60, 6);
  await finger.up();
  await partOf(page, 'momentary').press('Enter');
  await expectNotes(page, ['press', 'release']);
});
