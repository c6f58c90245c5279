// Forges of every mold, each in its place.
import fc, { type Arbitrary } from 'fast-check';
import { isMap, type PlainMap } from '../../../src/input/values';
import type { Exhibit, Setting } from '../scene';
import { always, listOf, mapOf, merged, oneOf, text, weighted, type Keys } from './choices';
import * as jinja from './forge-text';
import { allStates, buttonSteps, entityId } from './home';
import { IN_ROW, IN_TILE, sparksFor, type Targets } from './sparks';

const { colour, condition, either, entity, flag, icon, plainOrEither } = jinja;
const PICTURE = '/static/icons/favicon-192x192.png';
const ONLY_IF = [{ condition: 'state', entity: 'switch.pump', state: 'on' }];

const ofType = (type: string, keys: Keys = {}) => mapOf({ type: always(type), ...keys });
const some = (item: Arbitrary<unknown>): Keys[string] => [100, listOf(item, 1, 2)];

const words = weighted([30, jinja.words], [1, jinja.fragile]);
const named: Keys = { entity: [100, entity], name: [80, words], icon: [30, icon] };
const styleOf = (selector: string) =>
  mapOf({
    style: [100, text`${oneOf(selector)} { opacity: {{ 0.5 if ${condition} else sizes | default([]) | length }} }`],
  });

const tap_action = weighted<unknown>(
  [1, either(oneOf({ action: 'toggle' }, { action: 'none' }))],
  [
    2,
    mapOf({
      action: always('perform-action'),
      perform_action: always('script.go'),
      data: [100, mapOf({ said: [100, words], flag: [50, flag] })],
    }),
  ],
);
const COUNTING = { action: 'fire-dom-event', uix_forge: [{ forge_id: 'counter', data: { count: 1 } }] };

const tile = ofType('tile', {
  ...named,
  color: [30, colour],
  vertical: [15, flag],
  hide_state: [15, flag],
  tap_action: [30, tap_action],
  visibility: [7, oneOf(ONLY_IF)],
  uix: [15, styleOf('ha-card')],
});
const row = mapOf({
  ...named,
  state_color: [15, fc.boolean()],
  tap_action: [20, tap_action],
  uix: [10, styleOf('hui-generic-entity-row')],
});
const anyRow = weighted([6, row], [1, ofType('conditional', { conditions: always(ONLY_IF), row: [100, row] })]);
const badge = ofType('entity', {
  ...named,
  show_name: [70, flag],
  color: [30, colour],
  visibility: [7, oneOf(ONLY_IF)],
});
const place = mapOf({ top: [100, plainOrEither(oneOf('30%', '60%'))], left: [100, oneOf('30%', '70%')] });
const pictureElement = mapOf({
  type: [100, plainOrEither(oneOf('state-icon', 'state-label', 'state-badge'))],
  entity: [100, entity],
  style: [100, place],
  tap_action: [30, tap_action],
});

const FORGE_KEYS: Keys = {
  hidden: [25, flag],
  ...jinja.definitions,
  uix: [8, styleOf(':host > *')],
  delayed_hass: [4, oneOf(true)],
};

function forge(mold: string, element: Arbitrary<unknown>, keys: Keys = {}): Arbitrary<PlainMap> {
  return ofType('custom:uix-forge', {
    entity: [30, entityId],
    forge: [100, mapOf({ mold: always(mold), ...FORGE_KEYS, ...keys })],
    element: [100, element],
  });
}

const sparked = (targets: Targets): Keys => ({ sparks: [100, sparksFor(targets)] });
const markdown = (content: Arbitrary<string>) => ofType('markdown', { content: [100, content] });

const card = weighted<unknown>(
  [6, tile],
  [1, mapOf({ type: [100, either(oneOf('tile', 'button', 'entity'))], ...named })],
  [2, markdown(fc.oneof(jinja.nested, text`Says ${words}`))],
  [
    2,
    ofType('entities', {
      title: [50, words],
      entities: [100, fc.oneof(listOf(row, 1, 2), either(listOf(entityId, 1, 3)))],
    }),
  ],
  [1, ofType('grid', { columns: [100, either(oneOf(1, 2, 3))], square: always(false), cards: some(tile) })],
  [1, ofType('vertical-stack', { cards: [100, either(listOf(ofType('tile', { entity: [100, entityId] }), 1, 2))] })],
  [
    1,
    ofType('custom:button-card', { ...named, label: always('[[[ return entity.state ]]]'), show_label: [100, flag] }),
  ],
  [1, ofType('custom:uix-forge', { forge: always({ mold: 'card' }), element: [100, markdown(jinja.nestedTwice)] })],
  [1, mapOf({ title: [100, words], clear: [30, flag] })],
);

/** It cannot be built while the template gives no entity. */
const failing = ofType('tile', { entity: [100, either(oneOf('light.desk', ''))] });
const grid_options = mapOf({
  columns: [100, plainOrEither(oneOf(3, 12, 'full', ''))],
  rows: [50, plainOrEither(oneOf(1, 2, 'auto'))],
});

const forgedCard = weighted(
  [12, forge('card', card, { grid_options: [30, grid_options] })],
  [9, forge('card', tile, sparked(IN_TILE))],
  [1, forge('card', failing, { show_error: [50, oneOf(true)] })],
  [
    1,
    forge('card', merged(tile, oneOf({ tap_action: COUNTING, name: '{{ uixForge.event.count | default(0) }} taps' })), {
      sparks: always([{ type: 'event', forge_id: 'counter' }]),
    }),
  ],
  [
    1,
    merged(
      forge('card', ofType('entities', { entities: some(row) })),
      mapOf({ entities: [60, listOf(entityId, 1, 2)], state_color: [50, fc.boolean()] }),
    ),
  ],
  [1, forge('row_as_card', anyRow)],
  [1, forge('badge_as_card', badge)],
  [1, forge('footer', tile, { max_width: [50, oneOf(300)] })],
);
const forgedRow = weighted(
  [4, forge('row', anyRow)],
  [3, forge('row', row, sparked(IN_ROW))],
  [1, forge('card_as_row', card)],
  [1, forge('badge_as_row', badge)],
);
const forgedBadge = weighted(
  [3, forge('badge', badge)],
  [1, forge('card_as_badge', tile)],
  [1, forge('row_as_badge', row)],
);
const forgedElement = weighted(
  [3, forge('picture-element', pictureElement)],
  [1, forge('badge_as_picture_element', merged(badge, mapOf({ style: [100, place] })))],
);
const feature = mapOf({ type: [100, oneOf('toggle', "{{ 'toggle' if context.entity_id else 'none' }}")] });

const holder = weighted(
  [5, ofType('entities', { state_color: [20, fc.boolean()], entities: some(forgedRow) })],
  [2, ofType('picture-elements', { image: always(PICTURE), elements: some(forgedElement) })],
  [1, ofType('tile', { entity: always('switch.pump'), features: some(forge('card-feature', feature)) })],
  [1, mapOf({ type: [100, oneOf('vertical-stack', 'horizontal-stack')], cards: some(forgedCard) })],
);

const showing = (kind: Exhibit['kind'], config: Arbitrary<PlainMap>) =>
  config.map((one): Exhibit => ({ kind, config: one }));

/** Each key goes to the card or to one of two foundries; or to the card, over another value in a foundry. */
function withFoundries([own, other, homes]: [PlainMap, PlainMap, number[]]): Exhibit {
  const layers: Record<string, PlainMap>[] = [0, 1, 2].map(() => ({ forge: {}, element: {} }));
  let turn = 0;
  for (const part of ['forge', 'element']) {
    const [ours, others] = [own, other].map((config) => (isMap(config[part]) ? config[part] : {}));
    for (const [key, value] of Object.entries(ours)) {
      const home = homes[turn++ % homes.length];
      layers[home][part][key] = value;
      if (home === 0 && key in others && key !== 'sparks') layers[2][part][key] = others[key];
    }
  }
  const [ofCard, child, parent] = layers;
  const foundries = { child: { ...child, foundry: 'parent' }, parent };
  return { kind: 'card', config: { ...own, ...ofCard, foundry: 'child' }, foundries };
}

const forgedTile = forge('card', tile, { sparks: [30, sparksFor(IN_TILE)] });

export const forgeExhibit: Arbitrary<Exhibit> = weighted(
  [8, showing('card', forgedCard)],
  [7, showing('card', holder)],
  [3, fc.tuple(forgedTile, forgedTile, listOf(oneOf(0, 1, 2), 7, 7)).map(withFoundries)],
  [2, showing('badge', forgedBadge)],
  [3, showing('section', ofType('grid', { cards: [100, listOf(forgedCard, 2, 2)] }))],
  [1, showing('section', forge('section', ofType('grid', { cards: some(tile) })))],
);

export const forgeSetting: Arbitrary<Setting> = fc.record({
  themes: oneOf({ first: {}, second: { 'primary-text-color': 'purple', 'ha-card-border-radius': '4px' } }),
  foundries: mapOf({
    global: [30, oneOf({ forge: { billets: { room: 'porch' } } })],
    global_row: [30, oneOf({ element: { icon: 'mdi:earth' } })],
  }),
  states: allStates,
  steps: buttonSteps,
});
