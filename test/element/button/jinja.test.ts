import { expect, test } from 'vitest';
import {
  app,
  errorOf,
  js,
  mouse,
  nested,
  note,
  part,
  pass,
  problems,
  root,
  seen,
  setDashboard,
  setState,
  settle,
  show,
  tap,
  textOf,
} from './stage';

const entity = 'sensor.depth';
const DEPTH = "{{ states('sensor.depth') }}";

test('each option that takes Jinja is live, in the card and in a state entry', async () => {
  const look = {
    name: `n${DEPTH}`,
    label: `{% if true %}l${DEPTH}{% endif %}`,
    state_display: `s${DEPTH}`,
    icon: `mdi:numeric-${DEPTH}`,
    color: `rgb(${DEPTH}, 0, 0)`,
    styles: { card: [{ order: DEPTH }] },
  };
  const shown = { entity, show_label: true, show_state: true };
  await setState(entity, '1');
  const cards = [
    await show({ ...shown, state: [{ operator: 'default', ...look }] }),
    await show({ template: 'look', ...shown, entity: undefined }, { look }),
  ];
  const picture = await show({ show_entity_picture: true, entity_picture: `data:,${DEPTH}` });
  await setState(entity, '7');
  for (const card of cards) {
    expect(['name', 'label', 'state'].map((id) => textOf(card, id))).toEqual(['n7', 'l7', 's7']);
    expect([(part(card, 'icon') as any).icon, part(card, 'icon').style.color, part(card).style.order]).toEqual([
      'mdi:numeric-7',
      'rgb(7, 0, 0)',
      '7',
    ]);
  }
  expect(part(picture, 'icon').getAttribute('src')).toBe('data:,7');
});

test('it knows config, user and variables, and its result is text', async () => {
  const card = await show({
    entity,
    variables: { tag: js('`<b>${entity.state}</b>`') },
    name: '{{ user }} {{ config.entity }} {{ variables.tag }}',
  });
  await setState(entity, '3');
  expect(textOf(card)).toBe('Robin sensor.depth <b>3</b>');
});

test("entity text and scripts' results are never read as Jinja", async () => {
  await setState(entity, '{{ 6 * 7 }}', { friendly_name: '{{ 6 * 7 }}' });
  const state = js('entity.state');
  const card = await show({
    entity,
    show_state: true,
    show_label: true,
    label: state,
    tap_action: js('{ action: "navigate", navigation_path: entity.state }'),
  });
  const parent = await show({
    entity,
    variables: { kept: state },
    custom_fields: {
      value: nested({ name: state }),
      variable: nested({ name: js('variables.kept') }),
      whole: { card: js('{ type: "custom:button-card", name: entity.state }') },
      deep: nested({ custom_fields: { inner: nested({ name: state }) } }),
      twice: nested({ name: DEPTH }),
    },
  });
  const { value, variable, whole, deep, twice } = parent._cards;
  await tap(card);
  const texts = [
    ...['name', 'state', 'label'].map((id) => textOf(card, id)),
    ...[value, variable, whole, deep._cards.inner, twice].map((inner) => textOf(inner)),
    seen.actions[0].navigation_path,
  ];
  expect(texts).toEqual(Array(9).fill('{{ 6 * 7 }}'));
});

test('a nested card reads its own Jinja, with its own config', async () => {
  const card = await show({
    entity,
    custom_fields: { inner: nested({ entity: 'light.desk', name: '{{ config.entity }}' }) },
  });
  expect(textOf(card._cards.inner)).toBe('light.desk');
});

test("in a popup Jinja runs wherever it was written, but not if it is an entity's text", async () => {
  await setState('sensor.song', 'Quiet', { title: 'Hit {{ 5 * 5 }}' });
  const popup = root.appendChild(document.createElement('browser-mod-popup-hall')).attachShadow({ mode: 'open' });
  const inPopup = async (name: string) => {
    const card = await show({});
    popup.append(card);
    card.setConfig({ name });
    await settle();
    return textOf(card);
  };
  expect([await inPopup(DEPTH), await inPopup('Now: HIT {{ 5 * 5 }}')]).toEqual(['12.5', 'Now: HIT {{ 5 * 5 }}']);
  await setState('sensor.song', 'Quiet');
  expect(await inPopup('{{ 5 * 5 }}')).toBe('{{ 5 * 5 }}');
  setDashboard({ views: [{ cards: [{ name: '{{ 5 * 5 }}' }] }] });
  expect(await inPopup('{{ 5 * 5 }}')).toBe('25');
});

test('a tag that one entity opens and another closes is not Jinja', async () => {
  await setState('sensor.artist', 'The {{ 6');
  await setState('sensor.title', '1 }} song');
  expect(textOf(await show({ name: 'The {{ 6 - 1 }} song' }))).toBe('The {{ 6 - 1 }} song');
});

test('what a script makes or writes is not Jinja, unless it is typed in the script', async () => {
  const made = '"{" + "{ 2 + 9 }}"';
  const card = await show({
    variables: { write: { value: js(`this._config.name = ${made}`), force_eval: true } },
    custom_fields: {
      made: nested({ name: js(made) }),
      typed: { card: js('{ type: "custom:button-card", name: "{{ 3 + 9 }}" }') },
    },
  });
  expect([card, card._cards.made, card._cards.typed].map((one) => textOf(one))).toEqual([
    '{{ 2 + 9 }}',
    '{{ 2 + 9 }}',
    '12',
  ]);
});

const IS_DRY = "{{ is_state('sensor.depth', 'dry') }}";

test.each<[string, object, (card: any) => unknown]>([
  ['hidden', { hidden: IS_DRY }, (card) => card.hidden],
  ['lock.enabled', { lock: { enabled: IS_DRY } }, (card) => part(card, 'overlay')],
  ['spinner', { spinner: IS_DRY }, (card) => part(card, 'spinner')],
  ['rotate', { rotate: IS_DRY }, (card) => part(card, 'icon').hasAttribute('rotating')],
  ['show_ripple', { show_ripple: IS_DRY }, (card) => !card.shadowRoot.querySelector('ha-ripple').disabled],
  [
    'a template entry',
    { state: [{ operator: 'template', value: IS_DRY, name: 'Hit' }] },
    (card) => textOf(card) === 'Hit',
  ],
  [
    'the value of an entry',
    { state: [{ value: `{{ 'on' if states('${entity}') == 'dry' }}`, name: 'Hit' }] },
    (card) => textOf(card) === 'Hit',
  ],
  [
    'a variable',
    { variables: { dry: IS_DRY }, name: js('variables.dry ? "Hit" : "Miss"') },
    (card) => textOf(card) === 'Hit',
  ],
  ['a custom field', { custom_fields: { a: DEPTH } }, (card) => textOf(card, 'a') === 'dry'],
  ['a tooltip', { tooltip: DEPTH }, (card) => textOf(card, 'tooltip') === 'dry'],
  [
    'extra_styles',
    { extra_styles: `#name { order: {{ 3 if states('${entity}') == 'dry' else 0 }} }` },
    (card) => getComputedStyle(part(card, 'name')).order === '3',
  ],
  [
    'entity',
    { entity: `{{ '${entity}' if states('${entity}') == 'dry' else 'light.desk' }}` },
    (card) => card._config.tap_action.action === 'more-info',
  ],
  [
    'the kind of an action',
    { tap_action: { action: `{{ 'toggle' if states('${entity}') == 'dry' else 'none' }}` } },
    (card) => !part(card).classList.contains('disabled'),
  ],
])('Jinja in %s is evaluated, and followed', async (_, config, holds) => {
  const card = await show({ entity: 'light.desk', ...config });
  const outcomes = [Boolean(holds(card))];
  for (const state of ['dry', 'wet']) {
    await setState(entity, state);
    outcomes.push(Boolean(holds(card)));
  }
  expect([errorOf(card), ...outcomes]).toEqual([undefined, false, true, false]);
});

test('a number from Jinja compares as a number', async () => {
  expect(textOf(await show({ entity, state: [{ operator: '>', value: '{{ 4 + 5 }}', name: 'Deep' }] }))).toBe('Deep');
});

test('a lock whose Jinja fails stays shut, and says why', async () => {
  const subscribeMessage = () => Promise.reject(new Error('No such filter'));
  app.hass = { ...app.hass, connection: { ...app.hass.connection, subscribeMessage } };
  const card = await show({ lock: { enabled: '{{ 1 | mistyped }}' } });
  expect(part(card, 'overlay')).not.toBeNull();
  expect(problems()).toContain('lock.enabled: No such filter');
});

test('typed markup is HTML, and what a tag gives is text', async () => {
  await setState(entity, '"><i>');
  const name = `<b title="${DEPTH}">${DEPTH}{{ {'a': {'b': '<'}}['a']['b'] if 1 < 2 }}</b>`;
  const bold = part(await show({ name }), 'name').firstElementChild!;
  expect([bold.localName, bold.getAttribute('title'), bold.textContent]).toEqual(['b', '"><i>', '"><i><']);
});

test('a tag that never closes is shown as it is', async () => {
  expect(textOf(await show({ name: 'Open {{ brace' }))).toBe('Open {{ brace');
});

test.each([
  '{{ variables[states(config.entity)] }}',
  '{{ variables.get(states(config.entity)) }}',
  '{% set all = variables %}{{ all.on }}',
])('%s finds a variable whose name it works out', async (name) => {
  const variables = { on: 'Lit', broken: js('missing.name'), element: js('this') };
  expect(textOf(await show({ entity: 'light.desk', variables, name }))).toBe('Lit');
});

test('a template that names its variables runs no others', async () => {
  const card = await show({
    variables: { a: 1, b: js('note("ran")') },
    name: "b{{ variables.a }}{{ variables['a'] }}",
  });
  expect([textOf(card), seen.notes]).toEqual(['b11', []]);
});

test('a variable with Jinja reaches a nested card as it is written', async () => {
  const text = '{{ config.entity }}';
  const card = await show({
    entity,
    variables: { text },
    name: js('variables.text'),
    custom_fields: { inner: nested({ entity: 'light.desk', name: js('variables.text') }) },
  });
  expect([textOf(card), textOf(card._cards.inner)]).toEqual([entity, 'light.desk']);
});

test('a script that has the server render a variable gets it as it is written', async () => {
  const label = js('note({ type: "render_template", template: variables.text }.template)');
  const card = await show({ variables: { text: DEPTH }, name: js('variables.text'), show_label: true, label });
  expect([textOf(card), seen.notes]).toEqual(['12.5', [DEPTH]]);
});

test("an action's Jinja runs at the tap, and its result is never a script", async () => {
  const data = { level: DEPTH, rgb: '{{ [1, 2] }}', text: "{{ states('sensor.song') }}", own: js('variables.depth') };
  const tap_action = { action: 'perform-action', perform_action: 'a.b', data, confirmation: IS_DRY };
  const card = await show({ variables: { depth: DEPTH }, tap_action });
  await setState(entity, '4');
  await setState('sensor.song', '[[[ note(1) ]]]');
  await tap(card);
  await pass(1);
  expect(seen.actions).toMatchObject([{ data: { level: 4, rgb: [1, 2], text: '[[[ note(1) ]]]', own: 4 } }]);
  expect([seen.actions[0].confirmation, seen.notes]).toEqual([undefined, []]);
});

test('Jinja that is meant for a card in a popup, or for another card, is passed on', async () => {
  const content = { type: 'markdown', content: DEPTH };
  await tap(
    await show({
      tap_action: { action: 'fire-dom-event', other: DEPTH, browser_mod: { data: { title: DEPTH, content } } },
    }),
  );
  await pass(1);
  expect(seen.actions).toMatchObject([{ other: DEPTH, browser_mod: { data: { title: 12.5, content } } }]);
});

test('a release never overtakes a press that waits for its Jinja', async () => {
  const toast = (message: string) => ({ action: 'toast', toast: { message } });
  const card = part(await show({ press_action: toast("{{ 'press' }}"), release_action: toast('release') }));
  mouse(card, 'mousedown');
  mouse(card, 'mouseup');
  await pass(10);
  expect(seen.toasts).toEqual([{ message: 'press' }, { message: 'release' }]);
});

test("a sequence waits for Jinja's delay and condition", async () => {
  const actions = [{ delay: '{{ 2 * 500 }}' }, note('1'), { wait_completion: IS_DRY }, note('2')];
  await tap(await show({ tap_action: { action: 'multi-actions', actions } }));
  await pass(999);
  expect(seen.notes).toEqual([]);
  await pass(2000);
  expect(seen.notes).toEqual([1]);
  await setState(entity, 'dry');
  await pass(500);
  expect(seen.notes).toEqual([1, 2]);
});
