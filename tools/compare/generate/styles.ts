// The things that can be styled.
import fc, { type Arbitrary } from 'fast-check';
import type { PlainMap } from '../../../src/input/values';
import type { Exhibit, Setting } from '../scene';
import { always, listOf, mapOf, merged, oneOf, weighted, type Keys } from './choices';
import { allStates, entityId, styleSteps } from './home';
import type { OtherCards } from './other-cards';
import { styleKeys, themes } from './style-text';

const ODD_CARDS = ['light', 'root', 'sheets', 'borrowing', 'lit', 'own-root'].map((name) => `custom:odd-${name}`);
const ONLY_IF = always([{ condition: 'state', entity: 'switch.pump', state: 'on' }]);
const PICTURE = '/static/icons/favicon-192x192.png';

const nothing = fc.constant({});
const entity: Keys[string] = [100, entityId];
const styled = (config: Arbitrary<PlainMap>, ...paths: string[]) =>
  merged(config, weighted([5, styleKeys(paths)], [1, nothing]));
const ofType = (type: string, keys: Keys = {}) => mapOf({ type: always(type), ...keys });
const some = (item: Arbitrary<unknown>): Keys[string] => [100, listOf(item, 1, 2)];

const lateCard = mapOf({ type: [100, oneOf('custom:odd-root', 'custom:odd-borrowing')], late: always(true) });
const oddCard = styled(
  weighted([4, mapOf({ type: [100, oneOf(...ODD_CARDS)] })], [1, lateCard]),
  '.name',
  'ha-card div',
);
const button = styled(
  ofType('custom:button-card', { entity, show_state: [50, oneOf(true)] }),
  '#container',
  '#img-cell ha-state-icon $',
);

function rowOf({ rows }: OtherCards): Arbitrary<unknown> {
  const plain = styled(
    mapOf({ entity }),
    'hui-generic-entity-row $',
    'hui-generic-entity-row $ state-badge $',
    'hui-generic-entity-row',
  );
  return weighted<unknown>(
    [8, plain],
    [1, entityId],
    [1, styled(oneOf({ type: 'divider' }, { type: 'section', label: 'Part' }))],
    [1, styled(ofType('conditional', { conditions: ONLY_IF, row: [100, plain] }))],
    [2, fc.oneof(oddCard, button)],
    [rows.length ? 2 : 0, styled(oneOf({}, ...rows).filter((row) => 'type' in row))],
  );
}

const badge = styled(ofType('entity', { entity, show_name: [50, oneOf(true)] }), 'ha-badge $', 'ha-badge');
const headingBadge = styled(ofType('entity', { entity }), 'ha-heading-badge $');
const element = styled(
  mapOf({
    type: [100, oneOf('state-icon', 'state-label', 'state-badge')],
    entity,
    style: [100, oneOf({ top: '30%', left: '30%' }, { top: '60%', left: '70%' })],
  }),
  'state-badge $',
);

function leafCard(others: OtherCards): Arbitrary<PlainMap> {
  const theirs = others.cards.map(({ config, paths }) => styled(fc.constant(config), ...paths));
  return weighted(
    [
      4,
      styled(
        ofType('tile', { entity, theme: [5, oneOf('second')] }),
        'ha-tile-info $',
        'ha-tile-icon $',
        'ha-tile-icon',
        'ha-tile-container $',
      ),
    ],
    [
      2,
      styled(
        mapOf({ type: [100, oneOf('entity', 'button')], entity, theme: [10, oneOf('second')] }),
        '.header',
        'ha-state-icon $ ha-icon $',
      ),
    ],
    [
      1,
      styled(
        ofType('markdown', { content: always('# Title\nSome **text**') }),
        'ha-markdown $',
        'ha-markdown $ ha-markdown-element',
      ),
    ],
    [
      5,
      styled(
        ofType('entities', { title: [30, oneOf('Title')], entities: some(rowOf(others)) }),
        '#states',
        '#states>div',
        '$$ state-badge',
        '#states $$ state-badge $',
      ),
    ],
    [
      2,
      styled(
        ofType('glance', { entities: some(styled(mapOf({ entity }), 'state-badge $')) }),
        '.entities',
        '.entity $',
      ),
    ],
    [1, styled(ofType('heading', { heading: always('Heading'), badges: some(headingBadge) }), '.badges')],
    [1, styled(ofType('picture-elements', { image: always(PICTURE), elements: some(element) }), '#root')],
    [2, button],
    [4, oddCard],
    [theirs.length ? 5 : 0, fc.oneof(button, ...theirs)],
  );
}

export function styleExhibit(others: OtherCards): Arbitrary<Exhibit> {
  const leaf = leafCard(others);
  const stackType = oneOf('vertical-stack', 'horizontal-stack', 'grid', ...others.wrappers, ...others.wrappers);
  const card = weighted(
    [14, leaf],
    [
      4,
      styled(
        mapOf({ type: [100, stackType], cards: some(leaf) }),
        '#root',
        '#root>*',
        'hui-tile-card $',
        'hui-card $$ ha-card',
      ),
    ],
    [1, styled(ofType('conditional', { conditions: ONLY_IF, card: [100, leaf] }))],
    [1, styled(ofType('custom:mod-card', { card: [100, leaf] }), 'hui-tile-card $', 'ha-card>*')],
    [
      1,
      styled(
        ofType('custom:button-card', { custom_fields: [100, mapOf({ one: [100, mapOf({ card: [100, leaf] })] })] }),
        '#one',
      ),
    ],
  );
  const section = styled(ofType('grid', { cards: some(leaf) }), '.container', 'hui-card');
  return weighted<Exhibit>(
    [16, card.map((config) => ({ kind: 'card', config }))],
    [1, badge.map((config) => ({ kind: 'badge', config }))],
    [1, section.map((config) => ({ kind: 'section', config }))],
  );
}

export const styleSetting: Arbitrary<Setting> = fc.record({ themes, states: allStates, steps: styleSteps });
