import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { allowingFor, PURPOSES, purposesIn } from '../../../tools/compare/on-purpose';
import type { Trial } from '../../../tools/compare/scene';

const trialOf = (options: object): Trial => ({
  exhibit: { kind: 'card', config: { type: 'custom:button-card', ...options } },
  setting: { states: {}, steps: [{ do: 'tap', on: 'card' }] },
});

test('each difference on purpose has its line in the manual', () => {
  const manual = readFileSync('docs/moving.md', 'utf8');
  expect(PURPOSES.map(({ line }) => line).filter((line) => !manual.includes(line))).toEqual([]);
});

test('nothing is allowed for in a config that holds no documented cause', () => {
  const trial = trialOf({ entity: 'light.desk', name: '[[[ return 1 ]]]', state: [{ value: 'on', icon: 'mdi:fan' }] });
  expect(allowingFor(PURPOSES, trial)).toEqual({ theirs: trial, ours: trial });
});

test('only the cause is taken out, and Bobbin keeps its own config where the other plugin can be told instead', () => {
  const trial = trialOf({ name: 'Fan', spin: true, tooltip: 12 });
  const { theirs, ours } = allowingFor(purposesIn(trial), trial);
  expect(ours).toEqual(trialOf({ name: 'Fan', tooltip: 12 }));
  expect(theirs).toEqual(trialOf({ name: 'Fan', tooltip: { content: 12 } }));
});

test("a failed action's toast explains no other call that differs", () => {
  const toast = 'hass-notification {"message":"button-card, tap_action: it failed"}';
  const isExplained = (theirs: string, ours: string) =>
    PURPOSES.some(({ explains }) => explains?.({ step: 1, path: '', aspect: 'sent', theirs, ours }, trialOf({})));
  expect(isExplained('call a.b', `call a.b\n${toast}`)).toBe(true);
  expect(isExplained('call a.b', toast)).toBe(false);
});
