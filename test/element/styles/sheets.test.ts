import { css } from 'lit';
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { styleTarget, stylingsOf } from '../../../src/styles/styling';
import { BLACK, BLUE, box, colorOf, defineBox, inside, RED, settle, sheetsOf, styled } from './support';

defineBox(
  'test-blue',
  css`
    p {
      color: blue;
    }
  `,
);
customElements.define(
  'test-plain',
  class extends HTMLElement {
    set content(content: string) {
      (this.shadowRoot ?? this.attachShadow({ mode: 'open' })).innerHTML = content;
    }
  },
);

afterEach(() => void vi.restoreAllMocks());

describe.each(['with', 'without'])('%s adopted sheets', (mode) => {
  const support = Object.getOwnPropertyDescriptor(Document.prototype, 'adoptedStyleSheets')!;
  beforeAll(() => void (mode === 'with' || Reflect.deleteProperty(Document.prototype, 'adoptedStyleSheets')));
  afterAll(() => void Object.defineProperty(Document.prototype, 'adoptedStyleSheets', support));
  // Parsed texts are shared, so each mode has its own.
  const paint = (color: string) => `p { color: ${color}; } /* ${mode} */`;

  test('a style applies, changes and goes', async () => {
    const element = await styled('<p></p>', paint('red'));
    expect(sheetsOf(element)).toHaveLength(mode === 'with' ? 1 : 0);
    expect(colorOf(element, 'p')).toBe(RED);
    styleTarget({ element, type: 'card', block: paint('blue') });
    expect(colorOf(element, 'p')).toBe(BLUE);
    styleTarget({ element, type: 'card' });
    expect(colorOf(element, 'p')).toBe(BLACK);
    expect(inside(element, 'style')).toBeNull();
  });

  test("an element's own rules win a tie, as they do under UIX", async () => {
    expect(colorOf(await styled('<p></p>', paint('red'), {}, 'test-blue'), 'p')).toBe(BLUE);
    expect(colorOf(await styled('<style>p { color: blue; }</style><p></p>', paint('red')), 'p')).toBe(BLUE);
  });

  test('in a card without Lit the style comes last, unless it is prepended, and outlives a rewrite', async () => {
    const content = '<style>p { color: blue; }</style><p></p>';
    const card = await styled(content, paint('red'), {}, 'test-plain');
    card.content = content;
    await settle();
    expect(colorOf(card, 'p')).toBe(RED);
    expect(colorOf(await styled(content, { style: paint('red'), prepend: true }, {}, 'test-plain'), 'p')).toBe(BLUE);
  });

  test('styles in one tree win ties in the order of their elements', async () => {
    const style = { b: paint('blue'), i: paint('red'), '.': paint('green') };
    expect(colorOf(await styled('<i></i><b></b><p></p>', { style }), 'p')).toBe(BLUE);
  });

  test('a style in the light tree leaves with its element, and comes back with it', async () => {
    const card = await styled(`${box('')}<p></p>`, undefined);
    const element = inside(card, 'test-box');
    styleTarget({ element, type: 'view', block: paint('red'), light: true });
    expect(colorOf(card, 'p')).toBe(RED);
    element.remove();
    await settle();
    expect(colorOf(card, 'p')).toBe(BLACK);
    card.shadowRoot!.append(element);
    expect(colorOf(card, 'p')).toBe(RED);
  });

  test('@import, @keyframes and @font-face work', async () => {
    const style = `@import url("data:text/css,p{color:red}");
      @font-face { font-family: Spool-${mode}; src: local("none"); }
      @keyframes fade { from, to { opacity: 0.5; } }
      p { animation: fade 100s; }`;
    const card = await styled('<p></p>', style);
    await expect.poll(() => colorOf(card, 'p')).toBe(RED);
    expect(getComputedStyle(inside(card, 'p')).opacity).toBe('0.5');
    expect([...document.fonts].map(({ family }) => family)).toContain(`Spool-${mode}`);
  });

  test('nothing is written when nothing changed', async () => {
    const block = () => ({ class: 'wide', style: { '.': paint('red'), 'test-box $': paint('blue') } });
    const element = await styled(box('<p></p>'), block());
    const adoptions = vi.spyOn(ShadowRoot.prototype, 'adoptedStyleSheets', 'set');
    const writes = vi.fn();
    const observer = new MutationObserver(writes);
    for (const node of [element, element.shadowRoot!, inside(element, 'test-box').shadowRoot!]) {
      observer.observe(node, { subtree: true, childList: true, attributes: true, characterData: true });
    }
    styleTarget({ element, type: 'card', block: block() });
    stylingsOf(element)[0]!.refresh(true);
    element.requestUpdate();
    element.parentNode!.append(element);
    await settle();
    expect(writes).not.toHaveBeenCalled();
    expect(adoptions).not.toHaveBeenCalled();
  });
});

test('each distinct text is parsed once, into one sheet', async () => {
  const parses = vi.spyOn(CSSStyleSheet.prototype, 'replaceSync');
  const sheets = new Set<CSSStyleSheet>();
  for (let count = 0; count < 20; count++) {
    const card = await styled('<p></p>', `p { order: ${count % 2}; }`);
    sheetsOf(card).forEach((sheet) => sheets.add(sheet));
  }
  expect(sheets.size).toBe(2);
  expect(parses).toHaveBeenCalledTimes(2);
});

test('an element without a style gets no node, sheet, observer, listener or controller', async () => {
  const element = document.createElement('test-box') as any;
  const spies = [
    vi.spyOn(MutationObserver.prototype, 'observe'),
    vi.spyOn(EventTarget.prototype, 'addEventListener'),
    vi.spyOn(window, 'getComputedStyle'),
    vi.spyOn(element, 'addController'),
  ];
  styleTarget({ element, type: 'card', className: 'type-box' });
  document.body.append(element);
  await settle();
  for (const spy of spies) expect(spy).not.toHaveBeenCalled();
  expect([...element.children, ...element.shadowRoot.children, ...sheetsOf(element)]).toEqual([]);
  expect(element.className).toBe('type-box');
});
