import { expect, test } from 'vitest';
import { pairTableOf } from '../../../tools/bench/table';

test("two builds are compared round by round, so that the machine's changing speed drops out", () => {
  const rounds = [
    { other: 100, own: 110 },
    { other: 200, own: 180 },
    { other: 400, own: 440 },
  ];
  const [, , row] = pairTableOf(new Map([['buttons, open', rounds]])).split('\n');
  expect(row).toBe('| buttons, open | 200 ms | 180 ms | 1.10 | 0.90 to 1.10 |');
});
