import { expect, test } from 'vitest';
import { leaksIn } from '../../harness/endurance';

const samplesOf = (nodes: number[]) =>
  nodes.map((count, index) => ({ round: 2 * index, nodes: count, listeners: 9, subscriptions: 9, timers: 1, heap: 1 }));

test('the endurance check sees one node kept in each round, and passes a cache that fills once', () => {
  expect(leaksIn(samplesOf([10, 12, 14, 16, 18]))).toEqual(['nodes: 10, 12, 14, 16, 18']);
  expect(leaksIn(samplesOf([10, 10, 500, 501, 500]))).toEqual([]);
  expect(leaksIn(samplesOf([4809, 4812, 4812, 5342, 4812, 5342, 4812, 5342]))).toEqual([]);
});
