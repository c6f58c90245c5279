import { describe, expect, test, vi } from 'vitest';
import { currentProblems } from '../../../src/problems';
import { CardModHolder, StyleHolder } from '../../../src/styles/api';
import { readBlock } from '../../../src/styles/block';
import { mergeStyles } from '../../../src/styles/style-tree';
import { styleTarget } from '../../../src/styles/styling';
import { BLACK, BLUE, box, colorOf, RED, settle, styled } from './support';

const RED_P = 'p { color: red; }';

describe('a block as people type it', () => {
  test.each([
    ['CSS straight under uix', RED_P],
    ['a list of styles', { style: [RED_P, { p: 'a {}' }] }],
    ['keys left empty', { style: { '.': RED_P, 'p $': null }, class: null, theme: ' ', macros: null, billets: null }],
    ['a quoted boolean', { style: RED_P, debug: 'false', prepend: 'no' }],
    ['CRLF and a byte-order mark', { style: `\uFEFF${RED_P}\r\n` }],
    ['spaces around the dot', { style: { '. ': RED_P } }],
  ])('%s works', async (_, block) => {
    expect(colorOf(await styled('<p></p>', block), 'p')).toBe(RED);
    expect(currentProblems()).toEqual([]);
  });

  test.each([['a  b'], [['a', 'b']], ['a, b'], ['.a .b'], [['a b']]])('class: %j gives two classes', (value) => {
    expect(readBlock({ class: value }, '').classes).toEqual(['a', 'b']);
  });

  const nested = (depth: number): unknown => (depth ? { a: nested(depth - 1) } : 'a {}');

  test.each([
    [{ styles: RED_P }, /no option "styles". Did you mean "style"/],
    [{ 'ha-card $': RED_P }, /go under "style:"/],
    [{ style: 'color: red;' }, /"color: red;" is not CSS/],
    [{ style: { 'ha-card': { color: 'red' } } }, /"red" is not CSS/],
    [{ style: { '.': { color: 'red' } } }, /is not CSS/],
    [{ macros: ['a'] }, /must be a map/],
    [{ style: nested(200) }, /nested more than 100 deep/],
  ])('mistake %# is explained', (block, message) => {
    expect(readBlock(block, '').problems.map(({ what, mend }) => `${what} ${mend}`)).toEqual([
      expect.stringMatching(message),
    ]);
  });
});

test("a string that meets a map becomes its '.', whichever is the theme's", () => {
  const [text, map] = [{ a: 'text {}' }, { a: { '.': 'map {}', b: 'b {}' } }].map(
    (style) => readBlock({ style }, '').style,
  );
  const merged = (first = text!, second = map!) => mergeStyles(first, second).paths.get('a')!.tree;
  expect(merged().sources.map((source) => source.text)).toEqual(['text {}', 'map {}']);
  expect(merged(map, text).sources.map((source) => source.text)).toEqual(['map {}', 'text {}']);
  expect([...merged(map, text).paths.keys()]).toEqual(['b']);
});

test('a class that the element had by itself stays when the block goes', async () => {
  const element = await styled('', undefined);
  element.className = 'own';
  styleTarget({ element, type: 'card', block: { class: 'own added' } });
  styleTarget({ element, type: 'card' });
  expect(element.className).toBe('own');
});

test('an element without classes gets each of ours once, and keeps those that it takes on later', async () => {
  const element = await styled('', undefined);
  expect(element.hasAttribute('class')).toBe(false);
  styleTarget({ element, type: 'card', block: { class: 'wide wide type-tile' }, className: 'type-tile' });
  expect(element.className).toBe('wide type-tile');
  element.classList.add('own');
  styleTarget({ element, type: 'card', className: 'type-tile' });
  expect(element.className).toBe('type-tile own');
});

test('debug logs the work of a style and of its paths', async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => undefined);
  await styled('<p></p>', { debug: true, style: { p: RED_P } });
  expect(log.mock.calls).toContainEqual(['Bobbin debug:', 'card-child', expect.any(Element), RED_P]);
  log.mockRestore();
});

describe('applyToElement', () => {
  customElements.define('uix-node', StyleHolder);
  customElements.define('card-mod', CardModHolder);

  test('gives one hidden node for each type, which later calls update', async () => {
    const card = await styled(`<p></p>${box('<p></p>')}`, undefined);
    const style = { '.': RED_P, 'test-box $': RED_P };
    const node = (await StyleHolder.applyToElement(card, 'panel', { style }, { size: 2 }, true, 'extra'))!;
    expect([colorOf(card, 'p'), colorOf(card, 'test-box', 'p')]).toEqual([RED, RED]);
    expect([node.type, node.slot, node.variables, node.styles, node.uix_input]).toEqual([
      'panel',
      'none',
      { size: 2 },
      RED_P,
      style,
    ]);
    expect(node.matches('uix-node[uix-type=panel]') && node.parentNode).toBe(card.shadowRoot);
    expect(node.querySelector('style')!.textContent).toBe(RED_P);
    expect(Object.keys(node.uix_children)).toEqual(['test-box $']);
    expect(card.className).toBe('extra');

    const updated = vi.fn();
    node.addEventListener('uix-styles-update', updated);
    expect(await StyleHolder.applyToElement(card, 'panel', { style: 'p { color: blue; }' })).toBe(node);
    expect([colorOf(card, 'p'), colorOf(card, 'test-box', 'p')]).toEqual([BLUE, BLACK]);
    expect(updated).toHaveBeenCalledOnce();
    expect((card as any)._uix).toEqual([node]);
    node.styles = '';
    expect(colorOf(card, 'p')).toBe(BLACK);
  });

  test('takes the old arguments, with one warning', async () => {
    const card = await styled('<p></p>', undefined);
    const node = await CardModHolder.applyToElement(card, 'card', { $: RED_P }, {}, null, false);
    await CardModHolder.applyToElement(card, 'row', 'a {}');
    expect(node!.matches('test-box > card-mod[card-mod-type=card]')).toBe(true);
    expect(colorOf(card, 'p')).toBe(RED);
    expect(currentProblems().filter(({ where }) => where === 'applyToElement')).toHaveLength(1);
  });

  test('waits for an element that is not in the page yet', async () => {
    const card = Object.assign(document.createElement('test-box'), { content: '<p></p>' });
    await StyleHolder.applyToElement(card, 'card', { style: RED_P });
    document.body.append(card);
    await settle();
    expect(colorOf(card, 'p')).toBe(RED);
  });
});
