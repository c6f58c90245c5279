import fc, { type Arbitrary } from 'fast-check';
import type { PlainMap } from '../../../src/input/values';
import type { Exhibit, Setting } from '../scene';
import { confirmation, protect, slots } from './actions';
import { always, listOf, mapOf, merged, oneOf, text, weighted, type Keys } from './choices';
import { allStates, buttonSteps, entityId } from './home';
import { COLOURS, conditionScript, contentScript, MARKUP, plainScript, returning, scripted } from './scripts';

const BUTTON = 'custom:button-card';
const LAYOUTS =
  'vertical name_state icon_name_state icon_name icon_state icon_label icon_name_state2nd icon_state_name2nd';
const OWN_COLOURS = ['var(--button-card-light-color)', 'var(--button-card-color)', 'var(--mark, blue)'];
const PICTURES = ['/static/icons/favicon-192x192.png', '/static/icons/favicon-384x384.png'];

const flag = fc.boolean();
const mostlyOn = oneOf(true, true, true, false);
const switchable = weighted<unknown>([1, mostlyOn], [2, conditionScript]);
const colour = oneOf(...COLOURS, ...OWN_COLOURS);
const icon = scripted(oneOf('mdi:home', 'mdi:fan', 'mdi:star', ''));
const words = weighted<unknown>(
  [4, oneOf('Kitchen', 'A rather long text that does not fit on one line of a card', 12, '')],
  [1, oneOf(...MARKUP)],
  [7, contentScript],
);

const CSS: Record<string, Arbitrary<unknown>> = {
  color: colour,
  background: colour,
  'background-color': colour,
  backgroundColor: colour,
  '--mark': oneOf(...COLOURS),
  width: oneOf('50px', '120px', '100%', 80),
  height: oneOf('40px', '123px', '100%'),
  padding: oneOf('4px', '1em 10px', 0),
  'font-size': oneOf('10px', '1.5em'),
  'font-weight': oneOf('bold', 300),
  opacity: oneOf(0.5, '0.8', 0),
  border: oneOf('2px solid red', 'none'),
  'border-radius': oneOf('50%', '3px'),
  'justify-self': oneOf('start', 'end'),
  position: oneOf('absolute', 'relative'),
  display: oneOf('none', 'flex', 'block'),
  animation: oneOf('blink 2s ease infinite', 'rotating 1s linear infinite'),
  'grid-template-areas': oneOf('"i n" "one two"', '"n" "i" "s" "l" "one"'),
  'grid-template-columns': oneOf('1fr 2fr', 'min-content auto'),
};

/** The slips that people make in a value. */
function withSlips(value: Arbitrary<unknown>): Arbitrary<unknown> {
  const cutShort = value.map((one) => String(one).slice(0, -1));
  return weighted<unknown>(
    [30, value],
    [2, text`${value} !important`],
    [1, text`${value};`],
    [1, cutShort],
    [1, oneOf(null, '')],
  );
}

const declaration = fc.oneof(
  ...Object.entries(CSS).map(([name, value]) => mapOf({ [name]: [100, scripted(withSlips(value))] })),
);
const declarations = listOf(weighted([8, declaration], [1, merged(declaration, declaration)]), 1, 3);

const styles = mapOf({
  card: [65, declarations],
  name: [25, declarations],
  icon: [25, declarations],
  ...Object.fromEntries(
    ['grid', 'img_cell', 'state', 'label', 'entity_picture', 'lock', 'spinner'].map((part) => [
      part,
      [8, declarations],
    ]),
  ),
  custom_fields: [15, mapOf({ one: [70, declarations], two: [40, declarations] })],
});

const extraStyles = scripted(
  oneOf(
    '#name { color: purple }',
    '.marked { outline: 2px solid red }',
    '#card { padding: 9px !important }',
    ':host { --mark: teal }',
    'ha-card { opacity: 0.7 }',
  ),
);

const tooltip = weighted<unknown>(
  [1, words],
  [
    1,
    mapOf({
      content: [100, words],
      placement: [40, oneOf('bottom')],
      delay: [40, oneOf(300, '1s')],
      arrow: [30, flag],
    }),
  ],
);

const plainVariable = weighted<unknown>([2, oneOf('Word', 3, 0, true, false, null)], [3, plainScript]);

/** Each reads only those before it. */
const variables = mapOf({
  first: [70, plainVariable],
  second: [50, weighted([2, plainVariable], [1, returning(oneOf('variables.first', '`${variables.first}!`'))])],
  third: [30, mapOf({ value: [100, plainVariable], force_eval: [50, flag] })],
  box: [50, mapOf({ size: [80, plainVariable] })],
  list: [25, listOf(plainVariable, 1, 2)],
});

/** What a card and a state entry can both have. */
const lookKeys = (fields: Arbitrary<unknown>): Keys => ({
  name: [50, words],
  label: [25, words],
  state_display: [12, words],
  icon: [30, icon],
  color: [25, oneOf(...COLOURS, 'auto', 'auto-no-temperature')],
  entity_picture: [6, scripted(oneOf(...PICTURES))],
  styles: [40, styles],
  custom_fields: [20, fields],
  rotate: [5, switchable],
  spinner: [2, switchable],
  tooltip: [4, tooltip],
});

const stateValue = scripted(
  oneOf('on', 'on', 'off', 'off', 'unavailable', 'open', 'idle', 0, 10, 21.5, '40', true, false),
);
const stateTest = weighted(
  [6, mapOf({ value: [100, stateValue] })],
  [3, mapOf({ operator: [100, oneOf('==', '!=', '<', '<=', '>', '>=')], value: [100, stateValue] })],
  [1, mapOf({ operator: always('regex'), value: [100, scripted(oneOf('^o', 'n$', '\\d+'))] })],
  [2, mapOf({ operator: always('template'), value: [100, switchable] })],
  [1, mapOf({ operator: always('default') })],
);

const lock = mapOf({
  enabled: [90, switchable],
  duration: [50, oneOf(1, 3, 0.5, '2')],
  unlock: [40, oneOf('tap', 'hold', 'double_tap')],
  lock_icon: [20, oneOf('mdi:key')],
  unlock_icon: [20, oneOf('mdi:check')],
  keep_unlock_icon: [20, flag],
  exemptions: [20, oneOf([{ username: 'Admin' }], [{ username: 'Nobody' }], [])],
});

const RARE_OPTIONS: Keys = {
  show_name: [10, flag],
  show_icon: [12, flag],
  show_units: [6, flag],
  show_entity_picture: [12, mostlyOn],
  show_last_changed: [4, mostlyOn],
  show_live_stream: [1, flag],
  show_ripple: [3, switchable],
  units: [5, oneOf('W', '')],
  numeric_precision: [5, oneOf(0, 1, 3)],
  size: [12, oneOf('20%', '30px', 50)],
  aspect_ratio: [12, oneOf('1/1', '2/1', '16 / 9', '1/1.5', 2, 1.5, 100)],
  section_mode: [6, mostlyOn],
  card_size: [2, oneOf(1, 5)],
  hidden: [6, switchable],
  lock: [6, lock],
  confirmation: [3, confirmation],
  protect: [2, protect],
  disable_kbd: [3, flag],
  group_expand: [4, mostlyOn],
  update_timer: [5, scripted(oneOf(1000, '2s', 700))],
  triggers_update: [2, weighted<unknown>([2, entityId], [1, listOf(entityId, 1, 2)], [1, oneOf('all')])],
  spin: [1, flag],
  extra_styles: [10, extraStyles],
};

/** A script for the inner card has one more pair of brackets for each card that it must pass. */
function forInnerCard(config: PlainMap, only?: string): PlainMap {
  const isMeant = (key: string, value: unknown) => String(value).startsWith('[[[') && (!only || key === only);
  return JSON.parse(JSON.stringify(config), (key, value) =>
    typeof value === 'string' && isMeant(key, value) ? `[${value}]` : value,
  );
}

const ownCard = weighted(
  [
    2,
    mapOf({
      type: always('entity'),
      entity: [100, scripted(weighted([5, entityId], [1, oneOf('')]))],
      name: [40, scripted(oneOf('A', 'B'))],
    }),
  ],
  [1, mapOf({ type: [100, scripted(oneOf('tile', 'button'))], entity: [100, entityId] })],
);

function nestedCard(depth: number): Arbitrary<PlainMap> {
  const button = merged(mapOf({ type: always(BUTTON), entity: [70, entityId] }), options(depth - 1), slots('', false));
  // An action's script is never left to the outer card, which would run it each time that it is drawn.
  const inner = fc.tuple(button, oneOf(undefined, 'javascript')).map(([config, only]) => forInnerCard(config, only));
  const stack = mapOf({ type: [100, oneOf('vertical-stack', 'horizontal-stack')], cards: [100, listOf(inner, 1, 2)] });
  const card = weighted([6, inner], [2, ownCard], [1, stack]);
  return mapOf({ card: [100, card], do_not_eval: [8, mostlyOn], force_recreate: [8, mostlyOn] });
}

function options(depth: number): Arbitrary<PlainMap> {
  const field = depth > 0 ? weighted<unknown>([1, words], [1, nestedCard(depth)]) : words;
  const fields = mapOf({ one: [85, field], two: [30, words] });
  const entry = merged(mapOf({ id: [35, oneOf('a', 'b')] }), stateTest, mapOf(lookKeys(mapOf({ two: [100, words] }))));
  return mapOf({
    ...lookKeys(fields),
    custom_fields: [30, fields],
    show_state: [40, mostlyOn],
    show_label: [35, mostlyOn],
    layout: [25, oneOf(...LAYOUTS.split(' '))],
    color_type: [20, oneOf('icon', 'card', 'card', 'card', 'label-card', 'blank-card')],
    state: [35, listOf(entry, 1, 3)],
    variables: [45, variables],
    ...RARE_OPTIONS,
  });
}

const nothing = fc.constant({});
const gestures = merged(
  weighted([2, nothing], [7, slots('', false)], [1, slots('', true)]),
  weighted([16, nothing], [3, slots('icon_', false)], [1, slots('icon_', true)]),
);

const body = options(2);
const using = (...names: string[]) =>
  weighted<unknown>([1, oneOf(...names)], [1, fc.shuffledSubarray(names, { minLength: 1 })]);

/** Each template may use those before it. */
const templates = mapOf({
  base: [100, merged(body, weighted([3, nothing], [1, slots('', false)]))],
  middle: [100, merged(mapOf({ template: [60, using('base')] }), options(0))],
  top: [100, merged(mapOf({ template: [70, using('base', 'middle')] }), options(0))],
});

const entity = weighted<unknown>([20, entityId], [1, scripted(entityId)], [1, oneOf('light.absent')]);
const head = mapOf({ type: always(BUTTON), entity: [88, entity] });
const plainButton = merged(head, body, gestures);
// Without press and release, which could not be mixed with a template's tap.
const templatedButton = merged(
  head,
  mapOf({ template: [100, using('base', 'middle', 'top')] }),
  body,
  weighted([1, nothing], [1, slots('', false)]),
);

/** The places where a button can stand, besides straight in a view. */
function placed(button: Arbitrary<PlainMap>, wrappers: string[]): Arbitrary<Exhibit> {
  const asCard = (config: PlainMap): Exhibit => ({ kind: 'card', config });
  const withTwin = fc.tuple(button, entityId).map(([config, other]) => [config, { ...config, entity: other }]);
  const conditions = [{ condition: 'state', entity: 'switch.pump', state: 'on' }];
  const position = { top: '50%', left: '50%', width: '50%' };
  return weighted<Exhibit>(
    [30, button.map(asCard)],
    [
      4,
      fc
        .tuple(oneOf('vertical-stack', 'horizontal-stack', 'grid', ...wrappers), withTwin)
        .map(([type, cards]) => asCard({ type, cards })),
    ],
    [1, button.map((card) => asCard({ type: 'conditional', conditions, card }))],
    [1, button.map((row) => asCard({ type: 'entities', entities: [row, 'sensor.word'] }))],
    [
      1,
      button.map((element) =>
        asCard({ type: 'picture-elements', image: PICTURES[0], elements: [{ ...element, style: position }] }),
      ),
    ],
    [1, button.map((config) => ({ kind: 'badge', config }))],
    [1, withTwin.map((cards) => ({ kind: 'section', config: { type: 'grid', cards } }))],
  );
}

/** `wrappers` are the types of other people's cards that take a list of `cards`. */
export function buttonExhibit(wrappers: string[]): Arbitrary<Exhibit> {
  const withTemplates = fc.tuple(placed(templatedButton, wrappers), templates);
  return weighted<Exhibit>(
    [2, placed(plainButton, wrappers)],
    [1, withTemplates.map(([exhibit, own]) => ({ ...exhibit, templates: own }))],
  );
}

export const buttonSetting: Arbitrary<Setting> = fc.record({ states: allStates, steps: buttonSteps });
