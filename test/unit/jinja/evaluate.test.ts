import { describe, expect, test } from 'vitest';
import { compileOnce, evaluate } from '../../../src/jinja/evaluate';

const entity = (entity_id: string, state: string, attributes = {}) => [entity_id, { entity_id, state, attributes }];
const hass: any = {
  config: { time_zone: 'UTC' },
  states: Object.fromEntries([
    entity('light.desk', 'on', { brightness: 128 }),
    entity('sensor.load', '61.5'),
    entity('sensor.gone', 'unavailable'),
  ]),
};
const run = (text: string, variables = {}) => evaluate(text, variables, hass);

describe("Python's rules, where JavaScript's differ", () => {
  test.each([
    ['2.5|round', '2'],
    ['0.125|round(2)', '0.12'],
    ['10 / 5', '2.0'],
    ['-7 % 3', '2'],
    ['1 // 0.1', '9.0'],
    ['7 * 3 % 4', '1'],
    ["[] or 'e'", 'e'],
    ["'1' == 1", 'False'],
    ['True + 1', '2'],
    ['1e16 ~ " " ~ 0.00001', '1e+16 1e-05'],
    ["'lamp'[1:3]", 'am'],
    ["[none, (1,), {'a': 2.0}]", "[None, (1,), {'a': 2.0}]"],
    ['(50if true else 0)', '50'],
  ])('%s gives %s', (source, text) => {
    expect(run(`{{ ${source} }}`)).toMatchObject({ kind: 'local', text });
  });
});

test.each([
  ["states('sensor.load')|float(0) > 50", 'local'],
  ["state_attr('light.desk', 'brightness') / 255", 'local'],
  ["state_attr('light.desk', 'brightness')", 'provisional'],
  ['now().hour', 'provisional'],
  ['version is defined', 'provisional'],
  ["area_name('light.desk')", 'remote'],
  ["states('sensor.gone')|float", 'remote'],
  ['1 +', 'remote'],
  ['2 ** 64', 'remote'],
])('%s is %s', (source, kind) => {
  expect(run(`{{ ${source} }}`).kind).toBe(kind);
});

test('only the entities on the path taken are followed', () => {
  const { reads } = run("{{ states(config.entity) if is_state('light.desk', 'on') else states('sensor.gone') }}", {
    config: { entity: 'sensor.new' },
  });
  expect([...reads]).toEqual(['light.desk', 'sensor.new']);
});

test('a text is compiled once', () => {
  expect(compileOnce('{{ 1 }}')).toBe(compileOnce('{{ 1 }}'));
  expect(compileOnce('{{ 1 }}')).not.toBe(compileOnce('{{ 2 }}'));
});

test.each([
  '{% for a in range(99999) %}{% for b in range(99999) %}x{% endfor %}{% endfor %}',
  "{{ 'x' * 1000000000 }}",
  "{% set ns = namespace(s='xx') %}{% for i in range(99) %}{% set ns.s = ns.s ~ ns.s %}{% endfor %}",
  '{% set ns = namespace(l=[]) %}{% for i in range(99) %}{% set ns.l = [ns.l, ns.l] %}{% endfor %}{{ ns.l }}',
  '{% macro m(n) %}{% if n %}{{ m(n - 1) }}{{ m(n - 1) }}{% endif %}{% endmacro %}{{ m(35) }}',
  "{{ ('x' * 9999).replace('x', 'y' * 9999) }}",
  "{{ ('a' * 250) is search('a*a*a*a*a*a*b') }}",
])('work past the limit is cut short: %s', (source) => {
  expect(run(source)).toMatchObject({ kind: 'remote', runaway: true });
});

test.each([
  "''.constructor",
  "''['__proto__']",
  '[].map',
  'config.__proto__',
  'states.light.desk.entity',
  '1|constructor',
  'range.call',
  '{% set a = namespace() %}{{ a.__proto__ }}',
])('a template cannot reach JavaScript through %s', (source) => {
  expect(run(source.startsWith('{') ? source : `{{ ${source} }}`, { config: {} }).text).toBeUndefined();
});

test('names that JavaScript objects have are just missing names', () => {
  expect(
    run("{{ config.constructor is defined }} {{ toString is defined }} {{ states('constructor') }}", { config: {} })
      .text,
  ).toBe('False False unknown');
});
