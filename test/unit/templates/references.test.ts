import { describe, expect, test } from 'vitest';
import { STARTERS, withLooksCopied } from '../../../src/editing/looks/copying';
import { Changes } from '../../../src/editing/templates/model/changes';
import { isNamedInCode } from '../../../src/editing/templates/model/references';
import { findUses } from '../../../src/editing/templates/model/uses';

const button = (template: unknown, more = {}) => ({ type: 'custom:button-card', template, ...more });

/** Every kind of place that can name a template. */
const dashboardWith = (name: string) => ({
  button_card_templates: {
    [name]: { color: 'red' },
    child: { template: [name, 'other'] },
    nesting: { custom_fields: { inner: { card: { template: name } } } },
    other: { name: 'old' },
  },
  uix_foundries: { lamp: { element: button(name) } },
  views: [
    {
      cards: [
        button(name, { name: 'Plain' }),
        { type: 'vertical-stack', cards: [button(['other', name], { entity: 'light.a' })] },
        { type: 'custom:popup-card', card: button('child', { name: 'In a popup' }) },
        { type: 'tile', tap_action: { browser_mod: { data: { content: button(name) } } } },
        { type: 'custom:decluttering-card', template: 'old' },
        { type: 'custom:auto-entities', filter: { template: 'old' } },
      ],
    },
  ],
});

describe('renaming', () => {
  const rename = (changes: Changes, from: string, to: string) => changes.rename(from, to, { color: 'red' });

  test('reaches every button and template, and no other card', () => {
    const dashboard = dashboardWith('old');
    expect(rename(new Changes(), 'old', 'new').applyTo(dashboard)).toEqual(dashboardWith('new'));
    expect(dashboard).toEqual(dashboardWith('old'));
  });

  test.each(['third', 'old'])('a second time, to %s', (last) => {
    const changes = rename(rename(new Changes(), 'old', 'new'), 'new', last);
    expect(changes.applyTo(dashboardWith('old'))).toEqual(dashboardWith(last));
  });

  test('can leave the old name, leading to the new', () => {
    const changes = new Changes().rename('a', 'b', { color: 'red' }, { keepOldName: true });
    expect(changes.applyTo({ button_card_templates: { a: {} } })).toEqual({
      button_card_templates: { a: { template: 'b' }, b: { color: 'red' } },
    });
  });

  test('takes templates that are written as a list of maps', () => {
    const dashboard = { button_card_templates: [{ old: {} }, { child: { template: 'old' } }] };
    expect(findUses(dashboard)('old').templates).toEqual(['child']);
    expect(rename(new Changes(), 'old', 'new').applyTo(dashboard)).toEqual({
      button_card_templates: { new: { color: 'red' }, child: { template: 'new' } },
    });
  });
});

test('deleting the last template leaves no empty key', () => {
  expect(new Changes().delete('a').applyTo({ button_card_templates: { a: {} }, views: [] })).toEqual({ views: [] });
});

test('the uses of a template include those through other templates', () => {
  expect(findUses(dashboardWith('old'))('old')).toEqual({
    templates: ['child', 'nesting'],
    cards: [
      {},
      { view: 0, name: 'Plain' },
      { view: 0, entity: 'light.a' },
      { view: 0, name: 'In a popup', through: 'child' },
      { view: 0 },
    ],
  });
});

test('templates that include each other are counted once', () => {
  const circle = { button_card_templates: { a: { template: 'b' }, b: { template: 'a' } } };
  expect(findUses(circle)('a')).toEqual({ templates: ['b'], cards: [] });
});

test.each([
  [{ custom_fields: { a: { card: "[[[ return { type: 'custom:button-card', template: 'old' } ]]]" } } }, true],
  [{ custom_fields: { a: { card: button('[[[ return entity ? "old" : "other" ]]]') } } }, true],
  [{ variables: { inner_template: 'old' } }, true],
  [{ name: "[[[ return 'old' ]]]" }, false],
  [{ variables: { age: 'old' } }, false],
])('%j names a template in code: %s', (options, isNamed) => {
  expect(isNamedInCode('old', { views: [{ cards: [button('other', options)] }] })).toBe(isNamed);
});

describe('a starter look', () => {
  const views = [{ cards: [{ type: 'grid', cards: [button('look_light')] }] }];

  test('is copied into a dashboard that names it, and no other look is', () => {
    expect(withLooksCopied({ views }, {})).toEqual({
      button_card_templates: { look_light: STARTERS.look_light },
      views,
    });
  });

  test("never replaces the dashboard's copy, or hides a shared one", () => {
    const withCopy = { button_card_templates: { look_light: { color: 'red' } }, views };
    expect(withLooksCopied(withCopy, {})).toBe(withCopy);
    expect(withLooksCopied({ views }, { look_light: {} })).toEqual({ views });
  });
});
