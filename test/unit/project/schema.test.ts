import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { TABLES } from '../../../tools/reference/tables';
import { bobbinSchema } from '../../../tools/schema/schema';
import { shapeOf } from '../../../tools/schema/shapes';
import { findingsIn } from '../../../tools/schema/validate';
import { ROOT } from '../../harness/paths';

const button = (options: string) => `{type: custom:button-card, ${options}}`;
const popup = (options: string) => `{type: custom:popup-card, ${options}}`;
const forge = (options: string) => `{type: custom:uix-forge, forge: {${options}}}`;
const keypad = (options: string) => popup(`content: [{name: code, selector: {keypad: {${options}}}}]`);

function pathsIn(yaml: string) {
  const { refused, doubted } = findingsIn(parse(yaml));
  return { refused: refused.map(({ path }) => path), doubted: doubted.map(({ path }) => path) };
}

test.each([
  button('name: 5, show_state: "yes", aspect_ratio: 1/1, own_data: {size: [1]}, icon: null'),
  button('lock: [{enabled: true}], styles: {card: "color: red"}, state: {value: "on", spin: true}'),
  button('tap_action: More Info, hold_action: [light.turn_on, {action: call-service, service: light.toggle}]'),
  button('variables: "[[[ return {} ]]]", card_size: "{{ 2 }}", layout: "[[layout]]", lock: parts/lock.yaml'),
  popup('timeout: 5s, left_button_variant: Danger, icons: [mdi:cog], size: wide, card: {type: tile}'),
  keypad('columns: "4", mask: true, keys: [1, {key: A, value: a}]'),
  forge('mold: card-as-row, sparks: [{type: tooltip, for: ha-card, distance: "{{ 4 }}"}]'),
  '{type: custom:another-card, layout: 5, lock: sideways}',
])('%s is accepted', (yaml) => {
  expect(pathsIn(yaml)).toEqual({ refused: [], doubted: [] });
});

test.each(['dashboard', 'templates'])("the demo's %s.yaml is accepted", (name) => {
  expect(pathsIn(readFileSync(join(ROOT, 'demo', `${name}.yaml`), 'utf8'))).toEqual({ refused: [], doubted: [] });
});

test.each([
  [button('show_state: [true]'), '/show_state'],
  [button('card_size: large'), '/card_size'],
  [button('state: "on"'), '/state'],
  [button('state: [{value: 1}, {icon: {name: lamp}}]'), '/state/1/icon'],
  [button('styles: {card: 5}'), '/styles/card'],
  [button('tap_action: {action: perform-action, data: bright}'), '/tap_action/data'],
  [button('lock: {duration: long}'), '/lock/duration'],
  [button(`custom_fields: {inner: {card: ${button('layout: 2')}}}`), '/custom_fields/inner/card/layout'],
  [popup('right_button_variant: pink'), '/right_button_variant'],
  [popup('dismissable: perhaps'), '/dismissable'],
  [keypad('columns: many'), '/content/0/selector/keypad/columns'],
  [forge('mold: cake'), '/forge/mold'],
  [forge('sparks: [{type: glitter}]'), '/forge/sparks/0/type'],
  [forge('sparks: [{type: tooltip, placement: aside}]'), '/forge/sparks/0/placement'],
  [`{views: [{sections: [{any_key: ${popup('timeout: soon')}}]}]}`, '/views/0/sections/0/any_key/timeout'],
  ['{button_card_templates: {lamp: {variables: 3}}}', '/button_card_templates/lamp/variables'],
  ['{uix_foundries: {lamp: {element: tile}}}', '/uix_foundries/lamp/element'],
])('%s is refused at %s', (yaml, path) => {
  expect(pathsIn(yaml).refused).toEqual([path]);
});

test.each([
  [button('show_nmae: true'), 'Did you mean "show_name"?'],
  [button('show-last-changed: true'), 'Did you mean "show_last_changed"?'],
  [button('state: [{opertor: ">"}]'), 'Did you mean "operator"?'],
  [popup('dismissible: false'), 'Did you mean "dismissable"?'],
  [button('layout: custom'), 'Write one of: vertical'],
  [button('tap_action: {action: block}'), 'Write one of: none'],
  [button('show_label: state'), 'Write true or false.'],
  [forge('sparks: [{type: map}]'), 'Bobbin does not have this spark.'],
])('%s still works, and gets the warning %s', (yaml, warning) => {
  expect(findingsIn(parse(yaml))).toMatchObject({ refused: [], doubted: [{ why: expect.stringContaining(warning) }] });
});

test('every option in the schema has a shape and a description', () => {
  const definitions = bobbinSchema().definitions as Record<string, any>;
  const options = [...TABLES]
    .filter(([table]) => table in definitions)
    .flatMap(([table, rows]) => Object.entries(rows).map(([name, { kind }]) => ({ table, name, kind })));
  expect(options.length).toBeGreaterThan(300);
  expect(options.filter(({ kind }) => !shapeOf(kind))).toEqual([]);
  expect(options.filter(({ table, name }) => !definitions[table].properties[name].markdownDescription)).toEqual([]);
});
