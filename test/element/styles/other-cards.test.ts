import { html, LitElement } from 'lit';
import { expect, test } from 'vitest';
import { styleTarget } from '../../../src/styles/styling';
import { BLACK, BLUE, box, colorOf, inside, RED, settle, styled } from './support';

const PAINT = 'p { color: red; }';

function sheetOf(text: string): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(text);
  return sheet;
}

customElements.define(
  'test-own-root',
  class extends LitElement {
    override createRenderRoot = () => this.attachShadow({ mode: 'open' });
    override render = () =>
      html`<style>
          p {
            color: blue;
          }
        </style>
        <p></p>`;
  },
);
customElements.define('test-empty', class extends HTMLElement {});
customElements.define(
  'test-borrower',
  class extends HTMLElement {
    private readonly real = this.attachShadow({ mode: 'open' });
    override get shadowRoot() {
      return this.real.firstElementChild?.shadowRoot ?? null;
    }
    build() {
      this.real.innerHTML = box('<p></p>');
    }
  },
);

/** A styled element beside a paragraph that its style must not reach. */
async function besideParagraph(tag: string) {
  const outer = await styled(`<${tag}></${tag}><p></p>`, undefined);
  const element = inside(outer, tag) as any;
  styleTarget({ element, type: 'row', block: PAINT });
  await settle();
  return { outer, element };
}

test('a style waits for a borrowed root, and follows when the inner card is replaced', async () => {
  const { outer, element } = await besideParagraph('test-borrower');
  expect(colorOf(outer, 'p')).toBe(BLACK);
  for (let build = 0; build < 2; build++) {
    element.build();
    await settle();
    expect([colorOf(element, 'p'), colorOf(outer, 'p')]).toEqual([RED, BLACK]);
  }
});

test('a style waits for a root that is attached late', async () => {
  const { outer, element } = await besideParagraph('test-empty');
  expect(colorOf(outer, 'p')).toBe(BLACK);
  element.attachShadow({ mode: 'open' }).innerHTML = '<p></p>';
  await settle();
  expect([colorOf(element, 'p'), colorOf(outer, 'p')]).toEqual([RED, BLACK]);
});

test('a card that draws without a shadow root is styled once it has drawn', async () => {
  const { element } = await besideParagraph('test-empty');
  element.insertAdjacentHTML('beforeend', '<p></p>');
  await settle();
  expect(getComputedStyle(element.querySelector('p')).color).toBe(RED);
});

test('a style wins a tie in a Lit card that makes its own render root', async () => {
  expect(colorOf(await styled('', PAINT, {}, 'test-own-root'), 'p')).toBe(RED);
});

test('a style at the end of a path loses a tie only to a <style> that comes after it', async () => {
  const own = '<style>p { color: blue; }</style>';
  const block = { style: { div: PAINT } };
  expect(colorOf(await styled(`<div></div>${own}<p></p>`, block), 'p')).toBe(BLUE);
  expect(colorOf(await styled(`${own}<div></div><p></p>`, block), 'p')).toBe(RED);
});

test.each<[string, (root: ShadowRoot, sheet: CSSStyleSheet) => unknown]>([
  ['assigns', (root, sheet) => (root.adoptedStyleSheets = [sheet])],
  ['puts first', (root, sheet) => (root.adoptedStyleSheets = [sheet, ...root.adoptedStyleSheets])],
  ['pushes', (root, sheet) => root.adoptedStyleSheets.push(sheet)],
  ['splices in', (root, sheet) => root.adoptedStyleSheets.splice(0, Infinity, sheet)],
])('a style stays, and loses ties, when the card later %s a sheet', async (_, change) => {
  const card = await styled('<p></p><b></b>', 'p, b { color: red; }');
  const sheet = sheetOf('b { color: blue; }');
  change(card.shadowRoot!, sheet);
  expect([colorOf(card, 'p'), colorOf(card, 'b')]).toEqual([RED, BLUE]);
  expect([...card.shadowRoot!.adoptedStyleSheets]).toEqual([sheet]);
});

test.each([
  ['in its CSS', 'p:nth-child(2) { color: red; }'],
  ['in a path', { style: { 'p:nth-child(2)': { '&': 'p:first-of-type { color: red; }' } } }],
])('a style that counts children %s counts the element that UIX puts first', async (_, block) => {
  const card = await styled('<p></p><p></p>', block);
  expect([colorOf(card, 'p'), colorOf(card, 'p + p')]).toEqual([RED, BLACK]);
});

test('an unstyled target counts too, where a style from outside counts its children', async () => {
  const card = await styled('<test-box content="<slot></slot>"><p></p><p></p></test-box>', undefined);
  styleTarget({ element: inside(card, 'test-box'), type: 'card', light: true });
  styleTarget({ element: card, type: 'card', block: 'test-box > p:nth-child(2) { color: red; }' });
  await settle();
  expect([colorOf(card, 'p'), colorOf(card, 'p + p')]).toEqual([RED, BLACK]);
});

test('a path that its own element would undo settles', async () => {
  const card = await styled('<div><p></p></div>', { style: { 'div:has(> p:last-child)': PAINT } });
  expect(colorOf(card, 'p')).toBe(RED);
});

test("a path that matches UIX's own element settles", async () => {
  const card = await styled('<p></p>', { style: { ':first-child': PAINT } });
  expect(colorOf(card, 'p')).toBe(RED);
});
