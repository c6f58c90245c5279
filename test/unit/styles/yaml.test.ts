import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { LIMITS } from '../../../src/input/limits';
import { readYamlMap } from '../../../src/input/yaml/styles';

const CLEAN = '.: |\n  a { color: red; }\nb $:\n  .: "c {}"\n';

test.each([
  ['as it should be', CLEAN],
  ['with CRLF', CLEAN.replaceAll('\n', '\r\n')],
  ['with a byte-order mark', `\uFEFF${CLEAN}`],
  ['with no-break spaces', CLEAN.replaceAll('  ', '\xa0 ').replaceAll(': ', ':\xa0')],
  ['with tabs', CLEAN.replaceAll('  ', '\t')],
  ['indented as a whole', CLEAN.replace(/^(?=.)/gm, '    ')],
  ['with all of these', `\uFEFF${CLEAN.replaceAll('  ', '\t').replaceAll('\n', '\r\n')}`],
])('a -yaml key typed %s reads the same', (_, text) => {
  expect(readYamlMap(text)).toEqual({ '.': 'a { color: red; }\n', 'b $': { '.': 'c {}' } });
});

test('a key that is all comments holds nothing', () => {
  expect(readYamlMap('# .: a {}\n\n  # later\n')).toEqual({});
});

test('anchors and merge keys work, and short words stay words', () => {
  expect(readYamlMap('a: &shared {params: [x, y, n]}\nb: {<<: *shared, empty: }').b).toEqual({
    params: ['x', 'y', 'n'],
    empty: null,
  });
});

test('numbers and booleans stay as they were typed', () => {
  expect(readYamlMap('a: 1.50\nb: true\nc: 0x10')).toEqual({ a: '1.50', b: 'true', c: '0x10' });
});

test('a tag is passed over', () => {
  expect(readYamlMap('a: !include b\nc: !!int 1\nd: !x [e]\nf: !x {g: h}')).toEqual({
    a: 'b',
    c: '1',
    d: ['e'],
    f: { g: 'h' },
  });
});

test('a key in brackets does not cost the other keys', () => {
  expect(readYamlMap('[hidden]: a\nb: c').b).toBe('c');
});

test('what another YAML library writes is read back', () => {
  const text = fc.string({ unit: fc.constantFrom(...'ab $.:#{}"\'\n') });
  const { map } = fc.letrec<{ map: object; value: unknown }>((tie) => ({
    map: fc.dictionary(fc.stringMatching(/^[a$.][a $.:]{0,5}$/), tie('value'), { maxKeys: 4, noNullPrototype: true }),
    value: fc.oneof(
      { maxDepth: 3 },
      text.map((each) => `a${each}`),
      fc.constant(null),
      fc.array(tie('value'), { maxLength: 3 }),
      tie('map'),
    ),
  }));
  fc.assert(
    fc.property(map, (document) => void expect(readYamlMap(stringify(document))).toEqual(document)),
    { seed: 3, numRuns: 500 },
  );
});

test('__proto__ is just a key', () => {
  const read = readYamlMap('__proto__: {polluted: yes}');
  expect(Object.keys(read)).toEqual(['__proto__']);
  expect(read.polluted).toBeUndefined();
});

test.each([
  ['a: b\nc: [\nd', /not valid YAML.*line 3/],
  ['a: b\na: c', /duplicated.*line 2/],
  ['a: &a {b: *a}', /recursive alias "a" is not supported, in line 1/],
  ['a: b\nc: *d', /alias "d", in line 2/],
  [`a: ${'['.repeat(5000)}`, /not valid YAML/],
  ['- a', /not a YAML mapping/],
  ['just words', /not a YAML mapping/],
])('%j is refused with the reason', (text, message) => expect(() => readYamlMap(text)).toThrow(message));

const levels = Array.from({ length: 30 }, (_, at) => `l${at + 1}: &l${at + 1} [*l${at}, *l${at}, *l${at}]`);

test.each([
  ['a text that is too long', `a: ${'x'.repeat(LIMITS.yamlBytes)}`],
  ['aliases that multiply', ['l0: &l0 [x]', ...levels].join('\n')],
  ['aliases of a long text', `a: &a ${'x'.repeat(100_000)}\nb: [${'*a, '.repeat(30)}]`],
])('%s is over the limit', (_, text) => expect(() => readYamlMap(text)).toThrow(/limit/));
