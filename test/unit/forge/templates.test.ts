import { describe, expect, test } from 'vitest';
import { disarm } from '../../../src/forge/templates/guard';
import { Nesting, withoutMarks } from '../../../src/forge/templates/nesting';
import { evaluate } from '../../../src/jinja/evaluate';
import { typedResult } from '../../../src/jinja/python/literal';

describe('nesting', () => {
  const passThrough = (text: string, signs = '<<>>') => {
    const nesting = new Nesting(signs);
    return withoutMarks(nesting.restore(nesting.setAside(text)));
  };

  test.each([
    ['<< a >> <% b %>', '{{ a }} {% b %}'],
    ['<<% a %>><<< b >>>', '<% a %><< b >>'],
    ['<<<< a >>>> <<<% b %>>>', '<<< a >>> <<% b %>>'],
  ])('%s comes out as %s', (typed, result) => expect(passThrough(typed)).toBe(result));

  test('other brackets can be chosen', () => {
    expect(passThrough('(( a )) (% b %) << c >>', '(())')).toBe('{{ a }} {% b %} << c >>');
  });

  test('an opener without its closer is text', () => expect(new Nesting('<<>>').isUsedIn('a << b')).toBe(false));
});

describe("a template's result", () => {
  test.each(['[[[ run() ]]]', '[[[[ run() ]]]]', 'a {{ run() }}', '{% run %}', '{{{ run() }}}', 'a {{ open'])(
    'loses the opener of %s, and reads the same',
    (text) => {
      const result = disarm(text, "{{ states('a.b') }}");
      expect(result).not.toMatch(/\[\[\[|\{[{%]/);
      expect(result.replaceAll('\u2060', '')).toBe(text);
    },
  );

  test('keeps a tag that its template spells out', () => {
    expect(disarm('{{ "red" }}', '{%- set card = "{{ \\"red\\" }}\\n" -%}{{ card }}')).toBe('{{ "red" }}');
  });

  test('keeps a script that its template spells out', () => {
    expect(disarm('[[[ return 5 ]]]', '[[[ return {{ 2 + 3 }} ]]]')).toBe('[[[ return 5 ]]]');
  });
});

test('a list with line breaks in its texts is a list before the server has answered', () => {
  const { text } = evaluate('{{ [lines] }}', { lines: 'a\n\tb\\n' }, { states: {} } as any);
  expect(typedResult(text!)).toEqual(['a\n\tb\\n']);
});
