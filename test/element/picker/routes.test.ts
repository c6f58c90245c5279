import { afterEach, expect, test } from 'vitest';
import { CONTROLS } from '../../../src/styles/picker/effect/controls';
import { withoutTransitions } from '../../../src/styles/picker/effect/probe';
import { findPlace, styledParts, writtenPlace, type Aim } from '../../../src/styles/picker/effect/routes';
import { surveyOf } from '../../../src/styles/picker/effect/survey';
import { whyUnseen } from '../../../src/styles/picker/effect/verdict';
import { nameOf } from '../../../src/styles/picker/parts/names';
import { fromCss, toCss } from '../../../src/styles/picker/view/values';

const control = (id: string) => CONTROLS.find((each) => each.id === id)!;

/** A `<template>` in the markup becomes the shadow root of its parent. */
function fill(host: Element, markup: string): void {
  const root = host.attachShadow({ mode: 'open' });
  root.innerHTML = markup;
  for (const template of root.querySelectorAll('template')) {
    fill(template.parentElement!, template.innerHTML);
    template.remove();
  }
}

function survey(markup: string, style?: unknown) {
  const card = document.createElement('my-card');
  fill(card, markup);
  const config = { type: 'custom:my-card', uix: { style } };
  const preview = Object.assign(document.createElement('hui-card'), { _element: card, config });
  preview.append(card);
  document.body.append(preview);
  return surveyOf(preview, config)!;
}

/** At the part whose text is `Here`. */
function aim(markup: string, id = 'color', style?: unknown): Aim {
  const found = survey(markup, style);
  const part = found.parts.find(({ texts }) => texts[0]?.data === 'Here')!;
  return { survey: found, owner: found.owners[0], part, control: control(id) };
}

function placeFor(markup: string, id?: string): string | undefined {
  const target = aim(markup, id);
  const before = target.survey.element.shadowRoot!.innerHTML;
  const place = withoutTransitions(target.survey.element, () => findPlace(target));
  expect(target.survey.element.shadowRoot!.innerHTML, 'the card after the trials').toBe(before);
  return place && [...place.paths, `${place.selector} { ${place.property}${place.important ? ' !' : ''} }`].join(' ');
}

const inner = (css: string, markup = '<p class="a">Here</p><p class="b">There</p>') =>
  `<x-info><template><style>${css}</style>${markup}</template></x-info>`;

afterEach(() => document.querySelector('hui-card')?.remove());

test('a variable of the part’s own spares the path, even behind a transition', () => {
  expect(placeFor(inner('.a { color: var(--a, red); transition: color 9s; }'))).toBe('x-info { --a }');
});

test('a public variable is taken before the one that reads it', () => {
  expect(placeFor(inner(':host { --a: var(--ha-a, red); } .a { color: var(--a); }'))).toBe('x-info { --ha-a }');
});

test('a variable that another part reads too is passed over', () => {
  expect(placeFor(inner('p { color: var(--both, red); }'))).toBe('x-info $ .a { color ! }');
});

test('a part that a script paints is reached directly, since the next state may overrule a variable', () => {
  expect(placeFor(inner('p { color: var(--a, red); }', '<p style="">Here</p>'))).toBe('x-info $ p { color ! }');
});

test('it takes only as much force as the card’s own rule calls for', () => {
  const withRule = (rule: string) => {
    const place = placeFor(`<style>${rule}</style><p class="a">Here</p>`, 'padding');
    document.querySelector('hui-card')?.remove();
    return place;
  };
  expect(withRule('p { padding: 1px; }')).toBe('.a { padding }');
  expect(withRule('p.a { padding: 1px; }')).toBe('.a { padding ! }');
  expect(withRule('p.a { padding: 1px !important; }')).toBe('.a:not(#any) { padding ! }');
});

test('there is no place where nothing can win', () => {
  expect(placeFor('<p style="color: red !important">Here</p>')).toBeUndefined();
});

test('a selector uses no class of a state and no made-up id', () => {
  expect(placeFor('<div class="top"><p id="x81" class="active">Here</p></div><p>There</p>')).toBe('.top p { color ! }');
});

test('a long way through shadow roots is cut short', () => {
  const deep = `<x-one><template><x-two><template>${inner('p { color: red; }')}</template></x-two></template></x-one>`;
  expect(placeFor(deep)).toBe('x-one $$ x-info $ .a { color ! }');
});

test('a typed variable is read as the colour of the one part that it changes', () => {
  const style = 'x-info { --a: blue; --both: 9px; }';
  const markup = inner('.a { color: var(--a); } p { font-size: var(--both); }');
  const target = aim(markup, 'color', style);
  expect(writtenPlace(target)?.place.property).toBe('--a');
  expect(writtenPlace({ ...target, control: control('font-size') })).toBeUndefined();
});

test('a part that the block hides stays a part, unlike one that the card hides', () => {
  const found = survey('<p class="name" hidden>Here</p><p hidden>Gone</p><p>There</p>', '.name { display: none; }');
  expect(found.parts.filter(({ kind }) => kind === 'text').map(nameOf)).toEqual(['Name “Here”', 'Text “There”']);
  expect(styledParts(found).map(nameOf)).toEqual(['Name “Here”']);
});

test.each([
  ['border-color', '<p>Here</p>', /until the border has a width/],
  ['width', '<p>It is <b>Here</b></p>', /within a line of text/],
  [
    'background',
    '<p style="position: relative">Here<i style="position: absolute; inset: 0; background: red"></i></p>',
    /covers/,
  ],
])('it says why %s cannot be seen', (id, markup, reason) => {
  expect(whyUnseen(aim(markup, id), 'red')).toMatch(reason);
});

test('a field refuses what is no value, and does not show what it could not write again', () => {
  const { field: colour } = control('color');
  expect(['#ff8800', 'reddish', 'red; top: 0', ''].map((text) => toCss(colour, text))).toEqual([
    '#ff8800',
    null,
    null,
    undefined,
  ]);
  expect(toCss(control('opacity').field, 101)).toBeNull();
  expect(['4px', '0', '1em', '1px 2px'].map((css) => fromCss(control('padding').field, css))).toEqual([
    4,
    0,
    undefined,
    undefined,
  ]);
  expect(fromCss(control('opacity').field, '0.5')).toBe(50);
});
