import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { allowingFor, PURPOSES, purposesIn } from '../../../tools/compare/on-purpose';
import type { Trial } from '../../../tools/compare/scene';

const trialOf = (options: object): Trial => ({
  exhibit: { kind: 'card', config: { type: 'custom:button-card', ...options } },
  setting: { states: {}, steps: [{ do: 'tap', on: 'card' }] },
});

test('each difference on purpose has its line in the manual', () => {
  const manual = readFileSync('docs/guide/moving.md', 'utf8');
  expect(PURPOSES.map(({ line }) => line).filter((line) => !manual.includes(line))).toEqual([]);
});

test('nothing is allowed for in a config that holds no documented cause', () => {
  const trial = trialOf({ entity: 'light.desk', name: '[[[ return 1 ]]]', state: [{ value: 'on', icon: 'mdi:fan' }] });
  expect(allowingFor(PURPOSES, trial)).toEqual({ theirs: trial, ours: trial });
});

test('only the cause is taken out, and Bobbin keeps its own config where the other plugin can be told instead', () => {
  const trial = trialOf({ name: 'Fan', spin: true, tooltip: 12 });
  const { theirs, ours } = allowingFor(purposesIn(trial), trial);
  expect(ours).toEqual(trialOf({ name: 'Fan', tooltip: 12 }));
  expect(theirs).toEqual(trialOf({ name: 'Fan', tooltip: { content: 12 } }));
});

test("a failed action's toast explains no other call that differs", () => {
  const toast = 'hass-notification {"message":"button-card, tap_action: it failed"}';
  const isExplained = (theirs: string, ours: string) =>
    PURPOSES.some(({ explains }) => explains?.({ step: 1, path: '', aspect: 'sent', theirs, ours }, trialOf({})));
  expect(isExplained('call a.b', `call a.b\n${toast}`)).toBe(true);
  expect(isExplained('call a.b', toast)).toBe(false);
});

const namesOf = (trial: Trial) => purposesIn(trial).map(({ name }) => name);

const showing = (config: Trial['exhibit']['config'], themes?: Trial['setting']['themes']): Trial => ({
  exhibit: { kind: 'card', config },
  setting: { states: {}, steps: [], themes },
});

const sectionFirst = { type: 'entities', entities: [{ type: 'section' }] };

test("a first section row is allowed for in another author's card", () => {
  const trial = showing({ type: 'custom:mod-card', card: sectionFirst });
  expect(namesOf(trial)).toEqual([expect.stringContaining('a first section row')]);
});

test.each([
  ['in a view', sectionFirst],
  ["in Home Assistant's own stack", { type: 'vertical-stack', cards: [sectionFirst] }],
  ['under a title', { type: 'custom:mod-card', card: { ...sectionFirst, title: 'Hall' } }],
  [
    'after another row',
    { type: 'custom:mod-card', card: { type: 'entities', entities: ['sun.sun', { type: 'section' }] } },
  ],
])('a section row %s is not allowed for', (_, config) => {
  expect(namesOf(showing(config))).toEqual([]);
});

test("the space beside a button's name is allowed for only under a style that puts something there", () => {
  const under = (style: string) => namesOf(showing({ type: 'custom:button-card' }, { oak: { 'uix-card': style } }));
  expect(under('div::before { content: "+" }')).toEqual([expect.stringContaining('no space stands beside')]);
  expect(under('div { color: red }')).toEqual([]);
});

test("the view's backdrop is allowed for only outside the cards, under a theme with a background", () => {
  const frameUnder = (style: string): Trial => ({
    exhibit: { kind: 'frame', config: {} },
    setting: { states: {}, steps: [], themes: { oak: { 'uix-drawer': style } } },
  });
  const withBackground = frameUnder(':host { --uix-view-background: teal }');
  expect(namesOf(withBackground)).toEqual([expect.stringContaining('backdrop')]);
  expect(namesOf(frameUnder(':host { color: teal }'))).toEqual([]);
  expect(namesOf(showing({ type: 'tile' }, withBackground.setting.themes))).toEqual([]);
});

const forgeOf = (mold: string, element: object) => ({ type: 'custom:uix-forge', forge: { mold }, element });

test.each([
  ['card', { name: "{{ states('a.b') | float(0) }}", uix: { style: 'a {}' } }],
  ['card', { content: '<<< 1 >>> << 2 >> {{ 3 }}' }],
  ['section', { type: 'grid', grid_options: { rows: 1 } }],
])('nothing is allowed for in a forged %s with %j', (mold, element) => {
  expect(namesOf(showing(forgeOf(mold, element)))).toEqual([]);
});

test("a template that may fail is mended in the card's own foundry, and nowhere outside Forge", () => {
  const name = "{{ states('a.b') | float + 1 }}";
  const cards = [
    { type: 'custom:uix-forge', foundry: 'warm' },
    { type: 'markdown', content: name },
  ];
  const trial = showing({ type: 'grid', cards });
  trial.setting.foundries = { warm: { element: { name } }, unused: { element: { name } } };
  const { exhibit, setting } = allowingFor(PURPOSES, trial).ours;
  expect(exhibit).toEqual(trial.exhibit);
  expect(setting.foundries).toEqual({
    warm: { element: { name: "{{ states('a.b') | float(0) + 1 }}" } },
    unused: { element: { name } },
  });
});
