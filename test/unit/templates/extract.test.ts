import { expect, test } from 'vitest';
import { candidatesIn, extractTemplate } from '../../../src/editing/templates/model/extract';

const place = { entity: 'light.a', grid_options: { columns: 6 }, visibility: [{ condition: 'screen' }] };
const card = {
  type: 'custom:button-card',
  template: 'base',
  ...place,
  name: 'Lamp',
  label: '[[[ return 1 ]]]',
  color: 'red',
  size: '20%',
  show_state: true,
  variables: { own: 1 },
  styles: { card: [{ 'border-radius': '4px' }, 'color: red'], name: 'color: red', custom_fields: { a: 'top: 0' } },
  state: [{ operator: '>', value: 20, color: 'blue' }],
  tap_action: {
    action: 'perform-action',
    perform_action: 'light.turn_on',
    data: { entity_id: 'entity', brightness: 5 },
  },
  custom_fields: { raw: { do_not_eval: true, card: { type: 'markdown', content: 'a' } } },
  uix: { style: 'a {}' },
};

const namesFor = (config: any, inherited = {}) => candidatesIn(config, inherited).map(({ variable }) => variable);

test('offers the plain values at which the card runs a template', () => {
  expect(namesFor(card)).toEqual([
    'name',
    'color',
    'card_border_radius',
    'state_1_value',
    'state_1_color',
    'tap_action_brightness',
  ]);
});

test('gives no variable a name that is in use', () => {
  const named = { name: 'Lamp', icon: 'mdi:fan', variables: [{ icon: 1 }] };
  expect(namesFor(named, { variables: { name: 'a', name_2: 'b' } })).toEqual(['name_3', 'icon_2']);
});

test('moves the design into the template, and leaves the card its entity, its place and the chosen values', () => {
  const wanted = ['color', 'state_1_value'];
  const chosen = candidatesIn(card, {}).flatMap((one) => (wanted.includes(one.variable) ? { ...one, label: 'A' } : []));
  const { type, entity: _entity, grid_options: _size, visibility: _visibility, ...design } = card;
  expect(extractTemplate(card, 'mine', chosen)).toEqual({
    card: { type, template: 'mine', ...place, variables: { color: 'red', state_1_value: 20 } },
    template: {
      ...design,
      color: '{{ variables.color }}',
      state: [{ operator: '>', value: '[[[ return variables.state_1_value ]]]', color: 'blue' }],
      variables: { own: 1, color: 'red', state_1_value: 20 },
      editor_fields: {
        entity: {},
        color: { label: 'A', selector: { ui_color: {} } },
        state_1_value: { label: 'A', selector: { number: expect.anything() } },
      },
    },
  });
});
