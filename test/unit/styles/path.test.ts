import fc from 'fast-check';
import { expect, test } from 'vitest';
import { attributesIn, splitPath } from '../../../src/styles/paths/steps';

test.each([
  ['ha-card', ['ha-card']],
  ['a$b$', ['a', '$', 'b', '$']],
  ['  a  $  b ', ['a', '$', 'b']],
  ['$ a $$ b', ['$', 'a', '$$', 'b']],
  ['a > b c', ['a > b', 'c']],
  ['a, b $', ['a, b', '$']],
  ['a[href$=".png"] $', ['a[href$=".png"]', '$']],
  [`a[title='x ] $ y'] b`, [`a[title='x ] $ y']`, 'b']],
  ['a:not(.b .c) d', ['a:not(.b .c)', 'd']],
  [`&{.item.name='a b'}$`, [`&{.item.name='a b'}`, '$']],
  ['#cost\\$ b', ['#cost\\$', 'b']],
  ['', []],
])('the path "%s" has its steps', (path, steps) => expect(splitPath(path)).toEqual(steps));

const word = fc.stringMatching(/^[a-z][a-z-]{0,6}$/);
const awkward = fc.string({ unit: fc.constantFrom(...'ab $[]{}(),>&') });
const part = fc.oneof(
  word.map((name) => `.${name}`),
  awkward.map((text) => `[x$="${text}"]`),
  awkward.map((text) => `{.x='${text}'}`),
  word.map((name) => `:not(${name} b)`),
);
const compound = fc.tuple(word, fc.array(part, { maxLength: 3 })).map(([tag, parts]) => tag + parts.join(''));
const selector = fc.oneof(
  compound,
  fc.tuple(compound, fc.constantFrom('>', ' > ', ', ', ' + ', '~'), compound).map((parts) => parts.join('')),
);

test('steps come back as they were written, however they are spaced', () => {
  const gap = fc.constantFrom('', ' ', '  ', '\t');
  const link = fc.record({ selector, separator: fc.constantFrom(' ', '$', '$$'), before: gap, after: gap });
  fc.assert(
    fc.property(fc.array(link), (links) => {
      const path = links.map((each) => each.selector + each.before + each.separator + each.after).join('');
      expect(splitPath(path)).toEqual(
        links.flatMap((each) => [each.selector, each.separator]).filter((step) => step !== ' '),
      );
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('any text splits without losing anything but spaces', () => {
  const squeezed = (text: string) => text.replace(/\s/g, '');
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...`ab $[]{}()'"\\,>&\n`), maxLength: 40 }), (path) => {
      const steps = splitPath(path);
      expect(squeezed(steps.join(''))).toBe(squeezed(path));
      expect(steps).not.toContain('');
    }),
    { seed: 2, numRuns: 2000 },
  );
});

test('a path watches only the attributes that it tests', () => {
  expect(attributesIn('a b $')).toEqual([]);
  expect(attributesIn('a.on #top [ data-state=x]')).toEqual(['class', 'id', 'data-state']);
});
