import { expect, test } from 'vitest';
import { stacksFrom, wholeNumber } from '../../../tools/compare/arguments';
import { kindOf } from '../../../tools/compare/generate/kinds';
import { scenesOf } from '../../../tools/compare/generate/search';
import { shrink } from '../../../tools/compare/generate/shrink';
import type { Verdict } from '../../../tools/compare/judge';
import type { Exhibit, Setting } from '../../../tools/compare/scene';

test.each(['buttons', 'styles', 'forge'] as const)(
  'a seed always gives the same %s, and a larger count adds to them',
  (what) => {
    const exhibitsOf = (seed: number, count: number) =>
      [...scenesOf(kindOf(what, []), seed, count)].flatMap(([exhibits]) =>
        exhibits.filter(({ kind }) => kind !== 'frame'),
      );
    expect(exhibitsOf(7, 60)).toHaveLength(60);
    expect(exhibitsOf(7, 60).slice(0, 10)).toEqual(exhibitsOf(7, 10));
    expect(exhibitsOf(8, 10)).not.toEqual(exhibitsOf(7, 10));
  },
);

test('shrinking keeps the card, the line, the theme key and the step that the difference needs', async () => {
  const verdictOf = (exhibit: Exhibit, setting: Setting): Verdict => {
    const step = setting.steps.findIndex((one) => one.do === 'switch dark mode') + 1;
    const differs =
      step && /color: red/.test(JSON.stringify(exhibit)) && /uix-row/.test(JSON.stringify(setting.themes ?? {}));
    const differences = differs ? [{ step, path: '', aspect: 'color', theirs: 'red', ours: 'blue' }] : [];
    return { exhibit, setting, differences, purposes: [] };
  };
  const tile = {
    type: 'tile',
    entity: 'light.desk',
    uix: { class: 'a', style: 'a { top: 0 }\nb { color: red }\ni {}' },
  };
  const found = verdictOf(
    { kind: 'card', config: { type: 'grid', cards: [{ type: 'button' }, tile] } },
    {
      states: {},
      themes: { first: { 'uix-theme': 'first', 'uix-card': 'a {}', 'uix-row': 'b {}', mark: 'teal' } },
      steps: [{ do: 'wait', seconds: 1 }, { do: 'switch dark mode' }, { do: 'switch edit mode' }],
    },
  );
  const shrunk = await shrink(
    async (exhibits, setting) => exhibits.map((exhibit) => verdictOf(exhibit, setting)),
    found,
  );
  expect(shrunk?.exhibit.config).toEqual({ type: 'tile', uix: { style: 'b { color: red }' } });
  expect(shrunk?.setting.themes).toEqual({ first: { 'uix-theme': 'first', 'uix-row': 'b {}' } });
  expect(shrunk?.setting.steps).toEqual([{ do: 'switch dark mode' }]);
});

test('a bad argument is told what to give instead', () => {
  expect(() => wholeNumber('count', '5k', 500)).toThrow('--count is "5k". Give a whole number, such as 500.');
  expect(() => stacksFrom('absent.js', {})).toThrow(/There is no .*absent.js/);
  expect(() => stacksFrom('package.json', { styles: 'docs' })).toThrow(/not UIX's folder. Give the one named "uix"/);
});
