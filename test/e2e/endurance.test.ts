import { endure } from '../harness/endurance';
import { expect, navigate, test } from './support/fixtures';

test.use({ pageOptions: { coverage: false } });
test.describe.configure({ timeout: 400_000 });

test('rebuilds, theme changes, dropped connections, view switches and popups leave nothing behind', async ({
  ha,
  page,
}) => {
  expect(await endure(page, ha, { rounds: 16 })).toEqual([]);
});

test('the leak check catches a listener, a timer and a subscription left in every round', async ({ ha, page }) => {
  const afterRound = () =>
    page.evaluate(`{
      addEventListener('planted', () => {});
      setInterval(() => {}, 1e6);
      document.querySelector('home-assistant').hass.connection.subscribeEvents(() => {}, 'planted');
    }`);
  const leaks = await endure(page, ha, { rounds: 7, afterRound });
  expect(leaks.map(({ count }) => count)).toEqual(expect.arrayContaining(['listeners', 'subscriptions', 'timers']));
  expect(leaks).toContainEqual(expect.objectContaining({ count: 'timers', kind: 'grows' }));
});

test('the leak check catches a whole view that is kept once', async ({ ha, page }) => {
  async function afterRound(round: number): Promise<void> {
    if (round !== 5) return;
    // Home Assistant reuses the view that is showing, and drops the others at the next rebuild.
    const firstView = new URL(page.url()).pathname;
    await navigate(page, firstView.replace(/0$/, '1'));
    const secondView = page.locator('hui-view', { hasText: 'Second view' });
    await secondView.evaluate((view) => void Object.assign(window, { planted: view }));
    await navigate(page, firstView);
    await secondView.waitFor({ state: 'detached' });
  }
  const leaks = await endure(page, ha, { rounds: 7, afterRound });
  expect(leaks).toContainEqual(expect.objectContaining({ count: 'oldViews', kind: 'stays' }));
});
