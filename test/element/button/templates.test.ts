import { describe, expect, test, vi } from 'vitest';
import {
  app,
  errorOf,
  js,
  nested,
  note,
  part,
  pass,
  problems,
  root,
  seen,
  setHass,
  setState,
  settle,
  show,
  tap,
  textOf,
} from './stage';

const entity = 'light.desk';
const result = async (expression: string, rest = {}) => {
  const card = await show({ entity, name: js(`String(${expression})`), ...rest });
  return (errorOf(card) ?? textOf(card)).replace(/\s/g, ' ');
};

describe('JS templates', () => {
  test.each([
    ['this.localName', 'button-card'],
    ['entity.state + states["sensor.depth"].state + hass.states["sensor.depth"].state', 'on12.512.5'],
    ['user.name + hass.config.time_zone', 'RobinAsia/Tokyo'],
    ['Object.keys(states) + ("light.desk" in states)', 'light.desk,sensor.depthtrue'],
    ['(function () { return this })()', 'undefined'],
    ['helpers.localize(states["sensor.depth"])', '12.5 cm'],
    ['helpers.localize(states["sensor.depth"], "3", 2, true, "ft")', '3.00 ft'],
    ['helpers.localize(states["sensor.depth"], undefined, "card", false)', '12.500'],
    ['localize("sensor.depth")', '12.5 cm'],
    ['helpers.parseDuration("1h 30m", "m")', '90'],
    ['helpers.parseDuration("1 Stunde", "m", "de") + helpers.parseDuration("2 heures", "m", "fr")', '180'],
    ['helpers.parseDuration("soon")', 'undefined'],
    ['helpers.escape("<b>")', '<b>'],
  ])('%s', async (expression, expected) => {
    expect(await result(expression, { numeric_precision: '3' })).toBe(expected);
  });

  test.each(
    Object.entries({
      Time: '19:05',
      TimeWithSeconds: '19:05:09',
      TimeWeekday: 'Friday 19:05',
      Time24h: '19:05',
      Date: 'March 7, 2025',
      DateNumeric: '3/7/2025',
      DateShort: 'Mar 7',
      DateMonth: 'March',
      DateMonthYear: 'March 2025',
      DateYear: '2025',
      DateWeekday: 'Friday',
      DateWeekdayShort: 'Fri',
      DateWeekdayDay: 'Friday, March 7',
      DateTime: 'March 7, 2025 at 19:05',
      DateTimeNumeric: '3/7/2025, 19:05',
      DateTimeWithSeconds: 'March 7, 2025 at 19:05:09',
      ShortDateTime: 'Mar 7, 19:05',
      ShortDateTimeWithYear: 'Mar 7, 2025, 19:05',
    }),
  )("helpers.format%s follows the user's clock and the server's zone", async (name, expected) => {
    expect(await result(`helpers.format${name}("2025-03-07T10:05:09Z")`)).toBe(expected);
  });

  test('a result may be HTML, a Lit template or a relative time', async () => {
    const card = await show({
      custom_fields: {
        a: js('"<b>A</b>"'),
        b: js('html`<i>${"<B>"}</i>`'),
        c: js('helpers.relativeTime("2025-03-07", true)'),
      },
    });
    expect([...card.shadowRoot!.querySelectorAll('b, i')].map((node) => node.textContent)).toEqual(['A', '<B>']);
    expect(part(card, 'relative-time')).toMatchObject({ datetime: '2025-03-07', capitalize: true });
  });

  test('helpers.runAction runs an action', async () => {
    await tap(await show({ entity, tap_action: note('helpers.runAction({ action: "more-info" })') }));
    expect(seen.actions[1]).toEqual({ action: 'more-info', entity });
  });

  test('a script may declare localize, config and await, and may have curly quotes', async () => {
    expect(
      textOf(
        await show({ name: '[[[ const localize = 1, config = 2, await = 3; return localize + config + await ]]]' }),
      ),
    ).toBe('6');
    expect(await result('‘a’ + “b”')).toBe('ab');
    expect(await result('"it’s"')).toBe('it’s');
  });

  test('entity is evaluated once', async () => {
    const card = await show({ variables: { id: ' light.desk ' }, entity: js('note(entity) ?? variables.id') });
    await setState(entity, 'off', { friendly_name: 'Lamp' });
    expect([card._config.entity, textOf(card), seen.notes]).toEqual([entity, 'Lamp', [undefined]]);
  });

  test('hidden follows its template, except in the editor', async () => {
    const card = await show({ entity, hidden: js('entity.state === "off"') });
    const changes: boolean[] = [];
    card.addEventListener('card-visibility-changed', () => changes.push(Boolean(card.hidden)));
    await setState(entity, 'off');
    card.preview = true;
    await settle();
    expect(changes).toEqual([true, false]);
  });
});

describe('variables', () => {
  test('they are lazy, read each other in any order, and may be functions', async () => {
    const variables = {
      a: js('variables.twice(variables.z.n)'),
      twice: js('(n) => n * 2'),
      z: { n: js('4') },
      unused: js('note("ran")'),
    };
    expect(await result('variables.a', { variables })).toBe('8');
    expect(seen.notes).toEqual([]);
  });

  test('force_eval runs on each render, in order', async () => {
    const forced = (n: number) => ({ value: js(`note(${n}) ?? ${n}`), force_eval: true });
    expect(await result('variables.a', { variables: { b: forced(1), a: forced(2) } })).toBe('2');
    await setState(entity, 'off');
    expect(seen.notes).toEqual([1, 2, 1, 2]);
  });

  test('a write shows from the next render', async () => {
    const card = await show({
      entity,
      variables: { n: 1 },
      name: '[[[ variables.n = variables.n + 1; return variables.n ]]]',
    });
    expect(textOf(card)).toBe('1');
    await setState(entity, 'off');
    expect(textOf(card)).toBe('2');
  });

  test('a cycle is named', async () => {
    expect(await result('variables.a', { variables: { a: js('variables.b'), b: js('variables.a') } })).toContain(
      'Detected a loop while evaluating variable "a"',
    );
  });
});

describe('custom fields', () => {
  test('nothing is left out but null and undefined, and a state entry overrides by key', async () => {
    const custom_fields = { zero: 0, no: false, empty: '', gone: js('null'), left: null, swapped: 'card' };
    const card = await show({ entity, custom_fields, state: { value: true, custom_fields: { swapped: 'entry' } } });
    expect(Object.keys(custom_fields).map((id) => textOf(card, id))).toEqual([
      '0',
      'false',
      '',
      undefined,
      undefined,
      'entry',
    ]);
  });

  test('fields that come and go keep their order, and those that stay keep their nodes', async () => {
    const ids = [...'abcd'];
    const custom_fields = Object.fromEntries(
      ids.map((id) => [id, js(`entity.state.includes('${id}') ? '${id}' : null`)]),
    );
    const card = await show({ entity, show_name: false, show_icon: false, custom_fields });
    for (const shown of ['bd', 'abcd', 'ad', 'c', 'abc', '', 'd']) {
      const staying = [...part(card, 'container').children].filter(({ id }) => shown.includes(id));
      await setState(entity, shown);
      const fields = [...part(card, 'container').children];
      expect(fields.map(({ textContent }) => textContent).join('')).toBe(shown);
      expect(staying.filter((field) => !fields.includes(field))).toEqual([]);
    }
  });

  test("a field may go from text to HTML to Lit's template and back", async () => {
    const results = "{ text: 'T', markup: '<b>M</b>', lit: html`<i>L</i>`, other: html`<u>O</u>` }";
    const card = await show({ entity, custom_fields: { field: js(`(${results})[entity.state]`) } });
    for (const state of ['text', 'lit', 'other', 'markup', 'lit', 'text', 'markup', 'text']) {
      await setState(entity, state);
      expect(textOf(card, 'field')).toBe(state[0].toUpperCase());
    }
  });

  test('each extra pair of brackets passes a template one card further in', async () => {
    const depth = (pairs: number) => `${'['.repeat(pairs)} return variables.at ${']'.repeat(pairs)}`;
    const fields = { a: depth(3), b: depth(4), c: depth(5) };
    const inner = nested({ variables: { at: 'inner' }, custom_fields: fields });
    const card = await show({
      variables: { at: 'outer' },
      custom_fields: {
        middle: nested({ variables: { at: 'middle' }, custom_fields: { inner } }),
        raw: { ...nested({ variables: { at: 'raw' }, name: depth(3) }), do_not_eval: true },
      },
    });
    expect(['a', 'b', 'c'].map((id) => textOf(card._cards.middle._cards.inner, id))).toEqual([
      'outer',
      'middle',
      'inner',
    ]);
    expect(textOf(card._cards.raw)).toBe('raw');
  });

  test('a nested card is kept, given a changed config, or made anew if asked', async () => {
    const changing = nested({ name: js('entity.state') });
    const card = await show({
      entity,
      custom_fields: { same: nested({ name: 'Same' }), changing, anew: { ...changing, force_recreate: true } },
    });
    const before = card._cards;
    const setConfig = vi.spyOn(before.same, 'setConfig');
    await setState(entity, 'off');
    expect(Object.keys(before).map((id) => [card._cards[id] === before[id], textOf(card._cards[id])])).toEqual([
      [true, 'Same'],
      [true, 'off'],
      [false, 'off'],
    ]);
    expect(setConfig).not.toHaveBeenCalled();
  });
});

describe('errors', () => {
  test('a missing entity is named with the field and its template, and the card recovers', async () => {
    const gauge = { styles: { card: [{ opacity: js('states[variables.id].state') }] } };
    const card = await show({ template: 'gauge', name: 'Well', variables: { id: 'sensor.well' } }, { gauge });
    expect(errorOf(card)).toMatch(
      /^ButtonCardJSTemplateError: button-card "Well", styles.card.0.opacity of template "gauge": TypeError.*"sensor.well" does not exist/,
    );
    await setState('sensor.well', '0.5');
    expect([errorOf(card), part(card).style.opacity]).toEqual([undefined, '0.5']);
    expect(problems()).not.toContain('sensor.well');
  });

  test('a broken nested card leaves its parent and its neighbour standing', async () => {
    const card = await show({
      name: 'Outer',
      custom_fields: { bad: nested({ name: '[[[[ return ( ]]]]' }), good: nested({ name: 'Good' }) },
    });
    expect(errorOf(card._cards.bad)).toContain('name: SyntaxError');
    expect([textOf(card), textOf(card._cards.good)]).toEqual(['Outer', 'Good']);
  });

  test("a PIN's code stays out of the message", async () => {
    await tap(await show({ entity, protect: { pin: js('"8642" + oops') } }));
    expect(seen.toasts[0].message).toContain('protect.pin: ReferenceError');
    expect(seen.toasts[0].message + problems()).not.toContain('8642');
    expect(seen.actions).toEqual([]);
  });

  test.each([
    ['once', { a: nested({ template: 'loop' }) }],
    [
      'three times, each different',
      Object.fromEntries(['a', 'b', 'c'].map((id) => [id, nested({ template: 'loop', name: js('Math.random()') })])),
    ],
  ])('a template that nests its own card %s ends in an error', async (_, custom_fields) => {
    const card = await show({ template: 'loop' }, { loop: { custom_fields } });
    expect(errorOf(card)).toContain('template "loop": Its cards nest without end');
    expect(textOf(await show({ name: 'Next' }))).toBe('Next');
  });

  test('cards nest 20 deep, and no deeper', async () => {
    const tower = (floors: number): object => (floors ? { custom_fields: { a: nested(tower(floors - 1)) } } : {});
    expect(errorOf(await show(tower(20)))).toBeUndefined();
    expect(errorOf(await show(tower(21)))).toContain('20 deep');
  });
});

describe('the cost of updates', () => {
  const counted = (rest = {}) => show({ entity, name: js('note(0) ?? "Same"'), ...rest });
  const rendersAfter = async (change: () => unknown) => {
    seen.notes.length = 0;
    await change();
    return seen.notes.length;
  };

  test('each distinct template is compiled once for all cards and renders', async () => {
    const compiled: string[] = [];
    vi.stubGlobal(
      'Function',
      new Proxy(Function, { construct: (target, args) => (compiled.push(args[1]), new target(...args)) }),
    );
    const config = {
      entity,
      name: js('"first " + entity.state'),
      styles: { card: [{ order: js('localize(entity).length') }] },
    };
    for (let count = 0; count < 20; count++) await show(config);
    await setState(entity, 'off');
    expect(textOf(root.lastElementChild!)).toBe('first off');
    expect(compiled).toHaveLength(2);
  });

  test('only a change to what was read, the language or the theme renders', async () => {
    await counted({ icon: js('hass.states["sensor.depth"] && "mdi:well"') });
    expect(await rendersAfter(() => setState('sensor.other', '1'))).toBe(0);
    expect(await rendersAfter(() => setState('sensor.depth', '1'))).toBe(1);
    expect(await rendersAfter(() => setState(entity, 'off'))).toBe(1);
    expect(await rendersAfter(() => setHass({ locale: { ...app.hass.locale } }))).toBe(1);
    expect(await rendersAfter(() => setHass({ themes: { themes: {} } }))).toBe(1);
  });

  test('a render that changes nothing writes nothing', async () => {
    const card = await counted({
      show_state: true,
      slider: true,
      tooltip: 'Tip',
      lock: { enabled: true },
      extra_styles: js('"b{color:red}"'),
      styles: { card: [{ top: js('0') }] },
      custom_fields: { a: js('"<b>A</b>"'), b: js('html`<i>${1}</i>`'), c: nested({ name: js('"C"') }) },
    });
    const writes: MutationRecord[] = [];
    const observer = new MutationObserver((records) => writes.push(...records));
    for (const node of [card, card.shadowRoot, card._cards.c.shadowRoot])
      observer.observe(node, { subtree: true, childList: true, attributes: true, characterData: true });
    expect(await rendersAfter(() => setState(entity, 'on', app.hass.states[entity].attributes))).toBe(1);
    expect(writes).toEqual([]);
    await setState(entity, 'off');
    expect(writes).not.toEqual([]);
  });

  test('a nested card follows its own entity without its parent rendering', async () => {
    const card = await counted({ custom_fields: { a: nested({ entity: 'sensor.depth', show_state: true }) } });
    expect(await rendersAfter(() => setState('sensor.depth', 'dry'))).toBe(0);
    expect(textOf(card._cards.a, 'state')).toBe('dry');
  });

  test.each([
    { triggers_update: 'switch.deep' },
    { triggers_update: [js('"switch.deep"')] },
    { entity: 'group.outer', group_expand: true },
    { icon: js('Object.values(states) && ""') },
  ])('%j follows another entity', async (config) => {
    await setState('group.outer', 'on', { entity_id: ['group.inner'] });
    await setState('group.inner', 'on', { entity_id: ['switch.deep', 'group.outer'] });
    await setState('switch.deep', 'off');
    await counted(config);
    expect(await rendersAfter(() => setState('switch.deep', 'on'))).toBe(1);
  });

  test('triggers_update: all renders at most once a second', async () => {
    await counted({ triggers_update: 'all' });
    const renders = await rendersAfter(async () => {
      for (let tick = 0; tick < 30; tick++) await setState('sensor.noise', `${tick}`).then(() => pass(100));
    });
    expect(renders).toBe(3);
  });

  test('update_timer alone renders, and stops when the card leaves', async () => {
    const card = await counted({ update_timer: js('"2s"') });
    expect(await rendersAfter(() => setState(entity, 'off'))).toBe(0);
    expect(await rendersAfter(() => pass(6000))).toBe(3);
    card.remove();
    expect(vi.getTimerCount()).toBe(0);
  });
});

test.each([
  [{ duration: '0:05:00', remaining: '0:03:20' }, '3:20'],
  [{}, 'Gone'],
])('an unavailable timer with %j shows %s', async (attributes, text) => {
  await setHass({ localize: () => 'Gone' });
  await setState('timer.tea', 'unavailable', attributes);
  expect(textOf(await show({ entity: 'timer.tea', show_state: true }), 'state')).toBe(text);
});

test('old spellings are accepted in silence, and spin still rotates', async () => {
  const old = {
    color_off: 'red',
    dbltap_action: { action: 'toggle' },
    unlock_users: ['u1'],
    lock: true,
    name_template: 'return 1',
    label_template: 'return 1',
    entity_picture_template: 'return 1',
    style: [{ color: 'red' }],
    entity_picture_style: [],
  };
  const card = await show({ entity, spin: true, ...old });
  expect([textOf(card), part(card, 'overlay'), part(card, 'icon').hasAttribute('rotating')]).toEqual([
    'Desk',
    null,
    true,
  ]);
  expect(console.warn).not.toHaveBeenCalled();
  expect(card._config.color_off).toBe('red');
});

test('the card is offered in the picker, with the first light or switch', () => {
  expect((window as any).customCards).toMatchObject([{ type: 'button-card' }, { type: 'bobbin-looks' }]);
  expect((customElements.get('button-card') as any).getStubConfig(app.hass, ['sensor.depth', entity], [])).toEqual({
    entity,
  });
});
