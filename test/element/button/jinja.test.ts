import { expect, test } from 'vitest';
import { js, nested, part, root, seen, setDashboard, setState, settle, show, tap, textOf } from './stage';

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
    variables: { kept: '{{ 6 * 7 }}' },
    tap_action: { action: 'navigate', navigation_path: '{{ 6 * 7 }}' },
  });
  const parent = await show({
    entity,
    variables: { kept: '{{ 6 * 7 }}' },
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

test('in a popup, only what the dashboard holds is Jinja', async () => {
  setDashboard({ views: [{ cards: [{ tap_action: { content: { name: DEPTH } } }] }] });
  const popup = root.appendChild(document.createElement('browser-mod-popup-hall')).attachShadow({ mode: 'open' });
  const inPopup = async (name: string) => {
    const card = await show({});
    popup.append(card);
    card.setConfig({ name });
    await settle();
    return textOf(card);
  };
  expect([await inPopup(DEPTH), await inPopup('{{ 6 * 7 }}')]).toEqual(['12.5', '{{ 6 * 7 }}']);
});
