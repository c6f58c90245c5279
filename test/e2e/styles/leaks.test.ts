import type { Page } from '@playwright/test';
import { expect, navigate, test } from '../support/fixtures';
import type { HomeAssistantInstance } from '../../harness/ha/instance';
import { sharePage } from '../support/shared-page';
import { countSubscriptions, expectMark, tile } from './support';

/** How many of these the page holds once its garbage is collected. */
async function liveCount(page: Page, className: string): Promise<number> {
  const session = await page.context().newCDPSession(page);
  const prototype = await session.send('Runtime.evaluate', { expression: `${className}.prototype` });
  const { objects } = await session.send('Runtime.queryObjects', { prototypeObjectId: prototype.result.objectId! });
  const { result } = await session.send('Runtime.callFunctionOn', {
    objectId: objects.objectId,
    functionDeclaration: 'function () { return this.length }',
  });
  await session.detach();
  return result.value;
}

const counts = async (page: Page) => ({
  tiles: await liveCount(page, `customElements.get('hui-tile-card')`),
  observers: await liveCount(page, 'MutationObserver'),
});

// Only the server knows `integration_entities`.
const remote = `{{ states('sensor.depth') }}{{ integration_entities('none') | join }}`;
const themes = (round: number) => ({
  test: {
    'uix-theme': 'test',
    'uix-card-yaml': `.: ":host { --mark: ${remote}; --round: ${round}; }"\nha-tile-icon $: "a { order: ${round}; }"`,
  },
});
const dashboard = (round: number) => ({
  views: [{ cards: Array.from({ length: 20 }, () => tile('sun.sun', { name: `Round ${round}` })) }, { cards: [] }],
});

let path: string;
let subscriptions: ReturnType<typeof countSubscriptions>;

async function playRound(page: Page, ha: HomeAssistantInstance, round: number): Promise<void> {
  const tiles = page.locator('hui-tile-card');
  await ha.saveDashboard(path, dashboard(round));
  await page.locator('ha-panel-lovelace').evaluate((panel: any) => panel._fetchConfig(false));
  await expect(tiles.last()).toContainText(`Round ${round}`);
  await navigate(page, `/${path}/1`);
  await expect(tiles).toHaveCount(0);
  await ha.setThemes(themes(round), 'test');
  await navigate(page, `/${path}/0`);
  await expectMark(tiles.last(), `${round}`, '--round');
}

sharePage(
  async ({ page, open, ha }) => {
    await ha.setState('sensor.depth', 1);
    subscriptions = countSubscriptions(page);
    path = await open(dashboard(0), { theme: themes(0).test });
  },
  { mayWarn: true },
);

test('rebuilds, view switches and theme changes leave nothing behind', async ({ page, ha }) => {
  await playRound(page, ha, 1);
  const before = await counts(page);
  for (let round = 2; round <= 6; round++) await playRound(page, ha, round);
  // Each round makes 20 of both, so a leak would add 100. Home Assistant itself holds on to a few.
  await expect.poll(async () => (await counts(page)).tiles).toBeLessThan(before.tiles + 20);
  await expect.poll(async () => (await counts(page)).observers).toBeLessThan(before.observers + 20);
  await expect.poll(() => subscriptions.open.size, { timeout: 60_000 }).toBe(1);
});

test('a template from the server resumes, once, after the connection drops', async ({ page, ha }) => {
  const tiles = page.locator('hui-tile-card');
  await expectMark(tiles.last(), '1');
  await page.evaluate(() => (document.querySelector('home-assistant') as any).hass.connection.reconnect(true));
  await ha.setState('sensor.depth', 2);
  await expectMark(tiles.last(), '2');
  expect(subscriptions.open.size).toBe(1);
});
