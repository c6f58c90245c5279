import { describe, expect, test } from 'vitest';
import { readBillets } from '../../../src/jinja/billets';
import { readMacros, withDefinitions } from '../../../src/jinja/macros';

function reading(read: typeof readMacros, config: unknown) {
  const complaints: string[] = [];
  const definitions = read(config, (what) => void complaints.push(what));
  return { complaints, definitions, source: (name: string) => definitions.get(name)?.trim() };
}

describe('macros', () => {
  test.each([
    [{ template: 'x' }, '{% macro m() %}x{% endmacro %}'],
    [{ params: 'a', template: 5 }, '{% macro m(a) %}5{% endmacro %}'],
    [
      {
        params: [
          { name: 'a' },
          { name: 'b', default: "'x'" },
          { name: 'c', default: 0 },
          { name: 'd', default: 'off' },
          { name: 'e', default: null },
        ],
        template: '',
      },
      "{% macro m(a, b = 'x', c = 0, d = false, e = none) %}{% endmacro %}",
    ],
    [
      { returns: 'true', template: 'x' },
      '{% macro macro_m(returns) %}x{% endmacro %}\n{% set m = macro_m | as_function %}',
    ],
    ['tools.jinja', '{% from "tools.jinja" import m %}'],
  ])('%j becomes Jinja', (m, source) => expect(reading(readMacros, { m }).source('m')).toBe(source));

  test('only those in use are sent, also through a body or a default, in the order declared', () => {
    const { definitions } = reading(readMacros, {
      base: { template: '1' },
      spare: { template: '2' },
      fallback: { template: '3' },
      top: { params: [{ name: 'a', default: 'fallback()' }], template: '{{ base() }}' },
    });
    const sent = withDefinitions('{{ top() }} {{ spares }}', definitions);
    expect(sent.match(/macro \w+/g)).toEqual(['macro base', 'macro fallback', 'macro top']);
    expect(sent).toMatch(/\n\{\{ top\(\) \}\} \{\{ spares \}\}$/);
  });

  test('a faulty one is named, and the others still work', () => {
    const { complaints, definitions } = reading(readMacros, {
      empty: null,
      bare: '{{ 1 }}',
      'my-macro': { template: '' },
      good: { template: '' },
    });
    expect([...definitions.keys()]).toEqual(['good']);
    expect(complaints.map((what) => /"(.*)"/.exec(what)?.[1])).toEqual(['empty', 'bare', 'my-macro']);
  });

  test('names that objects inherit are just names', () => {
    const { definitions } = reading(readMacros, JSON.parse('{"__proto__": {"template": "x"}}'));
    expect(withDefinitions('{{ constructor }}', definitions)).toBe('{{ constructor }}');
    expect(withDefinitions('{{ __proto__() }}', definitions)).toContain('macro __proto__()');
  });
});

describe('billets', () => {
  test('each kind of value keeps its type', () => {
    const { source } = reading(readBillets, { all: [null, true, 1.5, 'say "hi"\n', { a: [] }] });
    expect(source('all')).toBe('{%- set all = [none, true, 1.5, "say \\"hi\\"\\n", {"a": []}] -%}');
  });

  test('they quote each other in any order, at any depth', () => {
    const { source, complaints } = reading(readBillets, {
      lamp: { id: 'light.{ room }_{sides[1]}{blank}{unknown}{toString}' },
      room: '{floor}_hall',
      floor: 2,
      sides: ['left', 'right'],
      blank: null,
    });
    expect(source('lamp')).toContain('"light.2_hall_right{unknown}{toString}"');
    expect(complaints).toEqual([]);
  });

  test.each([
    [{ a: 'x{b}', b: '{a}' }, 'x{b}', /cycle: a > b > a/],
    [{ a: '{b[2]}', b: [1] }, '{b[2]}', /not a single value/],
    [{ a: '{b[0]}', b: 'text' }, '{b[0]}', /not a single value/],
    [{ a: '{b}', b: [1] }, '{b}', /not a single value/],
    [{ a: '{{ b }}', b: 1 }, '{{ b }}', /holds Jinja/],
  ])('%j is reported and left as written', (config, text, message) => {
    const { source, complaints } = reading(readBillets, config);
    expect(source('a')).toBe(`{%- set a = "${text}" -%}`);
    expect(complaints[0]).toMatch(message);
  });

  test('Jinja is allowed below a uix key', () => {
    expect(reading(readBillets, { card: { uix: { style: '{{ 1 }}' } } }).complaints).toEqual([]);
  });

  test('billets that double each other stop at the limit', () => {
    const doubling = Array.from({ length: 60 }, (_, at) => [`b${at + 1}`, `{b${at}}{b${at}}`]);
    expect(reading(readBillets, Object.fromEntries([['b0', 'x'], ...doubling])).complaints[0]).toMatch(/grows past/);
  });
});
