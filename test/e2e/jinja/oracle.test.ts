// JINJA_ROUNDS=500 JINJA_SEED=7 makes a longer, different run.
import fc from 'fast-check';
import type { HassConfig, HassEntity } from 'home-assistant-js-websocket';
import { tokensFor } from '../../harness/ha/accounts';
import type { HomeAssistantInstance } from '../../harness/ha/instance';
import { evaluate } from '../../../src/jinja/evaluate';
import { expect, test } from '../support/fixtures';
import { ENTITIES, entityJson, template, VARIABLES, withoutPrelude } from './generate';

const ROUNDS = Number(process.env.JINJA_ROUNDS ?? 10);
const SEED = Number(process.env.JINJA_SEED ?? 1);
const PER_ROUND = 100;

async function oracle(ha: HomeAssistantInstance) {
  const headers = { authorization: `Bearer ${(await tokensFor(ha.url, ha.admin)).access_token}` };
  const post = (path: string, body: string) => fetch(ha.url + path, { method: 'POST', headers, body });
  return {
    setState: async (entityId: string, json: string) =>
      expect((await post(`/api/states/${entityId}`, json)).ok).toBe(true),
    async render(source: string) {
      const response = await post('/api/template', JSON.stringify({ template: source, variables: VARIABLES }));
      const text = await response.text();
      return response.ok ? text : { error: text };
    },
    async hass() {
      const states = await ha.ws<HassEntity[]>({ type: 'get_states' });
      return {
        states: Object.fromEntries(states.map((state) => [state.entity_id, state])),
        config: await ha.ws<HassConfig>({ type: 'get_config' }),
      };
    },
  };
}

test("a template classed as local gives the server's result to the character @smoke", async ({ ha }) => {
  test.setTimeout(ROUNDS * 20_000);
  const server = await oracle(ha);
  const kinds = { local: 0, provisional: 0, remote: 0 };
  const differences = [];
  for (let round = 0; round < ROUNDS; round++) {
    const seed = SEED * 100_000 + round;
    // The server ignores an update from 21 to 21.0, so each entity changes in between.
    for (const [index, json] of fc.sample(entityJson, { seed, numRuns: ENTITIES.length }).entries()) {
      await ha.setState(ENTITIES[index], 'between');
      await server.setState(ENTITIES[index], json);
    }
    const hass = await server.hass();
    for (const source of fc.sample(template, { seed, numRuns: PER_ROUND, unbiased: true })) {
      const { kind, text } = evaluate(source, VARIABLES, hass);
      kinds[kind]++;
      if (kind !== 'local') continue;
      const expected = await server.render(source);
      if (text !== expected) differences.push({ seed, source: withoutPrelude(source), text, expected });
    }
  }
  console.log(`Jinja: ${JSON.stringify(kinds)}`);
  expect(differences.sort((a, b) => a.source.length - b.source.length).slice(0, 8)).toEqual([]);
  expect(kinds.local, 'enough of the templates are compared').toBeGreaterThan(ROUNDS * PER_ROUND * 0.3);
});

test('times and attributes are guessed at once, and the guess is what the server then says', async ({ ha }) => {
  const server = await oracle(ha);
  await server.setState(
    'sensor.fuzz_a',
    '{"state": "2026-03-29T00:30:00+00:00", "attributes": {"rgb": [255, 128, 0], "level": 21}}',
  );
  const hass = await server.hass();
  const moment = "states('sensor.fuzz_a')";
  for (const source of [
    `as_timestamp(${moment})`,
    `(${moment}|as_datetime|as_local).strftime('%Y-%m-%d %H:%M:%S')`,
    `(${moment}|as_datetime + timedelta(hours=2, minutes=5))|as_local|as_timestamp|timestamp_custom('%H:%M')`,
    `(as_datetime('2026-07-01T12:00:00+02:00') - ${moment}|as_datetime).total_seconds()`,
    `(as_datetime(0) - ${moment}|as_datetime).days`,
    `as_datetime(${moment}).weekday()`,
    "as_timestamp('unavailable', 0)",
    "as_datetime('unknown')",
    'now() - states.sensor.fuzz_a.last_changed < timedelta(days=1)',
    "today_at('7:30').strftime('%H:%M')",
    "state_attr('sensor.fuzz_a', 'rgb')|join(',')",
    "state_attr('sensor.fuzz_a', 'level') + 1",
    "states.sun|map(attribute='entity_id')|list",
  ]) {
    const { kind, text } = evaluate(`{{ ${source} }}`, VARIABLES, hass);
    expect({ source, kind, text }).toEqual({
      source,
      kind: 'provisional',
      text: await server.render(`{{ ${source} }}`),
    });
  }
});
