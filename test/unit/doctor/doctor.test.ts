import { expect, test } from 'vitest';
import { missingEntities } from '../../../src/doctor/entities';
import { redact } from '../../../src/doctor/redact';

test.each([
  ["return pin === '0815' ? 1 : 2", 'return pin === [hidden] ? 1 : 2'],
  ['{ password: "open sesame", user: "a" }', '{ password: [hidden], user: "a" }'],
  ['/api/camera_proxy/camera.door?token=abc123&width=5', '/api/camera_proxy/camera.door?token=[hidden]&width=5'],
  ['Authorization: Bearer abc.def', 'Authorization: Bearer [hidden]'],
  ['rtsp://admin:hunter2@camera.invalid/stream', 'rtsp://[hidden]@camera.invalid/stream'],
  ['fetch(url + "eyJhbGciOi.eyJpc3Mi.c2ln")', 'fetch(url + "[hidden]")'],
  ["if (typed == '4711')", "if (typed == '[hidden]')"],
  ['It holds swordfish, then 90210.', 'It holds [hidden], then [hidden].'],
  ['The entity "light.spin_1" does not exist.', 'The entity "light.spin_1" does not exist.'],
])('a shared report turns %s into %s', (text, expected) => {
  const config = { views: [{ cards: [{ protect: { password: 'swordfish' }, variables: { door_pin: 90210 } }] }] };
  expect(redact(text, config)).toBe(expected);
});

test('missing entities are found in any card of any view, but not where a made-up one is allowed', () => {
  const cards = [
    { type: 'entities', entities: ['light.desk', 'light.deks', { entity: ' sensor.gone ' }] },
    { type: 'custom:button-card', entity: '[[[ return 1 ]]]', tap_action: { data: { entity_id: 'entity' } } },
    { type: 'custom:popup-card', entity: 'popup.made_up', card: { type: 'tile', entity: 'fan.gone' } },
  ];
  const found = missingEntities({ views: [{}, { title: 'Hall', cards }] }, { 'light.desk': {} });
  expect(found.map(({ where, mend }) => [where, mend])).toEqual([
    ['View "Hall", cards.0.entities.1', 'Did you mean "light.desk"?'],
    ['View "Hall", cards.0.entities.2.entity', 'Correct the id, or remove it.'],
    ['View "Hall", cards.2.card.entity', 'Correct the id, or remove it.'],
  ]);
});
