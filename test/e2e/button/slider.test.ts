import type { Page } from '@playwright/test';
import type { HomeAssistantInstance } from '../../harness/ha/instance';
import { expect, PHONE, test } from '../support/fixtures';
import { sharePage } from '../support/shared-page';
import { button, clearNotes, expectNotes, fingerOn, holdCircle, markCards, note, partOf, pointIn } from './support';

const slider = (entity: string, rest = {}) =>
  button(entity, { entity, slider: { step: 10 }, styles: { card: [{ height: '100px' }] }, ...rest });
const LIGHT = 'light.ceiling_lights';
const LEVEL = 'input_number.level';

const expectValue = (ha: HomeAssistantInstance, entity: string, attribute: string | undefined, value: number) =>
  expect
    .poll(async () => {
      const { state, attributes } = (await ha.getState(entity))!;
      return Number(attribute ? attributes[attribute] : state);
    })
    .toBe(value);

async function drag(page: Page, id: string, share: number): Promise<void> {
  await partOf(page, id).hover();
  await page.mouse.down();
  const { x, y } = await pointIn(partOf(page, id), share);
  await page.mouse.move(x, y, { steps: 8 });
  await page.mouse.up();
}

test.describe('with a mouse and keys, a slider', () => {
  const lightOf = (page: Page) => page.getByRole('slider', { name: 'Ceiling Lights' });

  sharePage(async ({ ha, open, page }) => {
    await ha.callService('light.turn_on', { entity_id: LIGHT, brightness: 51 });
    await markCards(page);
    await open([
      slider(LIGHT, { tap_action: note('tap') }),
      slider('fan.living_room_fan', { slider: true }),
      slider('media_player.living_room'),
    ]);
  });

  test('tells screen readers its level', async ({ page }) => {
    await expect(lightOf(page)).toHaveAttribute('aria-valuetext', '20%');
  });

  test("sets a light's brightness where it is dragged, and fills up to there", async ({ ha, page }) => {
    await drag(page, LIGHT, 0.8);
    await expectValue(ha, LIGHT, 'brightness', 204);
    const filled = (fill: HTMLElement) => fill.offsetWidth / fill.parentElement!.clientWidth;
    expect(await partOf(page, LIGHT, '#slider-fill').evaluate(filled)).toBeCloseTo(0.8, 1);
  });

  test('goes down a step at each arrow key', async ({ ha, page }) => {
    await drag(page, LIGHT, 0.8);
    await expectValue(ha, LIGHT, 'brightness', 204);
    await lightOf(page).press('ArrowLeft');
    await lightOf(page).press('ArrowLeft');
    await expectValue(ha, LIGHT, 'brightness', 153);
  });

  test('takes a click for a tap, and no drag', async ({ page }) => {
    await drag(page, LIGHT, 0.3);
    await lightOf(page).click();
    await expectNotes(page, ['tap']);
  });

  test("sets a fan to one of the fan's own speeds", async ({ ha, page }) => {
    await drag(page, 'fan.living_room_fan', 0.7);
    await expectValue(ha, 'fan.living_room_fan', 'percentage', 66);
  });

  test("sets a player's volume", async ({ ha, page }) => {
    await drag(page, 'media_player.living_room', 0.3);
    await expectValue(ha, 'media_player.living_room', 'volume_level', 0.3);
  });
});

test.describe('under a finger, a slider', () => {
  const tall = (height: string) => button(height, { name: 'Room', styles: { card: [{ height }] } });

  sharePage(
    async ({ ha, open, page }) => {
      await ha.callService('input_number.set_value', { entity_id: LEVEL, value: 0 });
      await markCards(page);
      await open([
        tall('200px'),
        slider(LEVEL, { tap_action: note('tap'), hold_action: note('hold') }),
        tall('2000px'),
      ]);
    },
    { pageOptions: PHONE },
  );

  test.beforeEach(({ page }) => clearNotes(page));

  test('follows a drag, which is no tap or hold', async ({ ha, page }) => {
    const card = partOf(page, LEVEL);
    const finger = await fingerOn(page);

    const [from, to] = [await pointIn(card, 0.2), await pointIn(card, 0.7)];
    await finger.down(from);
    await finger.moveBy(to.x - from.x, 0, 6);
    await finger.up();
    await expectValue(ha, LEVEL, undefined, 70);
    await expect(card).toHaveAttribute('aria-valuenow', '70');
    await expectNotes(page, []);
  });

  test('still takes a hold', async ({ page }) => {
    const finger = await fingerOn(page);
    await finger.down(await pointIn(partOf(page, LEVEL), 0.2));
    await expect(holdCircle(page)).toBeVisible();
    await finger.up();
    await expectNotes(page, ['hold']);
  });

  test('lets the page scroll, and keeps its level', async ({ ha, page }) => {
    await ha.callService('input_number.set_value', { entity_id: LEVEL, value: 70 });
    const card = partOf(page, LEVEL);
    const finger = await fingerOn(page);
    await expect(card).toHaveAttribute('aria-valuenow', '70');
    await finger.down(await pointIn(card, 0.2));
    await finger.moveBy(0, -120, 6);
    await finger.up();
    await expect.poll(() => page.evaluate('scrollY')).toBeGreaterThan(50);
    await expectNotes(page, []);
    await expect(card).toHaveAttribute('aria-valuenow', '70');
  });
});
