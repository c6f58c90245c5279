import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, test } from '@playwright/test';
import { cardsIn } from '../../../tools/compare/cards';
import { caseFile, readCase } from '../../../tools/compare/case-file';
import { compare } from '../../../tools/compare/compare';
import { readDashboard } from '../../../tools/compare/dashboard-file';
import { kindOf } from '../../../tools/compare/generate/kinds';
import { mostVaried, scenesOf, search, shrinkIn } from '../../../tools/compare/generate/search';
import { differenceLines, errorLines, reportPage } from '../../../tools/compare/report';
import { Theatre } from '../../../tools/compare/theatre';
import { BUNDLE } from '../../harness/paths';

function write(name: string, content: string): string {
  const path = test.info().outputPath(name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

test('a dashboard is read as it is really saved', () => {
  write('secrets.yaml', 'door: "0042"');
  write('parts/templates/a.yaml', 'first: { name: A }');
  write('parts/templates/deeper/b.yaml', 'second: { name: B }');
  write('parts/views/one.yaml', 'cards: [!include ../card.yaml]');
  write('parts/card.yaml', 'type: custom:button-card');
  const lines = [
    '\ufefftitle: Old',
    'title: New',
    'base: &base { value: on, letter: y }',
    'copy: { <<: *base, pin: !secret door, other: !secret absent }',
    'button_card_templates: !include_dir_merge_named /config/parts/templates',
    'views: !include_dir_list parts/views',
  ];
  expect(readDashboard(write('dashboard.yaml', lines.join('\r\n')))).toEqual({
    title: 'New',
    base: { value: true, letter: 'y' },
    copy: { value: true, letter: 'y', pin: '0042', other: 'absent' },
    button_card_templates: { first: { name: 'A' }, second: { name: 'B' } },
    views: [{ cards: [{ type: 'custom:button-card' }] }],
  });
  expect(() => readDashboard(write('broken.yaml', 'views:\n  - a: [\n'))).toThrow(/broken.yaml.*line 3/s);
});

/** The other plugin is Bobbin, but for this: a button that shows its label has a name in italics. */
const PLANT = `window.isOther = true;
customElements.whenDefined('button-card').then(({ prototype }) => {
  const { setConfig } = prototype;
  prototype.setConfig = function (config) {
    setConfig.call(this, config);
    if (config.show_label) this.style.fontStyle = 'italic';
  };
});`;

test.describe('against a plugin with a planted difference', () => {
  let theatre: Theatre;

  test.beforeAll(async ({ browser }) => {
    const theirs = { modules: [BUNDLE, write('plant.js', PLANT)] };
    theatre = await Theatre.open(browser, { theirs, ours: { modules: [BUNDLE] }, cards: [] });
  });
  test.afterAll(() => theatre.close());

  test('a dashboard is compared through all the steps', async () => {
    const button = (more: object) => ({ type: 'custom:button-card', entity: 'light.made_up', ...more });
    const other = (when: string) => `[[[ return window.isOther && ${when} ? 'Them' : 'Us' ]]]`;
    const cards = [
      button({ name: '[[[ return entity.state ]]]' }),
      button({ name: other("entity.state === 'off'") }),
      button({ hold_action: { action: 'perform-action', perform_action: 'script.go', data: { who: other('true') } } }),
      button({ name: other('this.preview') }),
      button({ name: other('hass.themes.darkMode'), update_timer: '1s' }),
      button({ name: other('Date.now() - (this.born ??= Date.now()) > 60000'), update_timer: '1s' }),
      { type: 'markdown', content: 'Text', uix: { style: 'ha-card { color: red }' } },
      button({ name: '[[[ return entity.a.b ]]]' }),
    ];
    const dashboard = { views: [{ cards }] };
    const outcomes = await compare(theatre, { dashboard, cards: cardsIn(dashboard, true), moods: ['on', 'off'] });

    const differing = outcomes.filter(({ differences }) => differences.length);
    const name = 'ha-card#card > div#container > div#name text: "Them", in Bobbin "Us"';
    expect(differing.map((outcome) => differenceLines(outcome).slice(0, 2))).toEqual([
      ['views.0.cards.1, after all entities turning off', name],
      [
        'views.0.cards.2, after "hold" on the card',
        expect.stringMatching(/^sent: call script.go .*Them.*, in Bobbin .*Us/),
      ],
      ['views.0.cards.3, after switching edit mode', name],
      ['views.0.cards.4, after switching dark mode', name],
      ['views.0.cards.5, after a wait of 65 s', name],
    ]);
    expect(errorLines(outcomes)).toEqual([expect.stringMatching(/^views.0.cards.7, at first .*TypeError/)]);
    expect(reportPage(outcomes).match(/<img/g)).toHaveLength(10);
  });

  test('a card that writes to the page is judged alone, and is different only if it differs there', async () => {
    const sending = (id: string, differs: string) => ({
      type: 'custom:button-card',
      name: `[[[ window.rooms = { ...window.rooms, ${id}: true }; return 'Room' ]]]`,
      hold_action: {
        action: 'perform-action',
        perform_action: 'script.go',
        data: { odd: `[[[ return Boolean(window.isOther && ${differs}) ]]]` },
      },
    });
    const dashboard = { views: [{ cards: [sending('hall', 'window.rooms.shed'), sending('shed', 'true')] }] };
    const [hall, shed] = await compare(theatre, { dashboard, cards: cardsIn(dashboard, true), moods: ['on'] });
    expect(hall).toMatchObject({ differences: [], crowded: { aspect: 'sent' } });
    expect(shed.differences).toMatchObject([{ aspect: 'sent' }]);
  });

  test('a forge is compared with its foundries, and its case brings them along', async () => {
    const element = {
      type: 'custom:button-card',
      name: "{{ states('light.made_up') }}",
      show_label: '{{ config.entity is defined }}',
    };
    const uix_foundries = { base: { forge: { mold: 'card' } }, lamp: { foundry: 'base', element }, unused: {} };
    const forge = { type: 'custom:uix-forge', foundry: 'lamp' };
    const dashboard = { uix_foundries, views: [{ cards: [forge, { ...forge, entity: 'light.made_up' }] }] };
    const [plain, labelled] = await compare(theatre, { dashboard, cards: cardsIn(dashboard, true), moods: ['on'] });
    expect(plain.differences).toEqual([]);
    expect(labelled.differences[0]).toMatchObject({ aspect: 'font-style' });

    const { exhibit, setting } = readCase(write('forge.yaml', caseFile(labelled)));
    expect(Object.keys(exhibit.foundries!)).toEqual(['lamp', 'base']);
    const [again] = await search(theatre, [[[exhibit], { ...setting, steps: [] }]]);
    expect(again.differences[0]).toMatchObject({ aspect: 'font-style' });
  });

  test('the generator finds it, and shrinks it to a file that shows it again', async () => {
    const verdicts = await search(theatre, scenesOf(kindOf('buttons', []), 1, 12));
    const differing = mostVaried(verdicts);
    for (const { exhibit } of differing) expect(JSON.stringify(exhibit)).toContain('"show_label":true');
    expect(differing.length).toBeGreaterThan(0);

    const { exhibit, setting } = readCase(write('case.yaml', caseFile((await shrinkIn(theatre, differing[0]))!)));
    expect(exhibit.config).toEqual({ type: 'custom:button-card', show_label: true });
    expect(setting.steps).toEqual([]);
    const [again] = await search(theatre, [[[exhibit], setting]]);
    expect(again.differences[0]).toMatchObject({ aspect: 'font-style', theirs: 'italic', ours: 'normal' });
  });
});
