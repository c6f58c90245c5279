import { expect, test } from 'vitest';
import { ANIMATIONS } from '../../../src/styles/picker/block/animations';
import { holds, type Condition } from '../../../src/styles/picker/block/conditions';
import { UnfinishedCss, valuesAt, withValueAt, type Place } from '../../../src/styles/picker/block/places';
import { styleOf, withStyle } from '../../../src/styles/picker/block/sheets';
import { History } from '../../../src/styles/picker/history';

const colour: Place = { paths: [], selector: 'ha-card', property: 'color', important: false };
const above = (value: string): Condition => ({ entity: 'sensor.heat', test: 'above', value });
const RED = 'ha-card {\n  color: red;\n}\n';

test('a first value is plain text, and a path makes it a map', () => {
  const plain = withValueAt(undefined, colour, undefined, 'red');
  expect(plain).toBe(RED);
  expect(withValueAt(plain, { ...colour, paths: ['a $'] }, undefined, 'red')).toEqual({ '.': RED, 'a $': RED });
});

test('a rule on one line stays on one line', () => {
  expect(withValueAt('ha-card { top: 0; }', colour, undefined, 'red')).toBe('ha-card { top: 0; color: red; }');
});

test('a higher threshold comes later, in whatever order they were made', () => {
  let style: unknown;
  for (const limit of ['30', '4', undefined, '20'])
    style = withValueAt(style, colour, limit ? above(limit) : undefined, 'red');
  expect(valuesAt(style, colour).map(({ condition }) => condition?.value)).toEqual([undefined, '4', '20', '30']);
});

test('a rule inside a media query or a Jinja block is not the picker’s', () => {
  expect(valuesAt(`@media print { ${RED} } {% if x %} ${RED} {% endif %}`, colour)).toEqual([]);
});

test.each(['a { top: 0;', 'a { top: 0; } /* note', '{% if x %} a {}', 'a { content: "; }', 'ha-card'])(
  'nothing is added to the unfinished %s',
  (css) => expect(() => withValueAt(css, colour, undefined, 'red')).toThrow(UnfinishedCss),
);

test('no condition is added where it would turn CSS into a Jinja comment', () => {
  expect(() => withValueAt('@media print{#a{top:0}}', colour, above('1'), 'red')).toThrow(UnfinishedCss);
});

test('an animation brings its keyframes, and takes them away again', () => {
  const place = { ...colour, property: 'animation' };
  const spinning = withValueAt(RED, place, undefined, ANIMATIONS.spin);
  expect(spinning).toContain('@keyframes bobbin-spin');
  const blinking = withValueAt(spinning, place, undefined, ANIMATIONS.blink);
  expect(blinking).not.toContain('bobbin-spin');
  expect(withValueAt(blinking, place, undefined, undefined)).toBe(RED);
});

test('a bare style moves into the new block, but not an option of that name', () => {
  const bare = { type: 'tile', style: RED };
  expect(withStyle(bare, 'card', styleOf(bare, 'card'))).toEqual({ type: 'tile', uix: { style: RED } });
  const custom = { type: 'custom:x', style: RED };
  expect(withStyle(custom, 'card', 'a {}')).toEqual({ ...custom, uix: { style: 'a {}' } });
});

test('an emptied uix: stays where it keeps a card_mod: from working', () => {
  const both = { uix: { style: RED }, card_mod: { style: RED } };
  expect(withStyle(both, 'card', undefined)).toEqual({ ...both, uix: {} });
});

test.each(['unavailable', 'unknown'])('only a condition that asks for it holds while an entity is %s', (state) => {
  const states: any = { 'sensor.heat': { state, attributes: {} } };
  const conditions: Condition[] = [
    above('-1'),
    { ...above('1'), test: 'below' },
    { ...above('on'), test: 'is_not' },
    { ...above(state), test: 'is' },
  ];
  expect(conditions.map((each) => holds(each, states))).toEqual([false, false, false, true]);
});

test('undo keeps what was changed elsewhere meanwhile, and never overwrites another’s style', () => {
  const history = new History();
  const after = { entity: 'sun.sun', uix: { style: RED } };
  history.record({ path: ['entities', 0], type: 'row', before: 'sun.sun', after });
  expect(history.can('undo', { entities: [{ ...after, uix: { style: 'a {}' } }] })).toBe(false);
  const undone = history.take('undo', { title: 'New', entities: [after] });
  expect(undone).toEqual({ title: 'New', entities: ['sun.sun'] });
  expect(history.take('redo', undone)).toEqual({ title: 'New', entities: [after] });
  expect(history.take('undo', { entities: [{ ...after, name: 'Sun' }] })).toEqual({
    entities: [{ entity: 'sun.sun', name: 'Sun' }],
  });
});
