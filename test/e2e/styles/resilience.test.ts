import type { Page } from '@playwright/test';
import { expect, navigate, test } from '../support/fixtures';
import { countSubscriptions, expectMark, fire, PICTURE, tile } from './support';

const MARK = ':host { --mark: styled; }';

test('all that was drawn before the module came is styled', async ({ page, open, ha }) => {
  await ha.callService('input_boolean.turn_off', { entity_id: 'input_boolean.flag' });
  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.route('**/bobbin.js*', (route) => held.then(() => route.continue()));
  const conditions = [{ condition: 'state', entity: 'input_boolean.flag', state: 'on' }];
  const cards = [
    tile('sun.sun'),
    { type: 'entities', entities: ['switch.ac'] },
    { type: 'glance', entities: ['sun.sun'] },
    { type: 'picture-elements', image: PICTURE, elements: [{ type: 'state-icon', entity: 'sun.sun' }] },
    { type: 'conditional', conditions, card: { type: 'entity', entity: 'sun.sun' } },
  ];
  const targets = {
    card: 'hui-tile-card',
    row: 'hui-toggle-entity-row',
    glance: 'hui-glance-card div.entity',
    element: 'hui-state-icon-element',
    badge: 'hui-entity-badge',
    root: 'hui-root',
    sidebar: 'ha-sidebar',
    'more-info': 'ha-more-info-dialog',
  };
  const theme = Object.fromEntries(Object.keys(targets).map((type) => [`uix-${type}`, `:host { --${type}: styled; }`]));
  const views = [{ cards: [{ type: 'button', entity: 'sun.sun' }] }, { cards, badges: ['sun.sun'] }];
  const path = await open({ views }, { theme });
  await page.locator('hui-button-card').waitFor();
  await navigate(page, `/${path}/1`);
  await page.locator('hui-tile-card').waitFor();
  await fire(page, 'hass-more-info', { entityId: 'sun.sun' });
  for (const selector of Object.values(targets)) await page.locator(selector).first().waitFor({ state: 'attached' });
  expect(await page.evaluate('window.bobbin')).toBeUndefined();

  release();
  for (const [type, selector] of Object.entries(targets))
    await expectMark(page.locator(selector), 'styled', `--${type}`);
  await page.keyboard.press('Escape');
  await expect(page.locator('ha-adaptive-dialog')).toHaveCount(0);
  await ha.callService('input_boolean.turn_on', { entity_id: 'input_boolean.flag' });
  await expectMark(page.locator('hui-entity-card'), 'styled', '--card');
  await navigate(page, `/${path}/0`);
  await expectMark(page.locator('hui-button-card'), 'styled', '--card');
});

test('a renamed element or method costs only its own target, and is reported', async ({ page, open, warnings }) => {
  await page.route('**/frontend_latest/*.js', async (route) => {
    const response = await route.fetch();
    const body = (await response.text())
      .replaceAll('ha-sidebar', 'ha-side-menu')
      .replaceAll('_configEntities', '_rows');
    await route.fulfill({ response, body: body.replaceAll('_createCards', '_makeCards') });
  });
  const cards = [tile('sun.sun'), { type: 'entities', entities: ['switch.ac'] }];
  await open(
    { views: [{ type: 'sections', sections: [{ type: 'grid', cards }] }] },
    {
      theme: { 'uix-card': MARK, 'uix-sidebar': MARK, 'uix-row': MARK },
    },
  );
  await expectMark(page.locator('hui-tile-card'), 'styled');
  await expect(page.locator('hui-toggle-entity-row')).toBeVisible();
  await expect(page.locator('ha-side-menu')).toBeVisible();
  await expectMark(page.locator('ha-side-menu'), '');
  for (const name of ['<ha-sidebar>', '<hui-entities-card>', '_createCards']) {
    await expect.poll(() => warnings.filter((warning) => warning.includes(name))).not.toEqual([]);
  }
});

test('styles work in a browser without adopted sheets', async ({ page, open }) => {
  await page.addInitScript(() => {
    for (const { prototype } of [Document, ShadowRoot]) Reflect.deleteProperty(prototype, 'adoptedStyleSheets');
  });
  await open(
    [{ type: 'entities', entities: ['switch.ac'], uix: { style: 'ha-card { display: grid; --mark: own; }' } }],
    {
      theme: { 'uix-view': 'hui-view { --view: styled; }', 'uix-row-yaml': `hui-generic-entity-row $: "${MARK}"` },
    },
  );
  await expectMark(page.locator('hui-entities-card ha-card'), 'own');
  await expect(page.locator('hui-entities-card ha-card'), "the card's own rule wins the tie").toHaveCSS(
    'display',
    'flex',
  );
  await expectMark(page.locator('hui-generic-entity-row'), 'styled');
  await expectMark(page.locator('hui-view'), 'styled', '--view');
});

test('styles are left to a plugin that came first, and one that comes later is told that all is hooked', async ({
  page,
  open,
  newPage,
  warnings,
}) => {
  await page.addInitScript('window.uix_patch_state = {}');
  await open([tile('sun.sun')], { theme: { 'uix-card': MARK } });
  await expect.poll(() => warnings).toEqual([expect.stringContaining('Remove UIX')]);
  await expectMark(page.locator('hui-tile-card'), '');

  const other = await newPage();
  await open([tile('sun.sun')], { page: other });
  await expectMark(other.locator('hui-tile-card'), 'styled');
  expect(
    await other.evaluate(
      `window.cardMod_patch_state ||= {}, window.cardMod_patch_state = {}, cardMod_patch_state['hui-card'].patched`,
    ),
  ).toBe(true);
  await expect.poll(() => warnings[1]).toContain('Remove card-mod');
});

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

test('rebuilds, view switches, theme changes and a dropped connection leave nothing behind', async ({
  page,
  open,
  ha,
}) => {
  await ha.setState('sensor.depth', 1);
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
  const subscriptions = countSubscriptions(page);
  const path = await open(dashboard(0), { theme: themes(0).test });
  const tiles = page.locator('hui-tile-card');

  const playRound = async (round: number) => {
    await ha.saveDashboard(path, dashboard(round));
    await page.locator('ha-panel-lovelace').evaluate((panel: any) => panel._fetchConfig(false));
    await expect(tiles.last()).toContainText(`Round ${round}`);
    await navigate(page, `/${path}/1`);
    await expect(tiles).toHaveCount(0);
    await ha.setThemes(themes(round), 'test');
    await navigate(page, `/${path}/0`);
    await expectMark(tiles.last(), `${round}`, '--round');
  };
  const counts = async () => ({
    tiles: await liveCount(page, `customElements.get('hui-tile-card')`),
    observers: await liveCount(page, 'MutationObserver'),
  });
  await playRound(1);
  const before = await counts();
  for (let round = 2; round <= 6; round++) await playRound(round);
  // Each round makes 20 of both, so a leak would add 100. Home Assistant itself holds on to a few.
  await expect.poll(async () => (await counts()).tiles).toBeLessThan(before.tiles + 20);
  await expect.poll(async () => (await counts()).observers).toBeLessThan(before.observers + 20);
  await expect.poll(() => subscriptions.open.size, { timeout: 60_000 }).toBe(1);

  await test.step('a template from the server resumes after the connection drops', async () => {
    await page.evaluate(() => (document.querySelector('home-assistant') as any).hass.connection.reconnect(true));
    await ha.setState('sensor.depth', 2);
    await expectMark(tiles.last(), '2');
    expect(subscriptions.open.size).toBe(1);
  });
});

test('the default theme is applied when the themes arrive before the config', async ({ page, open }) => {
  await page.routeWebSocket('**/api/websocket', (socket) => {
    const server = socket.connectToServer();
    let configId: number | undefined;
    let release: (() => void) | undefined;
    let hasThemes = false;
    socket.onMessage((text) => {
      const { type, id } = JSON.parse(String(text));
      if (type === 'get_config') configId ??= id;
      server.send(text);
    });
    server.onMessage((text) => {
      for (const message of [JSON.parse(String(text))].flat()) {
        const forward = () => socket.send(JSON.stringify(message));
        if (message.id === configId && configId && !hasThemes) release = forward;
        else forward();
        if (!message.result?.default_theme || hasThemes) continue;
        hasThemes = true;
        release?.();
      }
    });
  });
  await open([tile('sun.sun')], { theme: { 'primary-color': 'rgb(1, 2, 3)', 'uix-card': MARK } });
  await expectMark(page.locator('hui-tile-card'), 'styled');
  await expectMark(page.locator('hui-tile-card'), 'rgb(1, 2, 3)', '--primary-color');
});
