import { expect, test } from 'vitest';
import { currentProblems } from '../../../src/problems';
import { unmatchedPaths } from '../../../src/styles/inspect';
import { styleTarget } from '../../../src/styles/styling';
import { BLACK, BLUE, box, colorOf, defineBox, inside, RED, settle, sheetsOf, styled } from './support';

const RED_P = 'p { color: red; }';
const TWO = box(box('<p></p>'), 'id="one"') + box(box('<p></p>'), 'id="two"');

test.each([
  ['a step searches below the first match alone', { 'test-box $ test-box $': RED_P }, [RED, BLACK]],
  ['a nested map branches at each match', { 'test-box $': { 'test-box $': RED_P } }, [RED, RED]],
  ['$ can lead a path from an element', { '#two': { '$ test-box $': RED_P } }, [BLACK, RED]],
  ['$$ searches below every match', { 'test-box $$ p': RED_P }, [RED, RED]],
  ['$$ cannot lead a path', { '$$ p': RED_P, '& $$ p': RED_P }, [BLACK, BLACK]],
  ['& picks among bases', { 'test-box $': { '&#two test-box $': RED_P } }, [BLACK, RED]],
  [
    'two paths to one place both apply',
    { '#one $ test-box $': RED_P, '#one$test-box$': 'p { margin: 0; }' },
    [RED, BLACK],
  ],
])('%s', async (_, style, colors) => {
  const card = await styled(TWO, { style });
  expect(['#one', '#two'].map((id) => colorOf(card, id, 'test-box', 'p'))).toEqual(colors);
});

test.each([
  ['&', true],
  ['&test-box.lit#lamp', true],
  ['&(test-box.lit:hover)', true],
  ['&other-box', false],
  ['&.lit.dim', false],
  ['&[lang]', true],
  ['&[hidden]', false],
  ['&[lang|=en][lang^="en"][lang$=GB][lang*=\'n-G\']', true],
  ['&[lang=en]', false],
  ['&[title~=two]', false],
  ['&[title~=one][title="one two.#x"]', true],
  ['&{.item.tags.1=b}{.item.count=0}', true],
  ['&{.item.count}', true],
  ['&{.item.none.deeper}', false],
  ["&{.item.tags.0^='x'}", false],
])('the filter %s passes: %s', async (filter, passes) => {
  const card = await styled('<p></p>', { style: { [filter]: RED_P } });
  Object.assign(card, { id: 'lamp', className: 'lit', lang: 'en-GB', title: 'one two.#x' });
  card.item = { tags: ['a', 'b'], count: 0 };
  await settle();
  expect(colorOf(card, 'p')).toBe(passes ? RED : BLACK);
});

test('a path follows elements that come late, deep down, or are replaced, before the next frame', async () => {
  const card = await styled(box(''), { style: { 'test-box $ div test-box $': RED_P } });
  for (const id of ['first', 'second']) {
    inside(card, 'test-box').content = `<div>${box('<p></p>', `id="${id}"`)}</div>`;
    await settle();
    expect(colorOf(card, 'test-box', `#${id}`, 'p')).toBe(RED);
  }
});

test('a path waits for an element to be defined', async () => {
  const card = await styled('<test-late content="<p></p>"></test-late>', { style: { 'test-late $': RED_P } });
  defineBox('test-late');
  await settle();
  expect(colorOf(card, 'test-late', 'p')).toBe(RED);
});

test('what a path no longer matches, or a removed path matched, loses its style', async () => {
  const element = await styled(box('<p></p>', 'class="on"'), { style: { '.on $': RED_P } });
  inside(element, 'test-box').className = '';
  await settle();
  expect(colorOf(element, 'test-box', 'p')).toBe(BLACK);

  styleTarget({ element, type: 'card', block: { style: { 'test-box $': 'p { color: blue; }' } } });
  expect(colorOf(element, 'test-box', 'p')).toBe(BLUE);
  styleTarget({ element, type: 'card' });
  expect(sheetsOf(inside(element, 'test-box'))).toEqual([]);
});

test('a bad path is reported and costs only itself; the doctor hears of one that matches nothing', async () => {
  const style = JSON.parse(`{"p:nope(": "a {}", "__proto__": "a {}", "p": "${RED_P}"}`);
  const card = await styled('<p></p>', { style }, { variables: { config: { type: 'tile', entity: 'light.hall' } } });
  expect(colorOf(card, 'p')).toBe(RED);
  const where = 'The style of the tile card "light.hall"';
  expect(currentProblems()).toMatchObject([{ where, what: '"p:nope(" is not a valid path.' }]);
  expect(unmatchedPaths()).toMatchObject([{ where, what: expect.stringContaining('"__proto__" matches nothing') }]);
  card.remove();
  await settle();
  expect([...currentProblems(), ...unmatchedPaths()]).toEqual([]);
});
