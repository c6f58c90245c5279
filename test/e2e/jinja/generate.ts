// Random templates and entity states. Expressions are mostly of the right type, so that most of them render.
import fc, { type Arbitrary } from 'fast-check';

type Source = Arbitrary<string>;
const pick = (...choices: string[]): Source => fc.constantFrom(...choices);
const words = (list: string): Source => pick(...list.split(' '));

/** A template literal whose holes are filled at random. */
const t = (parts: TemplateStringsArray, ...holes: Source[]): Source =>
  fc.tuple(...holes).map((filled) => String.raw(parts, ...filled));

export const ENTITIES = ['sensor.fuzz_a', 'sensor.fuzz_b', 'light.fuzz_c', 'sensor.fuzz_d'];
export const VARIABLES = {
  config: {
    entity: 'sensor.fuzz_a',
    limit: 50,
    ratio: 0.25,
    name: "Bob's lamp",
    tags: ['b', 'A', 'c'],
    on: true,
    icon: null,
    items: 3,
  },
  user: 'Admin',
};

const integer = fc.oneof(fc.integer({ min: 0, max: 12 }), fc.integer({ min: 0, max: 100_000 })).map(String);
const decimal = fc.oneof(
  words('0.0 0.5 1.5 2.5 0.125 2.675 0.1 0.2 21.0 99.995 1e16 1e15 1e-4 1e-5 1.5e300'),
  fc.integer({ min: 0, max: 999_999 }).map((thousandths) => (thousandths / 1000).toFixed(3)),
);
const TEXTS = [
  'on',
  'off',
  'Off',
  'unknown',
  'unavailable',
  '',
  ' 12 ',
  '-3.50',
  '1e3',
  '1_000',
  '007',
  '.5',
  '0x1f',
  'nan',
  'ff',
  'a,b,,c',
];
const MORE_TEXTS = [
  'two words',
  "it's (a-b)",
  'True',
  'ÀßİǄ',
  '٣',
  '😀 hi',
  '\u00a0x\u00a0',
  '2026-03-29T01:30:00+00:00',
  'a\tb\n',
  '12:30:00',
];
const anyText = fc.oneof(pick(...TEXTS), pick(...MORE_TEXTS), integer, t`-${decimal}`, decimal);

/** As JSON, because only there does 21.0 differ from 21. */
const attribute = fc.oneof(
  integer,
  decimal,
  t`-${decimal}`,
  anyText.map((text) => JSON.stringify(text)),
  words('null true false [255,128.0,0] ["a","B"] {"k":1.0,"2":"x"} []'),
);
export const entityJson = t`{"state":${anyText.map((text) => JSON.stringify(text))},"attributes":{"level":${fc.oneof(integer, decimal)},"x":${attribute},"friendly_name":${attribute}}}`;

const entity = fc.oneof(
  pick(...ENTITIES.map((id) => `'${id}'`)),
  words("config.entity 'sensor.missing' 'Sensor.Fuzz_A'"),
);
const attributeName = words("'level' 'x' 'absent'");
const small = words('0 1 2 3 -1 -2');
const comparison = words('== != < <= > >=');
const pattern = pick(
  "'^o'",
  "'n$'",
  "'\\\\d+'",
  "'[a-f]{2}'",
  "'on|off'",
  "'(a|b),'",
  "'\\s'",
  "'.*5'",
  "'[^0-9.]'",
  "'o?f+?'",
  "'x{,2}'",
);
const quoted = anyText.map((text) => JSON.stringify(text));

const grammar = (depth: number) =>
  fc.letrec<Record<'number' | 'text' | 'truth' | 'list' | 'any' | 'block' | 'piece', string>>((tie) => {
    const [number, text, truth, list, any, block, piece] = (
      ['number', 'text', 'truth', 'list', 'any', 'block', 'piece'] as const
    ).map((name) => tie(name));
    const nested = (depthIdentifier: string, maxDepth: number, leaf: Source, ...branches: Source[]) =>
      fc.oneof(
        { maxDepth, depthIdentifier, depthSize: 'large' },
        { arbitrary: leaf, weight: Math.ceil(branches.length / 2) },
        ...branches,
      );
    const expression = (leaves: Source[], ...branches: Source[]) =>
      nested('expression', depth, fc.oneof(...leaves), ...branches);
    const operator = words('+ - * / // %');
    const open = pick('', '', '-', '+');
    const close = pick('', '', '-');
    return {
      number: expression(
        [
          integer,
          decimal,
          t`states(${entity})|${words('float(0) int(0) float(default=1.5) int(-1) round(1,default=0)')}`,
          t`state_attr(${entity}, 'level')`,
          words('n config.limit config.ratio true pi'),
        ],
        t`${number} ${operator} ${number}`,
        t`(${number} ${operator} ${number} ${operator} ${number})`,
        t`-${number}`,
        t`(${number} ** ${small})`,
        t`(${number})|${words("abs int float round round(1) round(2) round(0,'floor') round(1,'ceil') round(1,'half') round(-1) multiply(3) add(0.1) sqrt clamp(0,10)")}`,
        t`${words('float int')}(${any}, ${small})`,
        t`(${any})|${words('length count int(0,16) round(default=7) float(2)')}`,
        t`${words('min max')}(${number}, ${number})`,
        t`[${number}, ${number}, ${number}]|${words('min max sum first last')}`,
        t`(${text}).find(${quoted})`,
      ),
      text: expression(
        [
          quoted,
          t`states(${entity})`,
          words(
            's user config.name states.sensor.fuzz_a.state states.light.fuzz_c.name states.sensor.missing.state states["sensor.fuzz_b"].object_id',
          ),
        ],
        t`(${any} ~ ${any})`,
        t`${text} + ${text}`,
        t`(${text}) * ${small}`,
        t`(${any})|${words("lower upper title capitalize trim trim('o0') string replace('o','0') replace('','-',2) replace(0,1,1)")}`,
        t`(${text}).${words("lower() upper() title() capitalize() strip() lstrip('0') rstrip('0') replace('f','',1)")}`,
        t`(${text})${words('[0] [-1] [1:] [:2] [::-1] [::2] [-3:-1] [9] |reverse |first')}`,
        t`('${words('%d %s %.1f %.0f %05.2f %+d %3d %02x %d%% %f')}' % ${number})`,
        t`'%s: %.2f'|format(${any}, ${number})`,
        t`'${words('{} {:.1f} {:02d} {:+.0f} {{{}}} {:02X} {:7.3f}')}'.format(${number})`,
        t`(${list})|join(${quoted})`,
        t`(${text})|regex_replace(${pattern}, '_')`,
        t`shout(${any})`,
      ),
      truth: expression(
        [
          words('true False config.on'),
          t`is_state(${entity}, ${fc.oneof(quoted, pick("['on', 'off']", "('on', 'off')"))})`,
          t`has_value(${entity})`,
        ],
        t`${number} ${comparison} ${number}`,
        t`${number} ${comparison} ${number} ${comparison} ${number}`,
        t`${text} ${comparison} ${text}`,
        t`${any} ${words('== !=')} ${any}`,
        t`${any} ${pick('in', 'not in')} ${fc.oneof(list, text, pick('config'))}`,
        t`not ${any}`,
        t`((${any}) is ${pick('', 'not ')}${words('defined undefined none number string boolean true false integer float mapping list iterable is_number')})`,
        t`((${number}) is ${pick('even', 'odd', 'divisibleby 3', 'gt(2)', 'eq 1')})`,
        t`(${text}) is ${words('match search')}(${pattern}${pick('', ', true')})`,
        t`(${text}).${words("isdigit() startswith('o') endswith(('f','5'))")}`,
        t`is_state_attr(${entity}, ${attributeName}, ${any})`,
        t`(${any})|bool(false)`,
      ),
      list: expression(
        [
          words(
            "[] config.tags range(3)|list range(5,0,-2)|list (1,) () config.keys()|list {'a':1,2:none}.items()|list",
          ),
          t`states(${entity}).split(${pick('', "','", "'.', 1")})`,
        ],
        t`[${any}, ${any}]`,
        t`[${number}, ${number}, ${number}]`,
        t`[${text}, ${text}, ${text}]`,
        t`(${any}, ${any})`,
        t`(${list}) ${fc.oneof(t`+ ${list}`, t`* ${small}`)}`,
        t`(${list})${words('[1:] [:-1] [::-1] |sort |sort(reverse=true) |unique|list |reverse|list')}`,
        t`(${list})|${words("select reject select('string') reject('eq',1) select('>',2) map('string') map('float',0) map('upper') map(attribute='0',default='-')")}|list`,
        t`[config, {'entity': ${any}}]|${words("selectattr('entity') rejectattr('limit','defined') selectattr('entity','in',[1,'on'])")}|map(attribute='entity')|list`,
      ),
      any: expression(
        [
          integer,
          quoted,
          t`state_attr(${entity}, ${attributeName})`,
          words(
            "none config.icon config.absent config['items'] states.sensor.fuzz_d.attributes.x config.get('limit') config.get('no',1) i",
          ),
        ],
        number,
        text,
        truth,
        list,
        t`(${any} ${words('and or')} ${any})`,
        t`(${any} if ${truth}${fc.oneof(pick(''), t` else ${any}`)})`,
        t`iif(${any}, ${any}, ${any}${pick('', ", 'nil'")})`,
        t`(${any})|default(${any}${pick('', ', true')})`,
        t`(${list})${words('[0] [-1] .1 |first |last |min |max')}`,
        t`{'k': ${any}, 1: ${any}}${pick('', '.k', '[1]', '[true]', '.other')}`,
        t`twice(${any})`,
      ),
      piece: nested(
        'block',
        2,
        fc.oneof(
          t`{{${open} ${any} ${close}}}`,
          t`{{ ${number} }}`,
          t`{{ ${text} }}`,
          pick(' a { b: c } ', '\n  ', '\r\n', '\u00a0', '{# note #}', '{#- note -#}', '{{ ns.total }}'),
        ),
        t`{%${open} if ${truth} ${close}%}${block}{% elif ${any} %}${block}{%${open} else %}${block}{% endif ${close}%}`,
        t`{% for i in ${list}${fc.oneof(pick(''), t` if ${truth}`)} %}{{ loop.${words('index index0 first last length')} }}${block}${pick('', '{% if i %}{% break %}{% endif %}', '{% continue %}')}{% else %}none{% endfor %}`,
        t`{% set n = ${number} %}`,
        t`{% set s, i = ${text}, ${any} %}`,
        t`{% set s %}${block}{% endset %}`,
        t`{% set ns.total = ns.total + ${number} %}`,
      ),
      block: fc.array(piece, { minLength: 1, maxLength: 2 }).map((pieces) => pieces.join(' ')),
    };
  });

const { block } = grammar(3);

/** Many small expressions in one template try each operator and filter on many values. */
const shallow = grammar(1);
const drills = fc.oneof(
  ...[shallow.number, shallow.text, shallow.truth, shallow.list].map(
    (part) => t`{{ ${part} }} {{ ${part} }} {{ ${part} }}`,
  ),
  t`{{ ${decimal}|round(${words('0 1 2')}) }} {{ '%.${words('0 1 2')}f' % -${decimal} }} {{ -${decimal} ${words('// %')} ${decimal} }}`,
);

const PRELUDE =
  "{% set n, s, i = 7, 'Text', 0 %}{% set ns = namespace(total=0) %}" +
  "{% macro shout(what, mark='!') %}{{ what }}{{ mark }}{{ n }}{% endmacro %}" +
  '{% macro macro_twice(what, returns) %}{% do returns([what, what]) %}{% endmacro %}{% set twice = macro_twice|as_function %}';

/** A slip of the hand: the browser must refuse whatever the server refuses. */
const mistyped = fc
  .tuple(block, fc.nat(), pick('', '', ' ', ',', '(', '-', '.', '%', '}', "'", '0', ' not ', ' is '))
  .map(([source, at, slip]) => source.slice(0, at % source.length) + slip + source.slice((at % source.length) + 1))
  .filter((source) => !/\p{Surrogate}/u.test(source));

export const template = fc
  .oneof({ arbitrary: block, weight: 4 }, { arbitrary: drills, weight: 4 }, mistyped)
  .map((source) => `${PRELUDE}${source}|{{ n }}{{ s }}`);
export const withoutPrelude = (source: string) => source.slice(PRELUDE.length);
