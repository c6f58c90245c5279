// A card after its first paint: hiding, leaving, coming back, and errors that go.
import { describe, expect, test, vi } from 'vitest';
import {
  errorOf,
  js,
  nested,
  part,
  pass,
  problems,
  root,
  seen,
  setHass,
  setState,
  settle,
  show,
  textOf,
  type Card,
} from './stage';

const entity = 'light.desk';

/** Like Home Assistant's wrapper, it takes a hidden card out of the page and keeps giving it `hass`. */
async function wrapped(config: object): Promise<{ card: Card; wrapper: HTMLElement }> {
  const card = await show(config);
  const wrapper = root.appendChild(Object.assign(document.createElement('div'), { _element: card }));
  Object.defineProperty(wrapper, 'hass', { set: (hass) => (card.hass = hass) });
  card.addEventListener('card-visibility-changed', () => (card.hidden ? card.remove() : wrapper.append(card)));
  wrapper.append(card);
  await settle();
  return { card, wrapper };
}

describe('hiding', () => {
  test('a card hides even if its other templates fail', async () => {
    const card = await show({
      entity,
      hidden: js('entity.state === "unavailable"'),
      name: js('entity.attributes.brightness.toFixed()'),
    });
    await setState(entity, 'unavailable');
    expect(card.hidden).toBe(true);
    await setState(entity, 'on', { brightness: 5 });
    expect([card.hidden, textOf(card)]).toEqual([false, '5']);
  });

  test('the script for hidden sees what has just been drawn', async () => {
    const card = await show({ entity, name: js('entity.state'), hidden: js('this.shadowRoot.textContent === "off"') });
    await setState(entity, 'off');
    expect(card.hidden).toBe(true);
  });

  test('a failing hidden template leaves the card as it is, and is reported', async () => {
    const card = await show({ entity, hidden: js('states["sensor.late"].state === "gone"') });
    expect([card.hidden, textOf(card)]).toEqual([false, 'Desk']);
    expect(problems()).toContain('"sensor.late" does not exist');
    await setState('sensor.late', 'gone');
    expect([card.hidden, problems()]).toEqual([true, '']);
  });

  test.each([{}, { section_mode: true }])('a nested card with %j takes no room', async (config) => {
    const { inner } = (await show({ custom_fields: { inner: nested({ name: 'Inner', hidden: true, ...config }) } }))
      ._cards;
    expect(part(inner).getClientRects()).toHaveLength(0);
  });

  test('a card that the clock hides comes back by itself', async () => {
    const start = Date.now();
    const { card } = await wrapped({ update_timer: '1s', hidden: js(`Date.now() - ${start} === 1000`) });
    await pass(1000);
    expect(card.isConnected).toBe(false);
    await pass(1000);
    expect(card.isConnected).toBe(true);
  });

  test('a card that Jinja hides comes back by itself', async () => {
    const { card } = await wrapped({ hidden: `{{ is_state('${entity}', 'off') }}` });
    await setState(entity, 'off');
    expect(card.isConnected).toBe(false);
    await setState(entity, 'on');
    expect(card.isConnected).toBe(true);
  });

  test('a hidden card stops its timer when its view goes, and wakes when the view is back', async () => {
    const { card, wrapper } = await wrapped({ update_timer: '1s', hidden: `{{ is_state('${entity}', 'off') }}` });
    await setState(entity, 'off');
    wrapper.remove();
    await setState(entity, 'off');
    await setState(entity, 'on');
    expect(vi.getTimerCount()).toBe(0);
    root.append(wrapper);
    await setState('sensor.other', '1');
    expect(card.isConnected).toBe(true);
  });
});

describe('an error goes when its cause goes', () => {
  test('a card finds its entity once the template for it works', async () => {
    const card = await show({ entity: js('states["select.room"].state') });
    await setState('select.room', entity);
    expect([textOf(card), card._config.tap_action, problems()]).toEqual(['Desk', { action: 'toggle' }, '']);
  });

  test('a clash of templated gestures ends', async () => {
    const press_action = js('entity.state === "on" ? { action: "toggle" } : undefined');
    const card = await show({ entity, press_action, hold_action: { action: 'more-info' } });
    expect(errorOf(card)).toContain('cannot be combined');
    await setState(entity, 'off');
    expect([errorOf(card), card._config.tap_action]).toEqual([undefined, { action: 'toggle' }]);
  });

  test('a nest that was endless in one state is drawn in the next', async () => {
    const again = { card: js('entity.state === "on" ? { type: "custom:button-card", template: "loop" } : null') };
    const card = await show({ template: 'loop' }, { loop: { entity, custom_fields: { again } } });
    expect(errorOf(card)).toContain('nest without end');
    await setState(entity, 'off');
    expect(errorOf(card)).toBeUndefined();
  });
});

test('a card that heeds only its first config is built anew when the button around it gets a new one', async () => {
  class Stubborn extends HTMLElement {
    setConfig({ text }: { text: string }) {
      this.textContent ||= text;
    }
  }
  customElements.define('stubborn-card', Stubborn);
  const fields = {
    changing: { card: { type: 'custom:stubborn-card', text: js('entity.state') } },
    same: { card: { type: 'custom:stubborn-card' } },
  };
  const { middle } = (await show({ entity, custom_fields: { middle: nested({ custom_fields: fields }) } }))._cards;
  const { same } = middle._cards;
  await setState(entity, 'off');
  expect(middle._cards.changing.textContent).toBe('off');
  expect(middle._cards.same).toBe(same);
});

test('a nested card that throws on a new hass leaves its parent working', async () => {
  class Touchy extends HTMLElement {
    set hass(_: unknown) {
      throw new Error('No thanks');
    }
  }
  customElements.define('touchy-card', Touchy);
  const card = await show({
    entity,
    name: js('entity.state'),
    custom_fields: { a: { card: { type: 'custom:touchy-card' } } },
  });
  await setState(entity, 'off');
  expect(textOf(card)).toBe('off');
  expect(problems()).toContain('<touchy-card>: No thanks');
});

test('text stands out against a theme colour even if the card around has not drawn its slot yet', async () => {
  const frame = root.appendChild(document.createElement('div'));
  frame.attachShadow({ mode: 'open' });
  frame.style.setProperty('--pale', 'ivory');
  const card = await show({});
  frame.append(card);
  card.setConfig({ color_type: 'card', color: 'var(--pale)' });
  await settle();
  expect(part(card).style.color).toBe('rgb(28, 28, 28)');
});

test('a nested card whose colour changed while it was left out has text that stands out', async () => {
  const state = [
    { value: 'on', color: 'var(--deep)' },
    { operator: 'default', color: 'var(--pale)' },
  ];
  const inner = nested({ entity, color_type: 'card', state });
  const styles = { card: [{ '--deep': 'navy' }, { '--pale': 'ivory' }] };
  const card = await show({ entity, styles, state: [{ operator: '!=', value: 'off', custom_fields: { a: inner } }] });
  expect(part(card._cards.a).style.color).toBe('rgb(225, 225, 225)');
  await setState(entity, 'off');
  await setState(entity, 'unknown');
  expect(part(card._cards.a).style.color).toBe('rgb(28, 28, 28)');
});

test('a nested card that was left out for a while comes back as the same element', async () => {
  const card = await show({ entity, state: [{ value: 'on', custom_fields: { a: nested({ name: 'Inner' }) } }] });
  const inner = card._cards.a;
  await setState(entity, 'off');
  expect(inner.isConnected).toBe(false);
  await setState(entity, 'on');
  expect(part(card, 'a').firstElementChild).toBe(inner);
});

test("another render does not shift the beat of a timer's seconds", async () => {
  const last_changed = new Date().toISOString();
  const attributes = {
    duration: '0:05:00',
    remaining: '0:03:20',
    finishes_at: new Date(Date.now() + 200_000).toISOString(),
  };
  await setHass({ states: { 'timer.tea': { entity_id: 'timer.tea', state: 'active', attributes, last_changed } } });
  const card = await show({ entity: 'timer.tea', show_state: true });
  await pass(600);
  await setHass({ themes: {} });
  await pass(1400);
  expect(textOf(card, 'state')).toBe('3:18');
});

test.each([
  ['has run out', { remaining: '0:00:03' }, 4],
  ['does not say what is left', { duration: '0:05:00' }, 1],
])('an active timer that %s brings about no more renders', async (_, attributes, renders) => {
  const last_changed = new Date().toISOString();
  await setHass({ states: { 'timer.tea': { entity_id: 'timer.tea', state: 'active', attributes, last_changed } } });
  await show({ entity: 'timer.tea', name: js('note(0)') });
  await pass(10_000);
  expect(seen.notes).toHaveLength(renders);
});

test('update_timer does not hold back the render for edit mode', async () => {
  const card = await show({ update_timer: '1h', name: js('this.preview ? "Editing" : "In use"') });
  card.preview = true;
  await settle();
  expect(textOf(card)).toBe('Editing');
});

test("a state entry's empty tooltip turns the card's off", async () => {
  await setState(entity, 'on');
  const card = await show({ entity, tooltip: 'Tip', state: [{ value: 'off', tooltip: '' }] });
  expect(textOf(card, 'tooltip')).toBe('Tip');
  await setState(entity, 'off');
  expect(part(card, 'tooltip')).toBeNull();
});

test("a script's class stays on the card, and on the container until that one's own classes change", async () => {
  await setState(entity, 'on');
  const label = js('entity.state === "off" ? "Dark" : ""');
  const tap_action = { action: js('entity.state === "off" ? "none" : "toggle"') };
  const card = await show({ entity, show_label: true, label, tap_action });
  const marked = () => [...card.shadowRoot!.querySelectorAll('.marked')].map(({ id }) => id);
  for (const id of ['card', 'container']) part(card, id).classList.add('marked');
  await setState(entity, 'unknown');
  expect(marked()).toEqual(['card', 'container']);
  await setState(entity, 'off');
  expect(part(card).classList).toContain('disabled');
  expect(marked()).toEqual(['card']);
});

test("a render between two of a timer's seconds shows the same time as the last", async () => {
  const timer = { entity_id: 'timer.tea', state: 'active', attributes: { remaining: '0:03:20' } };
  const last_changed = new Date(Date.now() - 700).toISOString();
  await setHass({ states: { 'timer.tea': { ...timer, last_changed } } });
  const card = await show({ entity: 'timer.tea', show_state: true });
  await pass(600);
  await setHass({ themes: {} });
  expect(textOf(card, 'state')).toBe('3:19');
  await pass(400);
  expect(textOf(card, 'state')).toBe('3:18');
});

test('with section_mode, the element is laid out as a cell from the first render that succeeds', async () => {
  const variables = { level: { value: js('states["sensor.late"].state'), force_eval: true } };
  const card = await show({ section_mode: true, variables });
  expect(errorOf(card)).toContain('sensor.late');
  expect(card.classList).not.toContain('section');
  await setState('sensor.late', '5');
  expect(card.classList).toContain('section');
});
