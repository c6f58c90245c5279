import { describe, expect, it } from 'vitest';
import { readPopup } from '../../../src/popup/config/read';
import { holdsIframe } from '../../../src/popup/config/content-kind';
import { buttonOf, iconsOf } from '../../../src/popup/controls';
import { attributesFor, CurrentStyle } from '../../../src/popup/looks';
import { popupCardFor } from '../../../src/popup/lookup';
import { flatten } from '../../../src/popup/nesting';
import { currentProblems, describe as inWords } from '../../../src/problems';

const problems = () => currentProblems().map(inWords).join('\n');
const tile = { type: 'tile', entity: 'fan.a' };
const field = { name: 'a', selector: { text: null } };

describe('a popup as people type it', () => {
  it.each([
    [
      { timeout: '2000', dismissable: 'false', autoclose: 'Yes' },
      { timeout: 2000, dismissable: false, autoclose: true },
    ],
    [{ timeout: '1.5s' }, { timeout: 1500 }],
    [{ title: null, right_button: '', icons: null, popup_styles: null, timeout: 0 }, {}],
    [
      { title: 21, tag: ' Front Door ' },
      { title: '21', tag: 'front-door' },
    ],
    [{ size: 'Wide' }, { initial_style: 'wide' }],
    [
      { style_sequence: 'wide', initial_style: ['classic'] },
      { style_sequence: ['wide'], initial_style: 'classic' },
    ],
    [{ style: { '--popup-min-width': '9px' } }, { style: '--popup-min-width:9px;' }],
    [{ popup_styles: { style: 'wide', styles: 'a:b' } }, { popup_styles: [{ style: 'wide', styles: 'a:b' }] }],
    [{ popup_styles: { wide: 'a:b' } }, { popup_styles: [{ style: 'wide', styles: 'a:b' }] }],
    [{ content: [tile] }, { content: tile }],
    [{ card: tile }, { content: tile }],
    [{ content: field }, { content: [field] }],
    [{ content: [{ name: 'a', selector: 'text' }] }, { content: [field] }],
    [{ card_mod: { style: 'a{}' } }, { uix: { style: 'a{}' } }],
    [JSON.parse('{"__proto__": {"title": "x"}}'), {}],
  ])('reads %j as %j', (typed, clean) => expect(readPopup(typed)).toEqual(readPopup(clean)));

  it('takes one icon under icons as it takes icon', () =>
    expect(iconsOf(readPopup({ icons: { icon: ' mdi:fan ' } }))).toEqual(iconsOf(readPopup({ icon: 'mdi:fan' }))));

  it('adds the keys of uix to those of card_mod', () =>
    expect(readPopup({ card_mod: { style: 'a{}', class: 'old' }, uix: 'b{}' }).uix).toEqual({
      style: 'b{}',
      class: 'old',
    }));

  it('shows Yes and No, which YAML made booleans, and asks for quotes', () => {
    const popup = readPopup({ title: 'Sure?', left_button: false, right_button: true });
    expect([buttonOf(popup, 'left_button')?.label, buttonOf(popup, 'right_button')?.label]).toEqual(['No', 'Yes']);
    expect(problems()).toContain('Popup "Sure?", right_button: YAML read this word as true. Put it in quotes.');
  });

  it('reports what it cannot read, and uses the default', () => {
    const popup = readPopup({
      title: 'T',
      dismissible: false,
      timeout: 'soon',
      right_button: 'OK',
      right_button_variant: 'dangr',
    });
    expect([popup.dismissable, popup.timeout, popup.right_button_variant]).toEqual([true, undefined, 'brand']);
    for (const mend of ['Did you mean "dismissable"?', 'Write milliseconds', 'Did you mean "danger"?'])
      expect(problems()).toContain(mend);
  });

  it('takes the defaults of nested fields, whatever their names', () => {
    const { content } = readPopup({
      content: [{ type: 'grid', schema: [{ ...field, name: '__proto__', default: 0 }] }, field],
    });
    expect(content.kind === 'form' && Object.entries(content.defaults)).toEqual([['__proto__', 0]]);
  });

  it('finds an iframe in HTML and in a nested card', () => {
    expect(
      [{ html: '<IFRAME src="a">' }, { cards: [{ card: { type: 'iframe' } }] }, { html: 'an iframe' }].map(holdsIframe),
    ).toEqual([true, true, false]);
  });
});

describe('popup styles', () => {
  const popup = readPopup({
    style_sequence: ['a', 'b', 'c'],
    popup_styles: [
      { style: 'a', include_styles: 'b' },
      { style: 'b', include_styles: ['c'] },
    ],
  });

  it('include one level, and give each word of a name an attribute', () => {
    expect([attributesFor(popup, 'a'), attributesFor(popup, 'x y')]).toEqual([
      ['a', 'b'],
      ['x', 'y'],
    ]);
  });

  it.each([
    ['c', 'forward', 'a'],
    ['a', 'back', 'c'],
    ['outside', 'forward', 'a'],
    ['outside', 'back', 'c'],
  ] as const)('step from %s %s to %s', (from, direction, to) => {
    const style = new CurrentStyle(popup);
    style.set(from);
    style.step(direction);
    expect(style.name).toBe(to);
  });

  it('are flattened for browsers without CSS nesting', () => {
    const css = `--a: url(data:x;y); /* } */ p, &.b { content: "{;" } @media (min-width: 1px) { top: 0; i { left: 0 } }`;
    expect(flatten(':host', css)).toBe(
      ':host{--a: url(data:x;y)}:host p,:host.b{content: "{;"}@media (min-width: 1px){:host{top: 0}}@media (min-width: 1px){:host i{left: 0}}',
    );
  });
});

describe('the popup card for an entity', () => {
  const hass: any = {
    entities: { 'fan.a': { device_id: 'd', labels: ['loud'] } },
    devices: { d: { area_id: 'attic' } },
  };
  const card = (title: string, more: object = { entity: 'fan.a' }) => ({ type: 'custom:popup-card', title, ...more });
  const found = (views: any[], openView = 0) => popupCardFor('fan.a', { views }, openView, hass)?.title;

  it.each([{ entity_id: ' fan.a ' }, { device_id: ['d'] }, { area_id: 'attic' }, { label_id: 'loud' }, 'fan.a'])(
    'matches the target %j',
    (target) => {
      expect(found([{ cards: [card('other', { target: { area_id: 'cellar' } }), card('this', { target })] }])).toBe(
        'this',
      );
    },
  );

  it("is the open view's, then one that is shared by another", () => {
    const views = [
      { cards: [card('local'), card('shared', { entity: 'fan.a', popup_card_all_views: 'true' })] },
      { cards: [card('own')] },
      {},
    ];
    expect([found(views, 1), found(views, 2)]).toEqual(['own', 'shared']);
  });

  it('is looked for in cards before sections, one stack deep', () => {
    const stack = (inner: object) => ({ type: 'vertical-stack', cards: [null, inner] });
    expect(
      found([
        { sections: [{ cards: [card('section')] }], cards: [stack(stack(card('deep'))), stack(card('stacked'))] },
      ]),
    ).toBe('stacked');
  });
});

it('shows text that Home Assistant took for two numbers as it was written', () =>
  expect(readPopup({ title: [21, 5], content: [1, 25] })).toMatchObject({ title: '21,5', content: { html: '1,25' } }));
