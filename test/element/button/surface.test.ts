// What scripts and wrapping cards can do with the element.
import { describe, expect, test, vi } from 'vitest';
import {
  app,
  errorOf,
  js,
  nested,
  part,
  pass,
  problems,
  root,
  seen,
  setState,
  settle,
  show,
  tap,
  textOf,
  type Card,
} from './stage';

const entity = 'light.desk';
const run = (code: string) => ({ action: 'javascript', javascript: `[[[ ${code} ]]]` });

describe('a config of its own', () => {
  test('a value deep inside can be written', async () => {
    const name = '[[[ this._config.variables.box.w = 5; return this._config.variables.box.w ]]]';
    expect(textOf(await show({ variables: { box: { w: 1 } }, name }))).toBe('5');
  });

  test.each([
    'this._config.variables.mine',
    'this._config.hold_action.mine',
    'this._config.lock.mine',
    'this._config.state[0].mine',
    'this._extraStyles.mine',
    'variables.box.mine',
    '({ ...this._config }).variables.mine',
    'Object.getOwnPropertySymbols(this).map((key) => this[key]).find((value) => value?.type).variables.mine',
  ])('two cards of one template do not share %s', async (place) => {
    const base = {
      variables: { box: {} },
      state: [{}],
      extra_styles: 'a{}',
      name: js(`${place} ??= entity.entity_id`),
    };
    const first = await show({ template: 'base', entity }, { base });
    const second = await show({ template: 'base', entity: 'sensor.depth' });
    expect([textOf(first), textOf(second)]).toEqual([entity, 'sensor.depth']);
  });

  test('what is written shows at the next render, in that card alone', async () => {
    const tap_action = run(
      'this._config.styles.card[0].order++; this._config.name = "New"; this.requestUpdate("_config")',
    );
    const first = await show(
      { template: 'base' },
      { base: { name: 'Old', styles: { card: [{ order: 1 }] }, tap_action } },
    );
    await tap(first);
    await tap(first);
    const second = await show({ template: 'base' });
    expect([first, second].map((card) => [textOf(card), part(card).style.order])).toEqual([
      ['New', '3'],
      ['Old', '1'],
    ]);
  });

  test('it can be replaced, also while rendering, and cloned', async () => {
    const name = '[[[ this._config = { ...structuredClone(this._config), label: "Mine" }; return note(0) ]]]';
    const card = await show({ name, show_label: true });
    expect([errorOf(card), seen.notes.length]).toEqual([undefined, 1]);
    card._config = { ...card._config, name: 'Other' };
    await settle();
    expect([textOf(card), textOf(card, 'label')]).toEqual(['Other', 'Mine']);
  });

  test('a wrapper may write variables before the card is in the page', async () => {
    const card = document.createElement('button-card') as Card;
    card.setConfig(Object.freeze({ variables: Object.freeze({ a: 1 }), name: js('variables.a') }));
    card._config.variables.a = 2;
    card.hass = app.hass;
    root.append(card);
    await settle();
    expect(textOf(card)).toBe('2');
  });

  test('where a card has no variables, each assignment is read back at once', async () => {
    expect(
      textOf(await show({ name: '[[[ variables.n = 1; variables.n++; variables.n++; return variables.n ]]]' })),
    ).toBe('3');
  });
});

describe('styles that scripts set', () => {
  const styles = { card: [{ background: 'red' }, { border: '1px solid var(--line) !important' }] };

  test('a configured one returns at the next render, and others stay', async () => {
    const card = await show({ entity, styles });
    Object.assign(part(card).style, { background: 'blue', top: '3px' });
    await setState(entity, 'off');
    const { style } = part(card);
    expect([style.background, style.top, style.getPropertyPriority('border')]).toEqual(['red', '3px', 'important']);
  });

  test('configured ones return after the attribute was removed', async () => {
    const card = await show({ entity, styles });
    part(card).removeAttribute('style');
    await setState(entity, 'off');
    expect(part(card).style.background).toBe('red');
  });

  test("a render's script reads the card's colour, and may override it", async () => {
    const name = `[[[ note(this.style.getPropertyValue('--button-card-color')); this.style.setProperty('--button-card-color', 'teal') ]]]`;
    const card = await show({ entity, color: 'red', name });
    await setState(entity, 'on');
    expect([...seen.notes, card.style.getPropertyValue('--button-card-color')]).toEqual(['red', 'red', 'teal']);
  });

  test('scripts in the styles of overlays that are not shown still run', async () => {
    const noting = (word: string) => [{ top: js(`note('${word}')`) }];
    await show({ styles: { tooltip: noting('tooltip'), card: noting('card'), lock: noting('lock') } });
    expect(seen.notes).toEqual(['lock', 'card', 'tooltip']);
  });
});

test('HTML is parsed as in a template, where table rows may stand alone', async () => {
  const card = await show({ custom_fields: { a: '<tr><td>1</td><td>2</td></tr>' } });
  expect(part(card, 'a').querySelectorAll('tr > td')).toHaveLength(2);
});

describe('the members of a Lit element', () => {
  test.each([
    ['as it is', false],
    ['wrapped by a script', true],
  ])('`update`, %s, draws at once and leaves the beat of update_timer alone', async (_, isWrapped) => {
    const start = Date.now();
    const card = await show({ update_timer: 1000, name: js(`'at ' + (Date.now() - ${start})`) });
    const { update } = card;
    if (isWrapped) card.update = (changes: unknown) => update.call(card, changes);
    await pass(600);
    card.update();
    expect(textOf(card)).toBe('at 600');
    await pass(400);
    expect(textOf(card)).toBe('at 1000');
    await pass(1000);
    expect(textOf(card)).toBe('at 2000');
  });

  test('a period that `update` is the first to see begins then', async () => {
    const start = Date.now();
    const card = await show({ update_timer: js('this.period'), name: js(`'at ' + (Date.now() - ${start})`) });
    card.period = 500;
    card.update();
    await pass(500);
    expect(textOf(card)).toBe('at 500');
  });

  test('updateComplete waits for the card to be connected and drawn', async () => {
    const card = document.createElement('button-card') as Card;
    card.setConfig({ name: 'Late' });
    card.hass = app.hass;
    const drawn = card.updateComplete.then((settled: boolean) => [
      settled,
      card.hasUpdated,
      card.renderRoot.textContent,
    ]);
    await settle();
    expect([card.hasUpdated, card.isUpdatePending]).toEqual([false, true]);
    root.append(card);
    expect(await drawn).toEqual([true, true, 'Late']);
  });

  test('updateComplete answers a wrapping card before a script, which so has the last word', async () => {
    const card = document.createElement('button-card') as Card;
    card.setConfig({ name: js('void this.updateComplete.then(() => note("script"))') });
    card.hass = app.hass;
    void card.updateComplete.then(() => seen.notes.push('wrapper'));
    await settle();
    root.append(card);
    await settle();
    expect(seen.notes).toEqual(['wrapper', 'script']);
  });

  test('performUpdate renders what is due at once, and a bare requestUpdate makes nothing due', async () => {
    const card = await show({ name: js('note(0)') });
    card.requestUpdate();
    card.performUpdate();
    expect(seen.notes).toHaveLength(1);
    card.requestUpdate('_config');
    card.performUpdate();
    expect([seen.notes.length, card.isUpdatePending]).toEqual([2, false]);
  });

  test('a controller hears of connections and updates until it is removed', async () => {
    const card = await show({ entity });
    const heard: string[] = [];
    const hooks = ['hostConnected', 'hostUpdate', 'hostUpdated', 'hostDisconnected'];
    const controller = Object.fromEntries(hooks.map((hook) => [hook, () => heard.push(hook)]));
    card.addController(controller);
    await setState(entity, 'off');
    card.remove();
    card.removeController(controller);
    root.append(card);
    await settle();
    expect(heard).toEqual(hooks);
  });

  test('hooks that a script has wrapped are called, with what changed', async () => {
    const card = await show({ entity, name: js('entity.state') });
    const before = app.hass;
    const spies = ['shouldUpdate', 'willUpdate', 'update', 'updated'].map((hook) => vi.spyOn(card, hook));
    await setState(entity, 'off');
    expect(textOf(card)).toBe('off');
    for (const spy of spies) expect(spy.mock.calls).toEqual([[new Map([['_hass', before]])]]);
  });

  test('a hook that throws costs no other card its render', async () => {
    const [first, second] = [await show({ entity }), await show({ entity, name: js('entity.state') })];
    first.updated = () => JSON.parse('{');
    await setState(entity, 'off');
    expect(textOf(second)).toBe('off');
    expect(problems()).toContain('Correct the script that hooks its updates.');
  });

  test('a script that asks for a render while rendering does not loop', async () => {
    await show({
      name: '[[[ note(0); this.requestUpdate("_config"); this.update(); this.hass = { ...this._hass } ]]]',
    });
    expect(seen.notes).toHaveLength(1);
  });
});

test("scripts reach the card's spinner, its evaluator and its actions", async () => {
  const card = await show({ entity, variables: { a: 1 }, hold_action: { action: 'more-info' } });
  card._spinnerActive = true;
  card._handleAction({ detail: { action: 'hold' } }, { isIcon: false });
  await settle();
  expect(part(card, 'spinner')).not.toBeNull();
  expect(seen.actions).toEqual([{ action: 'more-info', entity }]);
  expect(card._evalTemplate(card._pStates['sensor.depth'], 'return entity.state + variables.a')).toBe('12.51');
});

test("a result of html reaches a nested button's name", async () => {
  const card = await show({ entity, custom_fields: { a: nested({ name: js('html`<i>${entity.state}</i>`') }) } });
  await setState(entity, 'off');
  expect(part(card._cards.a, 'name').querySelector('i')?.textContent).toBe('off');
});

test('a node that a script adds to the name stays when the name changes', async () => {
  const card = await show({ entity, name: js('entity.state === "on" ? "Lit" : html`<i>${entity.state}</i>`') });
  part(card, 'name').append(Object.assign(document.createElement('b'), { textContent: '!' }));
  const texts = [];
  for (const state of ['off', 'unknown', 'on']) {
    await setState(entity, state);
    texts.push(textOf(card));
  }
  expect(texts).toEqual(['off!', 'unknown!', 'Lit!']);
});

test('the script of a field that an entry overrides still runs, and may fail', async () => {
  const custom_fields = { writes: '[[[ variables.word = "Set"; return missing.name ]]]', reads: js('variables.word') };
  const card = await show({ entity, custom_fields, state: [{ value: 'on', custom_fields: { writes: 'Entry' } }] });
  expect([textOf(card, 'writes'), textOf(card, 'reads')]).toEqual(['Entry', 'Set']);
});

test.each(['Name', js('html`<i>Name</i>`')])(
  'a space parts %s from what a style sheet puts before it',
  async (name) => {
    const widthWith = async (before: string) =>
      part(await show({ name, extra_styles: `#name::before { content: "${before}" }` }), 'name').offsetWidth;
    expect(await widthWith('x')).toBe(await widthWith('x '));
  },
);
