import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, test } from '@playwright/test';
import { buttonsIn } from '../../../scripts/compare/cards';
import { compare } from '../../../scripts/compare/compare';
import { readDashboard } from '../../../scripts/compare/dashboard-file';
import { reportPage } from '../../../scripts/compare/report';
import { BUNDLE } from '../../../scripts/paths';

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

test('the comparison lists the card that differs, with both pictures, and no other', async ({ browser }) => {
  // The other plugin is Bobbin, but for one card that it sees differently.
  const otherBundle = write('other.js', `window.isOther = true;${readFileSync(BUNDLE, 'utf8')}`);
  const button = (name: string) => ({ type: 'custom:button-card', entity: 'light.made_up', name });
  const cards = [
    button('[[[ return entity.state ]]]'),
    button('[[[ return window.isOther ? "Them" : entity.state ]]]'),
    button('[[[ return isOther.a.b ]]]'),
  ];
  const dashboard = { views: [{ cards: [{ type: 'vertical-stack', cards }] }] };
  const outcomes = await compare(browser, { dashboard, cards: buttonsIn(dashboard), otherBundle, moods: ['off'] });

  const [same, different, broken] = outcomes.sort((a, b) => a.card.place.localeCompare(b.card.place));
  expect(same).toMatchObject({ differences: [], broken: undefined });
  expect(different.differences).toContain('#name text: "Them", in Bobbin "off"');
  expect(broken.broken).toContain('TypeError');
  expect(reportPage(outcomes).match(/<img/g)).toHaveLength(2);
});
