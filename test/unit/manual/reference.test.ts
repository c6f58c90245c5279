import { expect, test } from 'vitest';
import { allPages } from '../../../tools/manual/pages';
import { DESCRIPTIONS } from '../../../tools/reference/descriptions';
import { optionsShownIn, withCurrentTables } from '../../../tools/reference/markdown';
import { TABLES } from '../../../tools/reference/tables';

const pages = allPages();

const namesIn = (tables: Iterable<[string, object | undefined]>) =>
  [...tables].flatMap(([table, options = {}]) => Object.keys(options).map((option) => `${table}/${option}`)).sort();

test('a table is filled in from the code, in place of what stood there', () => {
  const page = withCurrentTables('<!-- options of keypad: columns -->\n| Stale |\n\nMore words\n');
  expect(page).toMatch(/^\| `columns` \| number \| `3` \| How many keys.*\n\nMore words/m);
  expect(page).not.toContain('Stale');
  expect(() => withCurrentTables('<!-- options of keypad: rows -->\n')).toThrow('no option "rows"');
});

test('the tables of the manual are current: `npm run reference` renews them', () => {
  expect(pages.filter(({ text }) => withCurrentTables(text) !== text).map(({ path }) => path)).toEqual([]);
});

test('each option of the code has a description, and each description an option', () => {
  expect(namesIn(Object.entries(DESCRIPTIONS))).toEqual(namesIn(TABLES));
});

test('each option of the code has a row in the manual', () => {
  const shown = new Set(pages.flatMap(({ text }) => optionsShownIn(text)));
  // A popup card takes all the options of a popup, which are listed once.
  const isShown = (name: string) => shown.has(name) || shown.has(name.replace('popup_card/', 'popup/'));
  expect(namesIn(TABLES).filter((name) => !isShown(name))).toEqual([]);
});
