import type { Page } from '@playwright/test';
import { PNG } from 'pngjs';
import { expect, navigate, test } from '../support/fixtures';
import { goTo, sharePage, takeWarnings } from '../support/shared-page';
import { PICTURE, tile } from './support';

const layerOf = (page: Page) => page.locator('div[uix-view-background]');

test.describe("a view's background", () => {
  const variables = {
    poster: '--uix-view-background-image-entity: sensor.poster; --uix-view-background-cover: full;',
    film: '--uix-view-background-video: "/local/film.webm";',
    gate: '--uix-view-background-camera-entity: camera.demo_camera; --uix-camera-zoom: 2; --uix-camera-position: top-left;',
    plain: '--uix-view-background: rgb(0, 128, 128);',
    blank: '--uix-view-background-image-entity: sun.sun;',
  };
  let path: string;

  sharePage(async ({ open, ha }) => {
    await ha.setState('sensor.poster', 'on', { entity_picture: PICTURE });
    const views = Object.keys(variables).map((name) => ({ path: name, title: name, cards: [tile('sun.sun')] }));
    const theme = {
      'uix-drawer': `:host { {{ ${JSON.stringify(variables)}.get(panel.viewUrlPath, '') }} }`,
    };
    path = await open({ views }, { theme, suffix: '/poster' });
  });

  test("follows an entity's picture, over the whole page", async ({ page, ha }) => {
    await goTo(page, `/${path}/poster`);
    const layer = layerOf(page);
    await expect(layer.locator('.uix-bg-image')).toHaveCSS('background-image', /favicon-192x192.png\?authSig=/);
    await expect(layer).toHaveCSS('left', '0px');
    await expect(layer).toHaveCSS('display', 'block');
    await ha.setState('sensor.poster', 'on', { entity_picture: '/static/icons/favicon.ico' });
    await expect(layer.locator('.uix-bg-image')).toHaveCSS('background-image', /favicon.ico/);
  });

  test('can be a silent video, under the header', async ({ page }) => {
    const layer = layerOf(page);
    await navigate(page, `/${path}/film`);
    await expect(layer.locator('video')).toHaveAttribute('src', '/local/film.webm');
    await expect(layer.locator('video')).toHaveJSProperty('muted', true);
    await expect(layer).toHaveCSS('top', '56px');
  });

  test('can be a camera, zoomed in on a corner', async ({ page }) => {
    const layer = layerOf(page);
    await navigate(page, `/${path}/gate`);
    await expect(layer.locator('ha-camera-stream')).toHaveCSS('transform', 'matrix(2, 0, 0, 2, 0, 0)');
    await expect(layer).toHaveCSS('justify-content', 'flex-start');
    await expect(layer.locator('.uix-spinner')).toHaveCount(0);
  });

  test('is covered by nothing', async ({ page }) => {
    await navigate(page, `/${path}/plain`);
    const pixel = async () => [
      ...PNG.sync.read(await page.screenshot({ clip: { x: 700, y: 600, width: 1, height: 1 } })).data,
    ];
    await expect.poll(pixel, 'nothing covers the layer').toEqual([0, 128, 128, 255]);
  });

  test('names an entity that has no picture', async ({ page, warnings }) => {
    await navigate(page, `/${path}/blank`);
    await takeWarnings(warnings, /sun\.sun has no picture/);
  });
});

test('in a right-to-left language a background lies behind the view', async ({ newPage, open }) => {
  const page = await newPage({ localStorage: { selectedLanguage: '"he"' } });
  await open([tile('sun.sun')], { page, theme: { 'uix-drawer': ':host { --uix-view-background: teal; }' } });
  const sidebar = page.locator('ha-sidebar');
  await expect.poll(async () => (await sidebar.boundingBox())?.x).toBeGreaterThan(640);
  const { x: edge } = (await sidebar.boundingBox())!;
  const layer = page.locator('div[uix-view-background]');
  await expect.poll(() => layer.boundingBox()).toMatchObject({ x: 0, width: expect.closeTo(edge, -0.5) });
});
