import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Changes } from '../../../src/editing/templates/model/changes';
import { Conflict, mergeDashboards } from '../../../src/editing/templates/model/merge';

/** Each letter is a card. */
const view = (cards: string) => ({ cards: [...cards].map((name) => ({ type: 'tile', name })) });
const dashboard = (views: string) => ({ views: views.split(' ').map(view) });
const merged = (base: string, mine: string, theirs: string) =>
  mergeDashboards({ base: dashboard(base), mine: dashboard(mine), theirs: dashboard(theirs) }, new Changes());

test.each([
  ['nothing happened elsewhere', 'ab', 'aX', 'ab', 'aX'],
  ['another card was edited', 'ab', 'aX', 'Yb', 'YX'],
  ['another view was edited', 'ab c', 'aX c', 'ab Y', 'aX Y'],
  ['a view was added', 'ab', 'aX', 'ab Y', 'aX Y'],
  ['both added a card', 'ab', 'abX', 'abY', 'abYX'],
  ['a card was removed while one is added', 'ab', 'abX', 'b', 'bX'],
  ['both made the same edit', 'ab', 'aX', 'aX', 'aX'],
])('keeps both edits when %s', (_case, base, mine, theirs, outcome) => {
  expect(merged(base, mine, theirs)).toEqual(dashboard(outcome));
});

test.each([
  ['edited', 'ab', 'aX', 'aY'],
  ['moved', 'ab', 'aX', 'ba'],
  ['removed', 'ab', 'aX', 'a'],
  ['removed with its view', 'a b', 'a X', 'a'],
])('refuses when the same card was %s elsewhere', (_case, base, mine, theirs) => {
  expect(() => merged(base, mine, theirs)).toThrow(Conflict);
});

test('whatever happened elsewhere, a save loses no card but the one that it replaces', () => {
  const theirViews = fc.shuffledSubarray([...'abcdYZ  ']).map((items) => items.join(''));
  const edits = fc.constantFrom(['Xb cd', 'a'], ['ab cX', 'd'], ['abX cd', ''], ['ab cdX', '']);
  let merges = 0;
  const keepsAll = fc.property(theirViews, edits, (theirs, [mine, replaced]) => {
    let outcome: any;
    try {
      outcome = merged('ab cd', mine, theirs);
    } catch (error) {
      expect(error).toBeInstanceOf(Conflict);
      return;
    }
    merges += 1;
    const names = outcome.views.flatMap(({ cards }: any) => cards.map(({ name }: any) => name));
    expect(names.sort()).toEqual([...`${theirs}X`].filter((name) => name !== ' ' && name !== replaced).sort());
  });
  fc.assert(keepsAll, { numRuns: 2000 });
  expect(merges).toBeGreaterThan(100);
});

const withTemplates = (button_card_templates: object, views: object[] = []) => ({ button_card_templates, views });

test('keeps a template that was changed elsewhere, and renames in a card that was added there', () => {
  const base = withTemplates({ a: {}, b: {} });
  const card = (template: string) => ({ cards: [{ type: 'custom:button-card', template }] });
  const theirs = withTemplates({ a: {}, b: { color: 'red' } }, [card('a')]);
  expect(mergeDashboards({ base, mine: base, theirs }, new Changes().rename('a', 'c', {}))).toEqual(
    withTemplates({ c: {}, b: { color: 'red' } }, [card('c')]),
  );
});

test.each([
  ['an edit', new Changes().write('a', { color: 'blue' }), 'a'],
  ['a deletion', new Changes().delete('a'), 'a'],
  ['a rename', new Changes().rename('a', 'c', {}), 'a'],
  ['a new template', new Changes().write('b', { color: 'blue' }), 'b'],
])('refuses %s that would overwrite what was saved elsewhere', (_case, changes, template) => {
  const base = withTemplates({ a: {} });
  const theirs = withTemplates({ a: { color: 'red' }, b: {} });
  expect(() => mergeDashboards({ base, mine: base, theirs }, changes)).toThrow(expect.objectContaining({ template }));
});
