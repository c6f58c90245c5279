import { LitElement } from 'lit';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { watchTemplate } from '../../../src/jinja';

class App extends LitElement {
  static override properties = { hass: {} };
  declare hass: any;
}
customElements.define('home-assistant', App);
const app = document.body.appendChild(new App());

let open: { message: any; answer: (text: string) => void }[];
let seen: unknown[];
let stops: (() => void)[];

const connection = {
  async subscribeMessage(send: (event: object) => void, message: any) {
    const subscription = { message, answer: (text: string) => send({ result: message.template[0] + text }) };
    open.push(subscription);
    return () => open.splice(open.indexOf(subscription), 1);
  },
};

async function setState(entity_id: string, state: string, attributes = {}) {
  app.hass = { connection, states: { ...app.hass?.states, [entity_id]: { entity_id, state, attributes } } };
  await app.updateComplete;
}

const watch = (text: string, variables = {}) =>
  stops.push(watchTemplate(text, variables, (result) => seen.push(result.text)));

beforeEach(async () => {
  vi.useFakeTimers();
  [open, seen, stops] = [[], [], []];
  await setState('sensor.a', '1', { level: 21 });
});

afterEach(async () => {
  stops.forEach((stop) => stop());
  await vi.runAllTimersAsync();
  expect(open, 'subscriptions left open').toEqual([]);
  vi.useRealTimers();
});

test('a local result is there at once, follows its entities, and asks the server nothing', async () => {
  watch("{{ states('sensor.a')|int(0) > 5 }}");
  expect(seen).toEqual(['False']);
  await setState('sensor.a', '2');
  await setState('sensor.a', '9');
  expect(seen).toEqual(['False', 'True']);
  stops[0]();
  await setState('sensor.a', '1');
  expect([seen.length, open.length]).toEqual([2, 0]);
});

test("a guess paints first, and never comes back over the server's answer", async () => {
  watch("{{ state_attr('sensor.a', 'level') }}");
  open[0].answer('21.0');
  await setState('sensor.a', '2', { level: 21 });
  expect(seen).toEqual(['21', '21.0']);
});

test('the server is let go when the browser is sure again', async () => {
  await setState('sensor.a', 'unavailable');
  watch("{{ states('sensor.a')|float }}");
  expect([seen.length, open.length]).toEqual([0, 1]);
  await setState('sensor.a', '3');
  await vi.runAllTimersAsync();
  expect([seen, open]).toEqual([['3.0'], []]);
});

test('elements share a subscription unless a variable that the text names differs', () => {
  watch('{{ area_name(user) }}', { user: 'a', config: 1 });
  open[0].answer('Hall');
  watch('{{ area_name(user) }}', { user: 'a', config: 2 });
  watch('{{ area_name(user) }}', { user: 'b' });
  expect(open.map(({ message }) => message.variables)).toEqual([{ user: 'a' }, { user: 'b' }]);
  expect(seen).toEqual(['Hall', 'Hall']);
});

test.each([
  '{% for a in range(99999) %}{% for b in range(99999) %}{% endfor %}{% endfor %}',
  "{{ area_name('a') }}{% for a in range(99999) %}{% for b in range(99999) %}{% endfor %}{% endfor %}",
  "{% import 'loops.jinja' as loops %}",
])('the server gets a time limit for %s', (text) => {
  watch(text);
  expect(open[0].message.timeout).toBe(3);
});

test('a template that a busy server did not finish in time is tried once more', async () => {
  const timedOut = { message: 'Exceeded maximum execution time of 3.0s' };
  const asks = vi.spyOn(connection, 'subscribeMessage').mockRejectedValue(timedOut);
  const errors: unknown[] = [];
  stops.push(watchTemplate("{{ area_name('busy') }}", {}, ({ error }) => errors.push(error)));
  await vi.runAllTimersAsync();
  expect([asks.mock.calls.length, errors]).toEqual([2, [timedOut.message]]);
  asks.mockRestore();
});
