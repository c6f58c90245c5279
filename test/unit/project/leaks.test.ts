import { expect, test } from 'vitest';
import type { Counts } from '../../harness/endurance/counts';
import { leaksIn } from '../../harness/endurance/leaks';

const FLAT: Counts = { nodes: 9, listeners: 9, subscriptions: 9, timers: 1, oldViews: 0, heap: 1 };

const verdictOn = (count: keyof Counts, values: number[]) =>
  leaksIn(values.map((value, round) => ({ ...FLAT, round, [count]: value }))).map(
    (leak) => `${leak.count} ${leak.kind}`,
  );

test('one node kept in each round is a leak', () => {
  const nodes = Array.from({ length: 15 }, (_, round) => 10 + round);
  expect(verdictOn('nodes', nodes)).toEqual(['nodes grows']);
});

test('a step up that stays is a leak', () => {
  expect(verdictOn('nodes', [10, 10, 10, 500, 501, 500])).toEqual(['nodes stays']);
  expect(verdictOn('listeners', [10, 10, 10, 11, 11, 11])).toEqual(['listeners stays']);
});

test('a view kept from before the first sample is a leak', () => {
  expect(verdictOn('oldViews', [1, 1, 1, 1, 1, 1])).toEqual(['oldViews stays']);
});

test('a popup that the browser holds now and then is no leak', () => {
  expect(verdictOn('nodes', [4809, 4812, 4812, 5342, 4812, 5342, 4812, 5342])).toEqual([]);
});

test('too few samples give no verdict', () => {
  expect(() => verdictOn('nodes', [10, 10, 10])).toThrow('too few');
});
