import { expect, test } from 'vitest';
import { errorOf, js, key, note, part, pass, pointer, seen, setState, settle, show, type Card } from './stage';

const entity = 'light.desk';
const styles = { card: [{ height: '200px', padding: 0 }] };
const levels = () => seen.actions.map(({ data }) => data.brightness_pct);
const valueOf = (card: Card) => Number(part(card).getAttribute('aria-valuenow'));

/** Points are shares of the card's width and height. */
async function point(card: Card, type: string, x: number, y = 0.5) {
  const { left, top, width, height } = part(card).getBoundingClientRect();
  pointer(part(card), `pointer${type}`, { clientX: left + x * width, clientY: top + y * height });
  await settle();
}

async function drag(card: Card, x: number, y?: number) {
  await point(card, 'down', 0.5);
  await point(card, 'move', x, y);
  await point(card, 'up', x, y);
}

test.each([
  ['light.a', { brightness: 102 }, 40, 'light.turn_on', { brightness_pct: 70 }],
  ['cover.a', { current_position: 30 }, 30, 'cover.set_cover_position', { position: 70 }],
  ['valve.a', { current_position: 30 }, 30, 'valve.set_valve_position', { position: 70 }],
  ['fan.a', { percentage: 33, percentage_step: 100 / 3 }, 33, 'fan.set_percentage', { percentage: 66 }],
  ['media_player.a', { volume_level: 0.25 }, 25, 'media_player.volume_set', { volume_level: 0.7 }],
  ['number.a', { min: -10, max: 10, step: 0.5 }, 2, 'number.set_value', { value: 4 }],
  ['input_number.a', { min: 1, max: 3, step: 0.1 }, 2, 'input_number.set_value', { value: 2.4 }],
])('%s shows its level and sets it', async (id, attributes, level, action, data) => {
  await setState(id, '2', attributes);
  const card = await show({ entity: id, slider: 'true' });
  expect(valueOf(card)).toBe(level);
  await drag(card, 0.7);
  expect(seen.actions).toEqual([
    { action: 'perform-action', perform_action: action, data: { entity_id: id, ...data } },
  ]);
});

test.each([
  ['right', 80, 'right'],
  ['Left', 20, 'left'],
  ['up', 90, 'top'],
  ['vertical', 90, 'top'],
  ['down', 10, 'bottom'],
])('the direction %s', async (direction, level, edge) => {
  const card = await show({ entity, styles, slider: { direction } });
  await drag(card, 0.8, 0.1);
  expect(levels()).toEqual([level]);
  expect(part(card, 'slider-fill').style.getPropertyValue(edge)).toBe(`${100 - level}%`);
});

test('a map sets range, step, value and action', async () => {
  const card = await show({
    slider: {
      min: '10',
      max: js('30'),
      step: 5,
      value: js('states["sensor.depth"].state'),
      action: note('variables.slider_value'),
    },
  });
  expect(valueOf(card)).toBe(12.5);
  for (const x of [0.7, 2]) await drag(card, x).then(() => pass(300));
  expect(seen.notes).toEqual([25, 30]);
});

test('calls are spaced out, and the last value is sent even if the card has gone', async () => {
  const card = await show({ entity, slider: true });
  await point(card, 'down', 0);
  for (let percent = 10; percent <= 80; percent++) await point(card, 'move', percent / 100).then(() => pass(10));
  await point(card, 'up', 0.8);
  card.remove();
  await pass(300);
  expect(levels()).toEqual([10, 39, 69, 80]);
});

test('the fill keeps the chosen level for a moment, then follows the entity', async () => {
  const card = await show({ entity, slider: true });
  await drag(card, 0.9);
  await setState(entity, 'on', { brightness: 51 });
  expect(valueOf(card)).toBe(90);
  await pass(2000);
  expect(valueOf(card)).toBe(20);
});

test('a confirmation is asked once, at the end of the drag', async () => {
  const card = await show({ entity, slider: true, confirmation: true });
  await point(card, 'down', 0);
  for (const x of [0.3, 0.6]) await point(card, 'move', x).then(() => pass(500));
  await point(card, 'up', 0.6);
  expect(levels()).toEqual([60]);
});

test('keys step, leap and go to the ends', async () => {
  const card = await show({ entity, slider: { step: 2 } });
  for (const name of ['ArrowRight', 'ArrowUp', 'ArrowLeft', 'PageUp', 'Home', 'ArrowDown', 'End'])
    await key(part(card), name).then(() => pass(300));
  expect(levels()).toEqual([42, 44, 42, 62, 0, 100]);
});

test('keys do nothing under a lock or with disable_kbd', async () => {
  for (const rest of [{ lock: { enabled: true } }, { disable_kbd: true }])
    await key(part(await show({ entity, slider: true, ...rest })), 'End');
  expect(levels()).toEqual([]);
});

test.each([
  [{ entity: 'sensor.depth', slider: true }, 'no level to set'],
  [{ entity, slider: { min: 5, max: 5 } }, 'The range is empty'],
  [{ entity, slider: { direction: 'round' } }, 'There is no direction "round"'],
])('%j is explained', async (config, message) => {
  expect(errorOf(await show(config))).toContain(message);
});
