import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseBrackets } from '../../../src/button/config/brackets';
import { lint } from '../../../src/button/config/lint';
import { merge } from '../../../src/button/config/merge';
import { normalise } from '../../../src/button/config/options';
import { resolveCard } from '../../../src/button/config/resolve';
import { isMap, type PlainMap } from '../../../src/input/values';
import { describe as describeProblem } from '../../../src/problems';

const resolve = (card: PlainMap, templates: PlainMap = {}) => resolveCard(card, { templates, merged: new Map() });
const chain = (length: number, link = (next: string): unknown => next) =>
  Object.fromEntries(
    Array.from({ length }, (_, n) => [`t${n}`, n < length - 1 ? { template: link(`t${n + 1}`) } : {}]),
  );

describe('config templates', () => {
  test('parents come first, then left to right, then the card; a base reached twice counts twice', () => {
    const layer = (name: string, template?: unknown) => ({
      ...(template ? { template } : {}),
      name,
      trail: [name],
      extra_styles: name,
    });
    const { config, extraStyles } = resolve(layer('card', ['left', 'right']), {
      base: layer('base'),
      left: layer('left', 'base'),
      right: layer('right', ['base']),
    });
    expect(config.trail).toEqual(['base', 'left', 'base', 'right', 'card']);
    expect(extraStyles).toEqual(config.trail);
    expect(config).toMatchObject({ name: 'card', template: ['base', 'left', 'right'] });
    expect(config).not.toHaveProperty('extra_styles');
  });

  test('maps merge, lists append one level flatter, and null replaces', () => {
    const base = { variables: { map: { a: 1 }, list: [[1]], gone: 1 }, lock: { duration: 9 }, show_name: false };
    expect(
      resolve({ template: 'base', variables: { map: { b: 2 }, list: [[2, [3]]], gone: null } }, { base }).config,
    ).toMatchObject({
      variables: { map: { a: 1, b: 2 }, list: [[1], 2, [3]], gone: null },
      lock: { duration: 9, unlock: 'tap' },
      show_name: false,
      show_icon: true,
    });
  });

  test('state entries with one id merge in place, and others follow', () => {
    const base = { state: [{ id: 1, value: 'on', name: 'A' }, { value: 'off' }] };
    const { config } = resolve(
      {
        template: 'base',
        state: [
          { value: 'off', name: 'C' },
          { id: '1', name: 'B' },
        ],
      },
      { base },
    );
    expect(config.state).toEqual([{ id: '1', value: 'on', name: 'B' }, { value: 'off' }, { value: 'off', name: 'C' }]);
  });

  test('a card with templates always has a list of state entries', () =>
    expect(resolve({ template: 'a' }, { a: {} }).config.state).toEqual([]));

  test('a chain is merged once for all cards', () => {
    const library = {
      templates: { a: { template: 'b', styles: { card: [{ top: 0 }] } }, b: { styles: { card: [{ left: 0 }] } } },
      merged: new Map(),
    };
    expect(resolveCard({ template: 'a' }, library).config.styles).toBe(
      resolveCard({ template: 'a', name: 'Other' }, library).config.styles,
    );
  });

  test.each<[string, PlainMap, string]>([
    ['a misspelt name gets the nearest', { t0: { template: 'lantren' }, lantern: {} }, 'Did you mean "lantern"?'],
    ['a cycle shows its chain', { t0: { template: 'b' }, b: { template: ['t0'] } }, 't0 → b → t0'],
    ['a template that is no map is named', { t0: 'text' }, 't0: It is not a map'],
    ['an inherited property is no template', { t0: { template: 'constructor' } }, '"constructor" is missing'],
    ['a chain of 51 is refused', chain(51), 'more than 50 templates long'],
    ['a chain that doubles at each link is refused', chain(40, (next) => [next, next]), 'More than 2000 templates'],
  ])('%s', (_, templates, message) => {
    expect(() => resolve({ template: 't0' }, templates)).toThrow(message);
  });

  test('a chain of 50 works', () => expect(resolve({ template: 't0' }, chain(50)).applied).toHaveLength(50));

  test('a map that holds itself is refused', () => {
    const variables: PlainMap = {};
    variables.again = variables;
    expect(() => resolve({ template: 'a', variables }, { a: { variables } })).toThrow('more than 100 levels deep');
  });

  test('__proto__ is just a key', () => {
    const templates = JSON.parse('{"__proto__": {"__proto__": {"a": 1}, "variables": {"__proto__": {"b": 2}}}}');
    const { config } = resolve(
      JSON.parse('{"template": "__proto__", "variables": {"__proto__": {"c": 3}}}'),
      templates,
    );
    expect(JSON.stringify(config.variables)).toBe('{"__proto__":{"b":2,"c":3}}');
    expect([config.a, config.variables!.b, ({} as PlainMap).c]).toEqual([undefined, undefined, undefined]);
  });
});

describe('for any configs', () => {
  const key = fc.constantFrom(
    'a',
    'b',
    '__proto__',
    'constructor',
    'state',
    'styles',
    'tap_action',
    'lock',
    'custom_fields',
    'card',
    'slider',
    'variables',
  );
  const map = fc
    .object({ key, maxDepth: 3, values: [fc.integer(), fc.string(), fc.boolean(), fc.constant(null)] })
    .map((value): PlainMap => JSON.parse(JSON.stringify(value)));

  function expectMerged(earlier: unknown, later: unknown, merged: any): void {
    if (Array.isArray(earlier) && Array.isArray(later)) return expect(merged).toEqual([...earlier, ...later.flat()]);
    if (!isMap(earlier) || !isMap(later)) return expect(merged).toBe(later);
    const [before, after] = [new Map(Object.entries(earlier)), new Map(Object.entries(later))];
    expect(Object.getPrototypeOf(merged)).toBe(Object.prototype);
    expect(Object.keys(merged)).toEqual([...new Set([...before.keys(), ...after.keys()])]);
    for (const [name, value] of Object.entries(merged)) {
      if (after.has(name)) expectMerged(before.get(name), after.get(name), value);
      else expect(value).toBe(before.get(name));
    }
  }

  test('a merge keeps every key, in order, and the later value wins', () =>
    fc.assert(
      fc.property(map, map, (earlier, later) => expectMerged(earlier, later, merge(earlier, later))),
      { seed: 1, numRuns: 300 },
    ));

  test('resolving and checking never throw, and change neither card nor template', () =>
    fc.assert(
      fc.property(map, map, (base, card) => {
        const before = JSON.stringify([base, card]);
        resolve({ ...card, template: ['base', 'base'] }, { base });
        lint(card, 'card');
        expect(JSON.stringify([base, card])).toBe(before);
      }),
      { seed: 1, numRuns: 500 },
    ));
});

describe('brackets, for any code', () => {
  const code = fc.string({ unit: fc.constantFrom(...'[] \nx;') }).map((text) => ` ${text} `);
  const space = fc.constantFrom('', ' ', '\r\n', '\ufeff');
  const wrap = (text: string, opening: number, closing = opening) => '['.repeat(opening) + text + ']'.repeat(closing);
  const runs = fc.integer({ min: 0, max: 7 });

  test('each evaluation takes one pair off, until three are left and it runs', () =>
    fc.assert(
      fc.property(code, runs, space, (body, extra, around) => {
        let text = around + wrap(body, 3 + extra) + around;
        for (let round = 0; round < extra; round++) text = parseBrackets(text).text!;
        expect(parseBrackets(text)).toEqual({ code: body });
      }),
      { seed: 1 },
    ));

  test('unequal or short runs, and text outside, stay as they are', () =>
    fc.assert(
      fc.property(code, runs, runs, (body, opening, closing) => {
        const text = wrap(body, opening, closing);
        fc.pre(opening + closing > 0);
        for (const literal of opening === closing && opening > 2 ? [`a${text}`, `${text}.`] : [text])
          expect(parseBrackets(literal)).toEqual({ text: literal });
      }),
      { seed: 1 },
    ));
});

describe('as people really type it', () => {
  test.each<[PlainMap, PlainMap]>([
    [{ entity: ' light.desk\n' }, { entity: 'light.desk' }],
    [{ entity: ['light.desk'] }, { entity: 'light.desk' }],
    [
      { spin: 'no', card_size: '2' },
      { spin: false, card_size: 2 },
    ],
    [
      { styles: { card: { top: 0 }, custom_fields: [{ a: { top: 0 } }] } },
      { styles: { card: [{ top: 0 }], custom_fields: { a: [{ top: 0 }] } } },
    ],
    [{ styles: [{ card: [{ top: 0 }] }, { name: null }] }, { styles: { card: [{ top: 0 }], name: null } }],
    [{ state: { value: 'on' } }, { state: [{ value: 'on' }] }],
    [
      { state: [null], variables: [{ a: 1 }, { b: 2 }] },
      { state: [], variables: { a: 1, b: 2 } },
    ],
    [
      { hold_action: { action: 'call_service', service: ' a.b ' } },
      { hold_action: { action: 'call-service', service: 'a.b' } },
    ],
    [{ tap_action: 'more_info' }, { tap_action: { action: 'more-info' } }],
    [
      { tap_action: ['toggle', 'more-info'] },
      { tap_action: { action: 'multi-actions', actions: ['toggle', 'more-info'] } },
    ],
    [{ lock: { unlock: 'double-tap' } }, { lock: { unlock: 'double_tap' } }],
  ])('%j', (typed, clean) => expect(normalise(typed)).toEqual(clean));

  test.each<[PlainMap, string]>([
    [{ name: false }, 'name: YAML reads an unquoted On, Off, Yes or No as false.'],
    [{ tap_action: { protect: { pin: 123 } } }, 'tap_action.protect.pin: As a number, a PIN loses its leading zeros.'],
    [{ label: '[[[ entity.state ]]]' }, 'label: The template gives no value.'],
    [{ state: [{ name: 'It is [[[ return 1 ]]]' }] }, 'state.0.name: This is shown as text.'],
    [{ styles: { card: [{ top: '[[[ return a[0]]]]' }] } }, 'styles.card.top: This is shown as text.'],
    [{ show_stat: true }, 'Did you mean "show_state"?'],
    [{ layout: 'vertcal' }, 'Did you mean "vertical"?'],
    [{ styles: { crad: [] } }, 'Did you mean "card"?'],
  ])('%j gets a note', (typed, message) => {
    expect(lint(typed, 'card').map(describeProblem)).toEqual([expect.stringContaining(message)]);
  });

  test.each<[PlainMap, string]>([
    [{ show_state: 'false' }, 'show_state: "false" is text, and any text counts as true.'],
    [{ hidden: 'no' }, 'hidden: "no" is text'],
    [{ lock: { enabled: 'false' } }, 'lock.enabled: "false" is text'],
    [{ tap_action: { action: 'toggle', confirmation: 'false' } }, 'tap_action.confirmation: "false" is text'],
    [{ color_type: 'Card' }, 'Did you mean "card"?'],
    [{ state: [{ operator: 'Default' }] }, 'Did you mean "default"?'],
    [{ state: [{ value: false }] }, 'state.0.value: YAML reads an unquoted on or off as false'],
    [{ hold_action: { action: 'None' } }, 'Did you mean "none"?'],
    [{ tap_action: 'whatever' }, '"whatever" is not an action.'],
    [{ protect: { pin: 0 } }, 'this counts as no PIN'],
    [{ aspect_ratio: 425 }, 'YAML reads an unquoted 7:5 as 425.'],
    [{ aspect_ratio: 'wide' }, '"wide" is not a ratio.'],
    [{ styles: { card: [{ color: 'var(--red' }] } }, 'styles.card.color: Its brackets or quotes do not pair up.'],
    [{ styles: { card: [{ color: null }] } }, 'an unquoted # starts a comment'],
    [{ styles: { card: [{ top: [[['return 1']]] }] } }, 'styles.card.top: YAML read this value as a list or a map.'],
  ])('%j is left as it is, and the doubt is named', (typed, message) => {
    expect(normalise(typed)).toEqual(typed);
    expect(lint(typed, 'card').map(describeProblem)).toEqual([expect.stringContaining(message)]);
  });

  test.each<[PlainMap, string]>([
    [{ styles: { name: ['bold'] } }, 'styles.name: "bold" is not a style.'],
    [{ styles: { card: '[[[ return [] ]]]' } }, 'styles.card: "[[[ return [] ]]]" is not a style.'],
    [{ state: [{ styles: { custom_fields: { a: [5] } } }] }, 'state.0.styles.custom_fields.a: "5" is not a style.'],
    [{ styles: 'color: red' }, 'styles: It is not a map of parts.'],
    [{ state: 'on' }, 'state.0: It is not an entry.'],
  ])('what cannot be read of %j is reported', (typed, message) => {
    expect(lint(typed, 'card').map(describeProblem)).toEqual([expect.stringContaining(message)]);
  });

  test('a misspelt layout is put right, unless the card has a grid of its own', () => {
    expect(resolve({ layout: 'Icon-Name' }).config.layout).toBe('icon_name');
    expect(resolve({ layout: 'Icon-Name', styles: { grid: [{ gap: 0 }] } }).config.layout).toBe('Icon-Name');
  });

  test('a template whose name has spaces around it is found under that name', () =>
    expect(resolve({ template: 'a ' }, { a: { name: 'Bare' }, 'a ': { name: 'Spaced' } }).config.name).toBe('Spaced'));

  test("a pack's own keys get no note", () =>
    expect(lint({ my_pack: { a: 1 }, card_mod: {}, grid_options: {} }, 'card')).toEqual([]));
});
