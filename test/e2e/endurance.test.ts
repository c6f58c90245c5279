import { endure, leaksIn } from '../../scripts/endurance';
import { expect, test } from './support/fixtures';

test('rebuilds, theme changes, dropped connections, view switches and popups leave nothing behind (R-4)', async ({
  ha,
  page,
}) => {
  test.setTimeout(400_000);
  const samples = await endure(page, ha, 12, (round) => [3, 4, 11, 12].includes(round));
  expect(leaksIn(samples)).toEqual([]);
});
