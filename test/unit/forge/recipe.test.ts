import { describe, expect, test } from 'vitest';
import { elementOf, readRecipe } from '../../../src/forge/config/recipe';
import type { PlainMap } from '../../../src/input/values';
import { describe as describeProblem } from '../../../src/problems';

const CARD = { mold: 'card' };
const templated = (card: PlainMap, foundries: PlainMap = {}) => readRecipe(card, foundries).templated;

describe('foundries', () => {
  test('global comes first, then the mold, the ancestors, the named one and the card', () => {
    const order = ['global', 'global_card', 'parent', 'named', 'card'];
    const layer = (name: string) => ({
      element: Object.fromEntries(order.slice(order.indexOf(name)).map((key) => [key, name])),
    });
    const foundries = {
      global: layer('global'),
      global_card: layer('global_card'),
      global_badge: { element: { wrong: true } },
      parent: { ...layer('parent'), forge: CARD },
      named: { ...layer('named'), foundry: 'parent' },
    };
    const { type, ...element } = templated({ foundry: 'named', ...layer('card') }, foundries).element;
    expect(element).toEqual(Object.fromEntries(order.map((name) => [name, name])));
  });

  test('maps merge, and lists and null replace', () => {
    const base = { forge: CARD, element: { type: 'a', map: { a: 1 }, list: [1], gone: 1 } };
    const { element } = templated({ foundry: 'base', element: { map: { b: 2 }, list: [2], gone: null } }, { base });
    expect(element).toEqual({ type: 'a', map: { a: 1, b: 2 }, list: [2], gone: null });
  });

  const base = { forge: { ...CARD, sparks: [{ type: 'tooltip', id: 1, content: 'A', distance: 2 }] } };
  const sparksWith = (sparks: object[]) => templated({ foundry: 'base', forge: { sparks } }, { base }).forge.sparks;

  test('sparks of one type and id merge', () => {
    expect(sparksWith([{ type: 'tooltip', id: 1, content: 'B' }])).toEqual([
      { type: 'tooltip', id: 1, content: 'B', distance: 2 },
    ]);
  });

  test('other sparks are added', () => {
    expect(sparksWith([{ type: 'lock', id: 1 }, { type: 'tooltip' }])).toHaveLength(3);
  });

  test('an empty list clears the sparks', () => expect(sparksWith([])).toEqual([]));

  test('a chain of 51 is refused', () => {
    const chain = Object.fromEntries(Array.from({ length: 51 }, (_, n) => [`f${n}`, { foundry: `f${n + 1}` }]));
    expect(() => readRecipe({ foundry: 'f0' }, chain)).toThrow('more than 50 foundries long');
  });

  test.each([['text'], [{ forge: [1] }]])('the foundry %j is refused', (odd) => {
    expect(() => readRecipe({ foundry: 'odd' }, { odd })).toThrow('foundry odd: It is not a map');
  });

  test('an inherited property is no foundry', () => {
    expect(() => readRecipe({ foundry: 'constructor' }, {})).toThrow('"constructor" is missing');
  });
});

describe('the element', () => {
  test.each<[PlainMap, PlainMap, unknown]>([
    [{}, { state_color: true }, 'state'],
    [{}, { state_color: false }, 'none'],
    [{ state_color: false }, {}, 'none'],
    [{ color: 'red', state_color: false }, {}, 'red'],
    [{ color: 'red' }, { color: 'blue' }, 'blue'],
  ])('with %j outside and %j inside has the colour %s', (outside, inside, color) => {
    const { element } = templated({ forge: { mold: 'row' }, element: { entity: 'a.b', ...inside }, ...outside });
    expect(element).toEqual({ entity: 'a.b', color });
  });

  test("gets the card's entities ahead of its own", () => {
    const card = { forge: CARD, element: { type: 'entities', entities: ['b.b'] }, entities: ['a.a'] };
    expect(elementOf(templated(card)).entities).toEqual(['a.a', 'b.b']);
  });

  test('is a clear blank card in a row, if it has no type', () => {
    const { element } = templated({ forge: { mold: 'card_as_row' } });
    expect(element).toEqual({ type: 'custom:uix-forge-blank-card', clear: true });
  });

  test("has a style block whose own billets win over the forge's", () => {
    const { element } = templated({
      forge: { ...CARD, billets: { a: 1, b: 1 } },
      element: { uix: { billets: { b: 2 } } },
    });
    expect(element.uix).toMatchObject({ billets: { a: 1, b: 2 } });
  });
});

describe('as people type it', () => {
  test.each(['picture_element', 'Picture-Element', ' picture element'])('the mold "%s" is understood', (mold) => {
    expect(readRecipe({ forge: { mold }, element: { type: 'icon' } }, {}).moldName).toBe('picture-element');
  });

  test.each<[PlainMap, string]>([
    [{ forge: 'card' }, 'forge: It is not a map.'],
    [{ forge: CARD, element: ['tile'] }, 'element: It is not a map.'],
    [{ forge: { ...CARD, template_nesting: '<>' } }, 'forge, template_nesting: It must be four characters.'],
    [{ forge: { mold: 'strategy' } }, 'Bobbin does not have the mold "strategy".'],
  ])('%j is refused', (card, message) => expect(() => readRecipe(card, {})).toThrow(message));

  test.each<[PlainMap, string]>([
    [{ forge: { ...CARD, spraks: [] } }, 'Did you mean "sparks"?'],
    [{ forge: CARD, elemnt: {} }, 'Did you mean "element"?'],
    [{ forge: CARD, element_base: {} }, 'element_base: Bobbin does not have this option.'],
  ])('%j works, and the doubt is named', (card, message) => {
    expect(readRecipe(card, {}).doubts.map(describeProblem)).toEqual([expect.stringContaining(message)]);
  });
});
