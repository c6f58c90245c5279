import { expect, PHONE, test } from '../support/fixtures';
import { button, expectNotes, fingerOn, holdCircle, markCards, note, partOf, pointIn } from './support';

test.use({ pageOptions: PHONE });

const SQUARE =
  "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 9 9'%3E%3Crect width='9' height='9'/%3E%3C/svg%3E";

test('gestures are right under a real finger', async ({ open, page }) => {
  const high = (pixels: number) => ({ card: [{ height: `${pixels}px` }] });
  const inner = button('inner', { name: 'Inner', tap_action: note('inner'), styles: high(50) });
  await markCards(page);
  await open([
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
  ]);
  const finger = await fingerOn(page);

  await test.step('a hold on a picture survives a drift', async () => {
    await finger.down(await pointIn(partOf(page, 'picture', 'img')));
    await finger.moveBy(2, 2);
    await expect(holdCircle(page)).toBeVisible();
    await finger.moveBy(-2, 1);
    await finger.up();
    await expectNotes(page, ['hold']);
  });

  await test.step('a touch on a nested button fires that one, once', async () => {
    await partOf(page, 'inner').tap();
    await partOf(page, 'outer', '#name').tap();
    await expectNotes(page, ['hold', 'inner', 'outer']);
  });

  await test.step('a press that turns into a scroll gets its release, and a scroll is no tap', async () => {
    await page.evaluate('notes.length = 0');
    await partOf(page, 'momentary').tap();
    await finger.down(await pointIn(partOf(page, 'momentary')));
    await finger.moveBy(0, -120, 6);
    await expect.poll(() => page.evaluate('scrollY')).toBeGreaterThan(50);
    await finger.up();
    await finger.down({ x: 195, y: 800 });
    await finger.moveBy(0, -60, 6);
    await finger.up();
    await partOf(page, 'momentary').press('Enter');
    await expectNotes(page, Array(3).fill(['press', 'release']).flat());
  });
});
