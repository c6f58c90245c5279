import { expect, test } from '../support/fixtures';
import { expectMark, tile } from './support';

const MARK = ':host { --mark: styled; }';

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

test('styles are left to a plugin that came first', async ({ page, open, warnings }) => {
  await page.addInitScript('window.uix_patch_state = {}');
  await open([tile('sun.sun')], { theme: { 'uix-card': MARK } });
  await expect.poll(() => warnings).toEqual([expect.stringContaining('Remove UIX')]);
  await expectMark(page.locator('hui-tile-card'), '');
});

test('a plugin that comes later is told that all is hooked', async ({ page, open, warnings }) => {
  await open([tile('sun.sun')], { theme: { 'uix-card': MARK } });
  await expectMark(page.locator('hui-tile-card'), 'styled');
  await page.evaluate('window.cardMod_patch_state ||= {}; window.cardMod_patch_state = {}');
  expect(await page.evaluate(`cardMod_patch_state['hui-card'].patched`)).toBe(true);
  await expect.poll(() => warnings).toEqual([expect.stringContaining('Remove card-mod')]);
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
