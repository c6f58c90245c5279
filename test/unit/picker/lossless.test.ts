import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ANIMATIONS } from '../../../src/styles/picker/block/animations';
import { jinjaOf, readCondition, type Condition } from '../../../src/styles/picker/block/conditions';
import { UnfinishedCss, valueAt, withValueAt, type Place } from '../../../src/styles/picker/block/places';
import { readRules } from '../../../src/styles/picker/block/rules';
import { sheetsIn, styleOf, withStyle } from '../../../src/styles/picker/block/sheets';

const RUNS = { numRuns: Number(process.env.PICKER_RUNS ?? 400) };

const of = fc.constantFrom;
const joined = (piece: fc.Arbitrary<string>, maxLength: number) =>
  fc.array(fc.tuple(gap, piece), { maxLength }).map((pieces) => pieces.flat().join(''));

const gap = of(' ', '\n', '\n  ', '\r\n\t', '\n\n', ' /* a; } */ ');
const selector = of('ha-card', '.name', ':host', 'a > b', 'a[title="}{;"]', '.x::before');
const typedDeclaration = of(
  'color: red;',
  'color:blue!important;',
  'padding : 1px 2px ;',
  '--size: calc(1px + (2px * 3));',
  "content: '; } /* \\' ';",
  'background: url(data:image/png;base64,AA//*);',
  "color: {{ 'red' if is_state('a.b', '}') else 'blue' }};",
  "{% if is_state('a.b', 'on') %} color: green; {% endif %}",
  '{% if x %} color: red; {% else %} color: blue; {% endif %}',
  '&:hover { color: pink; }',
);
const typedRule = fc
  .tuple(selector, joined(typedDeclaration, 4), of('', ' top: 0'), gap)
  .map(([head, body, last, end]) => `${head} {${body}${last}${end}}`);
const foreign = of(
  '@import url("a.css");',
  '@media (width < 9px) { ha-card { color: red; } }',
  '@keyframes turn { to { rotate: 1turn; } }',
  "{% set shade = 'red' %}",
  '{% for n in [1, 2] %} .n{{ n }} { top: 0; } {% endfor %}',
  '/* ha-card { color: red; } */',
);
const soundCss = fc
  .tuple(joined(fc.oneof(typedRule, typedRule, foreign), 4), of('', '\n'))
  .map((parts) => parts.join(''));
const slip = fc.oneof(
  of('{', '}', '/*', '"', '{{', '{% if x %}', '{#', '(', ';', '\\', '«', '¤'),
  fc.string({ maxLength: 4 }),
);
const anyCss = fc.oneof(
  soundCss,
  fc.tuple(soundCss, fc.nat(), slip).map(([css, n, text]) => {
    const at = n % (css.length + 1);
    return css.slice(0, at) + text + css.slice(at);
  }),
);

function styles(text: fc.Arbitrary<string>): fc.Arbitrary<unknown> {
  const css = text.filter(Boolean);
  const nested = fc.record({ '.': css, 'b $': css });
  const map = fc.record({ '.': css, 'a $': fc.oneof(css, nested), 'c $$ d $': css }, { requiredKeys: ['a $'] });
  return fc.oneof(fc.constant(undefined), css, map, fc.array(fc.oneof(css, map), { minLength: 1, maxLength: 2 }));
}

const entity = of('light.desk', 'sensor.heat');
const condition: fc.Arbitrary<Condition> = fc.oneof(
  fc.record({
    entity,
    test: of('is', 'is_not'),
    value: fc.oneof(of('on', "it's", '%}', '{{', 'a\nb', '\\n'), fc.string()),
  }),
  fc.record(
    {
      entity,
      attribute: fc.string({ minLength: 1 }),
      test: of('above', 'below'),
      value: fc.double({ noNaN: true, noDefaultInfinity: true }).map(String),
    },
    { requiredKeys: ['entity', 'test', 'value'] },
  ),
);
const edit = fc.record({
  place: fc.record({
    paths: of<string[][]>([], ['a $'], ['e $']),
    selector,
    property: of('color', '--size', 'margin', 'animation'),
    important: fc.boolean(),
  }),
  condition: fc.option(condition, { nil: undefined }),
  value: of('teal', 'var(--red-color)', '0 2px 6px rgba(0, 0, 0, 0.25)', ANIMATIONS.spin),
});

/** Each declaration that the picker understands, by all that names it. */
const declarationsIn = (style: unknown) =>
  sheetsIn(style).flatMap(({ paths, css }) =>
    (readRules(css) ?? []).flatMap(({ selector, declarations }) =>
      declarations.map(({ property, important, condition, value }) => {
        const place: Place = { paths, selector, property, important };
        return { place, condition, value };
      }),
    ),
  );

function isSubsequence(short: string, long: string): boolean {
  let found = 0;
  for (const sign of long.split('')) if (sign === short[found]) found++;
  return found === short.length;
}

test('a condition is read back as it was chosen', () => {
  fc.assert(
    fc.property(condition, (chosen) => {
      expect(readCondition(jinjaOf(chosen))).toEqual({ ...chosen });
    }),
    RUNS,
  );
});

test('writing back all that was read changes no byte', () => {
  fc.assert(
    fc.property(styles(anyCss), (style) => {
      for (const { place, condition } of declarationsIn(style)) {
        const { value, important } = valueAt(style, place, condition) ?? { important: false };
        expect(withValueAt(style, { ...place, important }, condition, value)).toBe(style);
      }
    }),
    RUNS,
  );
});

test('each value that is written is read back, and leaves all others as they were', () => {
  fc.assert(
    fc.property(styles(soundCss), fc.array(edit, { maxLength: 5 }), (start, edits) => {
      let style = start;
      for (const { place, condition, value } of edits) {
        const nameOf = (where: Place, when?: Condition) =>
          [where.paths, where.selector, where.property, when && jinjaOf(when)].join();
        const others = (whole: unknown) =>
          declarationsIn(whole).filter((each) => nameOf(each.place, each.condition) !== nameOf(place, condition));
        const before = others(style);
        style = withValueAt(style, place, condition, value);
        expect(valueAt(style, place, condition)).toMatchObject({ value, important: place.important });
        expect(others(style)).toEqual(before);
      }
    }),
    RUNS,
  );
});

test('a new value only adds text, even to broken CSS, and removing it gives back the very config', () => {
  const block = fc.record({ key: of('uix', 'card_mod'), style: styles(anyCss) });
  fc.assert(
    fc.property(block, edit, ({ key, style }, { place, condition, value }) => {
      fc.pre(!valueAt(style, place, condition));
      const config = { type: 'tile', [key]: { class: 'wide', ...(style ? { style } : {}) }, entity: 'light.desk' };
      let changed: unknown;
      try {
        changed = withValueAt(styleOf(config, 'card'), place, condition, value);
      } catch (error) {
        expect(error).toBeInstanceOf(UnfinishedCss);
        return;
      }
      const texts = sheetsIn(changed).map(({ css }) => css);
      for (const { css } of sheetsIn(style)) expect(texts.some((text) => isSubsequence(css, text))).toBe(true);
      const saved = JSON.parse(JSON.stringify(withStyle(config, 'card', changed)));
      const removed = withValueAt(styleOf(saved, 'card'), place, condition, undefined);
      expect(JSON.stringify(withStyle(saved, 'card', removed))).toBe(JSON.stringify(config));
    }),
    RUNS,
  );
});
