import type { HomeAssistantInstance } from '../../harness/ha/instance';
import { expect, PHONE, test } from '../support/fixtures';
import { button, expectNotes, fingerOn, holdCircle, markCards, note, partOf, pointIn } from './support';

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

test('a slider follows the mouse and the keys, and still takes a tap', async ({ ha, open, page }) => {
  await ha.callService('light.turn_on', { entity_id: LIGHT, brightness: 51 });
  await markCards(page);
  await open([
    slider(LIGHT, { tap_action: note('tap') }),
    slider('fan.living_room_fan', { slider: true }),
    slider('media_player.living_room'),
  ]);
  const drag = async (id: string, share: number) => {
    await partOf(page, id).hover();
    await page.mouse.down();
    const { x, y } = await pointIn(partOf(page, id), share);
    await page.mouse.move(x, y, { steps: 8 });
    await page.mouse.up();
  };

  const light = page.getByRole('slider', { name: 'Ceiling Lights' });
  await expect(light).toHaveAttribute('aria-valuetext', '20%');
  await drag(LIGHT, 0.8);
  await expectValue(ha, LIGHT, 'brightness', 204);
  const filled = (fill: HTMLElement) => fill.offsetWidth / fill.parentElement!.clientWidth;
  expect(await partOf(page, LIGHT, '#slider-fill').evaluate(filled)).toBeCloseTo(0.8, 1);
  await light.press('ArrowLeft');
  await light.press('ArrowLeft');
  await expectValue(ha, LIGHT, 'brightness', 153);
  await light.click();
  await expectNotes(page, ['tap']);

  await drag('fan.living_room_fan', 0.7);
  await expectValue(ha, 'fan.living_room_fan', 'percentage', 66);
  await drag('media_player.living_room', 0.3);
  await expectValue(ha, 'media_player.living_room', 'volume_level', 0.3);
});

test('a slider follows a finger, while holds and scrolling go on working', async ({ ha, newPage, open }) => {
  await ha.callService('input_number.set_value', { entity_id: LEVEL, value: 0 });
  const page = await newPage(PHONE);
  await markCards(page);
  const tall = (height: string) => button(height, { name: 'Room', styles: { card: [{ height }] } });
  await open([tall('200px'), slider(LEVEL, { tap_action: note('tap'), hold_action: note('hold') }), tall('2000px')], {
    page,
  });
  const card = partOf(page, LEVEL);
  const finger = await fingerOn(page);

  const [from, to] = [await pointIn(card, 0.2), await pointIn(card, 0.7)];
  await finger.down(from);
  await finger.moveBy(to.x - from.x, 0, 6);
  await finger.up();
  await expectValue(ha, LEVEL, undefined, 70);

  await finger.down(from);
  await expect(holdCircle(page)).toBeVisible();
  await finger.up();
  await finger.down(from);
  await finger.moveBy(0, -120, 6);
  await finger.up();
  await expect.poll(() => page.evaluate('scrollY')).toBeGreaterThan(50);
  await expectNotes(page, ['hold']);
  await expect(card).toHaveAttribute('aria-valuenow', '70');
});
