import { endure, leaksIn } from '../harness/endurance';
import { expect, test } from './support/fixtures';

test('rebuilds, theme changes, dropped connections, view switches and popups leave nothing behind', async ({
  ha,
  page,
}) => {
  test.setTimeout(400_000);
  const samples = await endure(page, ha, 16, (round) => round % 2 === 0);
  expect(leaksIn(samples)).toEqual([]);
});
