import { expect, test, vi } from 'vitest';
import { BUTTON_OPTIONS } from '../../../src/button/config/options';
import { noteDoubts, Place, readOptions } from '../../../src/button/config/options/kind';
import { FLAG, NUMBER } from '../../../src/button/config/options/plain-kinds';
import { resolveCard } from '../../../src/button/config/resolve';
import { fieldsIn } from '../../../src/button/editor/option-fields';
import { defaultsOf } from '../../../src/input/option-table';
import type { PlainMap } from '../../../src/input/values';
import type { Problem } from '../../../src/problems';

// Labels are in the language of the page, and here there is none.
vi.stubGlobal('document', { querySelector: () => null });

const WITH_NEW_ROWS = {
  ...BUTTON_OPTIONS,
  glow: { kind: NUMBER, default: 2, oldNames: ['shine'], templates: true, editor: { section: 'color', label: 'Glow' } },
  blink: { kind: FLAG },
};

const resolve = (card: PlainMap, templates: PlainMap = {}) =>
  resolveCard(card, { templates, merged: new Map() }).config;

test('a new row is read by its kind, under each of its names', () => {
  expect(readOptions(WITH_NEW_ROWS, { glow: '3', shine: '4' })).toEqual({ glow: 3, shine: 4 });
});

test('a new row gives its default', () => {
  expect(defaultsOf(WITH_NEW_ROWS).glow).toBe(2);
});

test("a new row gets its kind's checks", () => {
  const notes: Problem[] = [];
  noteDoubts(WITH_NEW_ROWS, { blink: 'false' }, new Place(notes, 'card'));
  expect(notes).toMatchObject([{ where: 'card, blink', mend: 'Write false, without quotes.' }]);
});

test('a new row gets its field in the editor', () => {
  expect(fieldsIn(WITH_NEW_ROWS, 'color')).toContainEqual({
    path: ['glow'],
    selector: NUMBER.selector,
    label: 'Glow',
    fallback: 2,
    literal: false,
  });
});

test('an option inside a map gets its field under that map', () => {
  expect(fieldsIn(BUTTON_OPTIONS, 'more').map(({ path }) => path.join('.'))).toContain('lock.enabled');
});

test('an old name gives its value to the present one, in the card and in its entries', () => {
  expect(resolve({ spin: 'yes', state: [{ spin: true }] })).toMatchObject({ rotate: true, state: [{ rotate: true }] });
});

test("a template's present name wins over the card's old one", () => {
  expect(resolve({ template: 'base', spin: false }, { base: { rotate: true } }).rotate).toBe(true);
});
