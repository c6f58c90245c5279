import { describe, expect, expectTypeOf, it, vi } from 'vitest';
import { complainTo } from '../../../src/input/complaints';
import { duration, flag, type Action } from '../../../src/input/kinds';
import type { OptionTable } from '../../../src/input/option-table';
import { checkKeys, readTable } from '../../../src/input/read-table';
import { readKeypad } from '../../../src/keypad/config';
import type { PopupConfig } from '../../../src/popup/config/read';
import { schemaFor, switchedOn } from '../../../src/popup/editor-schema';
import { POPUP_CARD_OPTIONS } from '../../../src/popup/config/options';
import { currentProblems, describe as inWords } from '../../../src/problems';

// There is no page here, so texts are in English.
vi.mock('../../../src/ha/core/hass', () => ({ currentHass: () => undefined }));

const fieldsIn = (table: OptionTable, config = {}) =>
  schemaFor(table, config).flatMap((part) =>
    'schema' in part ? part.schema.map((field) => ({ ...field, section: part.title })) : [part],
  );

describe('one new row', () => {
  const table = {
    ...POPUP_CARD_OPTIONS,
    fade_time: { kind: duration, default: 200, oldNames: ['fade'], editor: { section: 'Closing' } },
    shadow: { kind: flag, default: true, editor: { section: 'Style' } },
  } satisfies OptionTable;

  function read(written: Record<string, unknown>) {
    const complaints: string[] = [];
    const complain = complainTo((problem) => complaints.push(inWords(problem)), 'option', 'A popup');
    checkKeys(table, written, complain);
    return { config: readTable(table, written, complain), complaints };
  }

  it('gives the option its type', () => expectTypeOf(read({}).config.fade_time).toEqualTypeOf<number>());

  it.each([
    [{ fade_time: '2s' }, 2000],
    [{ fade: '1s' }, 1000],
    [{ fade: '1s', fade_time: '2s' }, 2000],
    [{ fade_time: null }, 200],
  ])('reads %j as %i', (written, fade_time) =>
    expect(read(written)).toMatchObject({ config: { fade_time }, complaints: [] }),
  );

  it('complains of a bad value under the name that was written, and uses the default', () => {
    const { config, complaints } = read({ fade: 'slowly' });
    expect(config.fade_time).toBe(200);
    expect(complaints).toEqual([expect.stringContaining('A popup, fade: Its value cannot be read.')]);
  });

  it('is offered for a misspelling', () =>
    expect(read({ fade_tiem: 1 }).complaints).toEqual([
      'A popup, fade_tiem: There is no such option. Did you mean "fade_time"?',
    ]));

  it('has a field in its section of the editor', () =>
    expect(fieldsIn(table)).toContainEqual({
      name: 'fade_time',
      label: 'Fade time',
      selector: duration.selector,
      section: 'Closing',
    }));

  it('has a field for its old name only in a config that uses it', () => {
    expect(fieldsIn(table).map(({ name }) => name)).not.toContain('fade');
    expect(fieldsIn(table, { fade: 5 }).map(({ name }) => name)).toContain('fade');
  });

  it('shows as switched on if that is its default', () => expect(switchedOn(table).shadow).toBe(true));
});

describe("a popup's config", () => {
  it('has real types, and no index signature', () => {
    expectTypeOf<PopupConfig['dismiss_action']>().toEqualTypeOf<Action | undefined>();
    expectTypeOf<string>().not.toExtend<keyof PopupConfig>();
  });

  it("has its own styles offered in the editor's pickers", () => {
    const fields = fieldsIn(POPUP_CARD_OPTIONS, { popup_styles: [{ style: 'tall' }, { style: 'all' }] });
    expect(fields.find(({ name }) => name === 'initial_style')?.selector).toMatchObject({
      select: { options: ['normal', 'wide', 'fullscreen', 'classic', 'tall'].map((value) => ({ value })) },
    });
  });
});

it('a mistake in a key of a keypad is told with its place', () => {
  readKeypad({ keys: [1, { key: 'Arm', valeu: 'a' }] });
  expect(currentProblems().map(({ where }) => where)).toContain('The keypad selector, keys, key 2, valeu');
});
