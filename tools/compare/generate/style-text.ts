// What stands under `uix:` or `card_mod:`, and in a theme.
import fc, { type Arbitrary } from 'fast-check';
import type { PlainMap } from '../../../src/input/values';
import { toYaml } from '../../../test/harness/ha/config-folder';
import { always, listOf, mapOf, merged, oneOf, text, weighted } from './choices';
import { entityId } from './home';

const colour = oneOf('red', '#123456', 'rgb(0, 128, 0)', 'orange', 'var(--mark, purple)');

const condition = weighted(
  [4, text`is_state('${entityId}', '${oneOf('on', 'off', 'unavailable')}')`],
  [2, oneOf("config is defined and config.entity is defined and is_state(config.entity, 'on')", "user == 'Admin'")],
  [1, oneOf("states('sensor.warmth') | float(0) > 20", "state_attr('light.desk', 'brightness') | int(0) > 100")],
  [
    1,
    oneOf("panel.viewUrlPath == 'stage'", "hash == ''", "expand('group.all') | selectattr('state', 'eq', 'on') | list"),
  ],
);

const liveColour = weighted(
  [10, colour],
  [2, text`{{ '${colour}' if ${condition} else '${colour}' }}`],
  [1, text`{% if ${condition} %}${colour}{% else %}${colour}{% endif %}`],
);

const declaration = weighted(
  [8, text`${oneOf('color', 'background', '--mark', '--primary-text-color', '--ha-card-background')}: ${liveColour}`],
  [
    4,
    oneOf('padding: 2px', 'font-size: 22px', 'border-radius: 0', 'opacity: 0.5', 'margin: 7px', 'outline: 1px solid'),
  ],
  [1, oneOf('display: none', 'display: block', "padding: {{ (states('sensor.battery') | float(0) / 10) | round }}px")],
  [1, text`--${oneOf('uix', 'card-mod')}-icon${weighted([1, oneOf(': mdi:fire')], [1, text`-color: ${liveColour}`])}`],
);

const selector = weighted(
  [6, oneOf('ha-card', ':host')],
  [
    4,
    oneOf('div', '.name', 'span', 'ha-state-icon', 'ha-icon', '*', '.info', '#states', '#card', '.content', 'ha-badge'),
  ],
  [
    2,
    text`${oneOf('ha-card > ', 'ha-card > div', 'div', ':host > ')}:${oneOf('first-child', 'nth-child(2)', 'last-child')}`,
  ],
  [2, oneOf(':host(.marked)', ':host(.marked) ha-card', 'ha-card.marked', ':host(.type-tile) ha-card', '.type-entity')],
);

const rule = weighted(
  [12, text`${selector} { ${declaration}${oneOf('', '', ' !important')}; }`],
  [1, text`${selector}::before { content: "${oneOf('+', "{{ states('sensor.word') }}")}"; }`],
  [1, text`@media (min-width: ${oneOf('100px', '5000px')}) { ${selector} { ${declaration}; } }`],
);

/** A line for each rule, so that they can be taken out one by one. */
const css = listOf(rule, 1, 3).map((rules) => rules.join('\n'));

const ANYWHERE = [
  'ha-card',
  'ha-card $',
  'div',
  'ha-state-icon $',
  'div>div',
  'ha-card $$ ha-icon',
  '&.marked',
  'ha-card div',
  'nothing $',
];

function styleMap(paths: string[], depth: number): Arbitrary<PlainMap> {
  const path = weighted([paths.length ? 3 : 0, oneOf(...paths, 'ha-card')], [1, oneOf(...ANYWHERE)]);
  const inner = depth ? weighted<unknown>([4, css], [1, styleMap(['$'], depth - 1)]) : css;
  const entries = listOf(fc.tuple(path, inner), 1, 2).map(Object.fromEntries);
  return merged(mapOf({ '.': [60, css] }), entries);
}

const withMacro = mapOf({
  macros: always({
    shade: { params: ['id', { name: 'on', default: "'red'" }], template: "{{ on if is_state(id, 'on') else 'blue' }}" },
  }),
  style: [100, text`${selector} { color: {{ shade('${entityId}') }}; }`],
});

const withBillets = mapOf({
  billets: always({ size: 9, edge: '{size}px solid' }),
  style: [100, text`${selector} { outline: {{ edge }}; padding: {{ size }}px; }`],
});

/** The keys to add to a config. `paths` are those that lead somewhere in its element. */
export function styleKeys(paths: string[]): Arbitrary<PlainMap> {
  const style = mapOf({ style: [95, weighted<unknown>([1, css], [1, styleMap(paths, 1)])] });
  const options = mapOf({
    class: [20, oneOf('marked', 'marked other', ['marked'])],
    prepend: [4, oneOf(true)],
    theme: [4, oneOf('second')],
  });
  const block = merged(weighted([18, style], [1, withMacro], [1, withBillets]), options);
  return weighted(
    [10, mapOf({ uix: [100, block] })],
    [9, mapOf({ card_mod: [100, block] })],
    [1, mapOf({ uix: [100, block], card_mod: [100, block] })],
  );
}

/** Each type of theme style, with the percentage of themes that have it and the paths that lead somewhere in it. */
const THEME_TYPES: Record<string, [number, ...string[]]> = {
  card: [70, 'ha-tile-info $', '#states'],
  row: [40, 'hui-generic-entity-row $'],
  glance: [25, 'state-badge $'],
  badge: [30, 'ha-badge $'],
  'heading-badge': [20],
  element: [20],
  'grid-section': [20],
  root: [10, '.header', 'ha-menu-button $'],
  view: [8],
  sidebar: [10, '.menu'],
  'more-info': [15, '$', 'ha-more-info-info $'],
};

/** Styles of the frame leave the cells where they are, and visible. */
const harmless = (style: unknown) => !/display: none/.test(JSON.stringify(style));

function theme(name: string): Arbitrary<PlainMap> {
  const prefix = oneOf('uix', 'uix', 'card-mod');
  const entries = Object.entries(THEME_TYPES).map(([type, [percent, ...paths]]) => {
    const plain = fc.tuple(text`${prefix}-${oneOf(type)}`, css.filter(harmless));
    const yaml = fc.tuple(text`${prefix}-${oneOf(type)}-yaml`, styleMap(paths, 0).filter(harmless).map(toYaml));
    return weighted<[string, string][]>(
      [100 - percent, fc.constant([])],
      [percent, listOf(fc.oneof(plain, yaml), 1, 2)],
    );
  });
  return merged(
    prefix.map((word) => ({ [`${word}-theme`]: name })),
    mapOf({
      mark: [50, oneOf('teal', 'brown')],
      modes: [50, oneOf({ light: { mark: 'olive' }, dark: { mark: 'pink' } })],
    }),
    fc.tuple(...entries).map((lists) => Object.fromEntries(lists.flat())),
  );
}

export const themes: Arbitrary<PlainMap> = mapOf({
  first: [100, weighted([2, theme('first')], [1, fc.constant({ mark: 'teal' })])],
  second: [100, theme('second')],
});
