// Values as people type them, and guesses that must never change a config that works.
import { describe, expect, test } from 'vitest';
import { click, js, nested, note, part, pass, problems, seen, setState, show, tap, textOf } from './stage';

const entity = 'light.desk';

describe('an unquoted on or off in a state entry', () => {
  const guessed = { value: true, name: 'Guess' };

  test.each<[string, object[], string]>([
    ['stands for the state when nothing else matches', [{ value: false, name: 'Off' }, guessed], 'Guess'],
    ['gives way to a later entry', [guessed, { value: 'on', name: 'Quoted' }], 'Quoted'],
    ['gives way to the default', [guessed, { operator: 'default', name: 'Default' }], 'Default'],
    ['is no guess in an entry with an id', [{ ...guessed, id: 'spare' }], 'Desk'],
    ["is no guess as a script's result", [{ ...guessed, value: js('true') }], 'Desk'],
    ['always differs from the state', [{ ...guessed, operator: '!=' }], 'Guess'],
  ])('%s', async (_, state, name) => expect(textOf(await show({ entity, state }))).toBe(name));

  test("is no guess in a nested card either, if the parent's script gave it", async () => {
    const custom_fields = {
      typed: nested({ entity, state: [guessed] }),
      made: nested({ entity, state: [{ value: js('true'), name: 'Guess', color: 'red' }] }),
    };
    const { typed, made } = (await show({ custom_fields }))._cards;
    expect([textOf(typed), textOf(made)]).toEqual(['Guess', 'Desk']);
  });
});

test.each([
  [100, 2],
  [80, 2.5],
  ['2:1', 100],
  ['25%', 50],
  [61, 200],
  ['calc(8 / 2)', 50],
])('aspect_ratio %j makes a card of 200 px %d px high', async (aspect_ratio, height) => {
  expect(part(await show({ aspect_ratio }), 'aspect-ratio').getBoundingClientRect().height).toBe(height);
});

test.each([969, '16/9', '16:9'])("a stream's ratio %j reaches the image as 16:9", async (live_stream_aspect_ratio) => {
  const card = await show({
    entity: 'camera.door',
    icon: 'mdi:cctv',
    show_live_stream: true,
    live_stream_aspect_ratio,
  });
  expect(card.shadowRoot!.querySelector<any>('hui-image').aspectRatio).toBe('16:9');
});

test.each<unknown[]>([[['color:red']], ['color: red;'], [['top: 0; color: red']]])(
  'the style %j is applied',
  async (name) => {
    expect(part(await show({ entity, styles: { name } }), 'name').style.color).toBe('red');
  },
);

test.each(['var(--red', '"open', 'url(a', 'red /* note', 'red }', js('"rgb(1, 2"')])(
  'the faulty value %s leaves the next declaration alone',
  async (color) =>
    expect(part(await show({ styles: { card: [{ color }, { height: '123px' }] } })).style.height).toBe('123px'),
);

test("a nested card's unreadable style is reported too", async () => {
  await show({ custom_fields: { a: nested({ name: 'Inner', styles: { name: ['bold'] } }) } });
  expect(problems()).toContain('"Inner", styles.name: "bold" is not a style.');
});

describe.each<unknown>(['2s', '00:00:02', { seconds: 2 }, js('"2 s"')])('the duration %j', (length) => {
  test('keeps a lock open', async () => {
    const card = await show({ lock: { enabled: true, duration: length } });
    await tap(card, 'overlay');
    await pass(1999);
    expect(part(card, 'overlay').style.pointerEvents).toBe('none');
    await pass(1);
    expect(part(card, 'overlay').style.pointerEvents).toBe('');
  });

  test('paces a repeat', async () => {
    await click(part(await show({ hold_action: { ...note('0'), repeat: length } })), 4500);
    expect(seen.notes).toHaveLength(2);
  });

  test('paces renders', async () => {
    await show({ update_timer: length, name: js('note(0)') });
    await pass(4000);
    expect(seen.notes).toHaveLength(3);
  });

  test('times a toast and a tooltip', async () => {
    const tap_action = { action: 'toast', toast: { message: 'Hi', duration: length } };
    const card = await show({ tap_action, tooltip: { content: 'Tip', delay: length } });
    await tap(card);
    expect([seen.toasts[0].duration, part(card, 'tooltip').getAttribute('hide-delay')]).toEqual([2000, '2000']);
  });
});

test('a duration that cannot be read is reported for as long as it stands', async () => {
  await show({ entity, lock: { enabled: true, duration: js('entity.state === "on" ? "soon" : 3') } });
  expect(problems()).toContain('lock.duration: "soon" is not a duration. Write seconds, or a time such as 5s');
  await setState(entity, 'off');
  expect(problems()).not.toContain('lock.duration');
});

test("a step's unreadable delay is reported, and the sequence goes on", async () => {
  await tap(await show({ tap_action: [{ delay: 'a bit' }, note('1')] }));
  await pass(1);
  expect(problems()).toContain('delay: "a bit" is not a duration.');
  expect(seen.notes).toEqual([1]);
});
