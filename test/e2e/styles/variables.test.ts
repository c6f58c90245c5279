// CSS variables replace icons and pictures, and are undone when they go.
import type { Page } from '@playwright/test';
import type { HomeAssistantInstance } from '../../harness/ha/instance';
import { expect, test } from '../support/fixtures';
import { sharePage } from '../support/shared-page';
import { BLUE, PICTURE, RED, tile } from './support';

const whileFlagged = (variables: string) =>
  `:host { {% if is_state('input_boolean.flag', 'on') %} ${variables} {% endif %} }`;

const cards = [
  tile('sun.sun', {
    icon: 'mdi:star',
    uix: { style: whileFlagged('--card-mod-icon: mdi:leaf; --uix-icon-color: red;') },
  }),
  tile('switch.ac'),
  { type: 'entities', entities: ['switch.ac', 'light.bed_light', 'light.ceiling_lights'] },
];

const theme = {
  'uix-root': whileFlagged(`--uix-image-for-switch_ac: ${PICTURE}; --uix-icon-for-light_bed_light: mdi:candle;`),
  'uix-sidebar': whileFlagged('--uix-icon: mdi:leaf;'),
  'uix-drawer': whileFlagged(
    `--uix-view-background: blue; --uix-view-background-image: ${PICTURE}; --uix-view-background-camera-entity: camera.demo_camera;`,
  ),
  'uix-view-background': ':host { opacity: 0.5; }',
};

const setFlag = (ha: HomeAssistantInstance, state: 'on' | 'off') =>
  ha.callService(`input_boolean.turn_${state}`, { entity_id: 'input_boolean.flag' });
const tileIcon = (page: Page) => page.locator('hui-tile-card ha-state-icon').first();

sharePage(async ({ open, ha }) => {
  await setFlag(ha, 'on');
  await open(cards, { theme });
});

test.beforeEach(({ ha }) => setFlag(ha, 'on'));

test("a card's icon and its colour follow their variables", async ({ page, ha }) => {
  const icon = tileIcon(page);
  await expect(icon).toHaveJSProperty('icon', 'mdi:leaf');
  await expect(icon).toHaveCSS('color', RED);
  await setFlag(ha, 'off');
  await expect(icon).toHaveJSProperty('icon', 'mdi:star');
  await expect(icon).not.toHaveCSS('color', RED);
});

test("the variable for one entity's icon changes only that entity's", async ({ page, ha }) => {
  const rowIcon = (index: number) => page.locator('state-badge').nth(index).locator('ha-state-icon');
  await expect(rowIcon(1)).toHaveJSProperty('icon', 'mdi:candle');
  await expect(rowIcon(2)).toHaveJSProperty('icon', undefined);
  await setFlag(ha, 'off');
  await expect(rowIcon(1)).toHaveJSProperty('icon', undefined);
});

test("a picture stands in for an entity's icon while its variable is set", async ({ page, ha }) => {
  const tilePicture = page.locator('ha-tile-icon img');
  await expect(tilePicture).toHaveAttribute('src', ha.url + PICTURE);
  await expect(page.locator('state-badge').first()).toHaveCSS('background-image', `url("${ha.url}${PICTURE}")`);
  await setFlag(ha, 'off');
  await expect(tilePicture).toHaveCount(0);
  await expect(page.locator('hui-tile-card ha-state-icon').last()).toBeVisible();
});

test("the sidebar's menu icon follows the variable", async ({ page, ha }) => {
  const menuIcon = page.locator('ha-sidebar .menu ha-svg-icon path').first();
  await expect(tileIcon(page)).toHaveJSProperty('icon', 'mdi:leaf');
  const drawn = tileIcon(page).locator('path');
  // Both are drawn once the icon has been fetched.
  await expect.poll(async () => (await menuIcon.getAttribute('d')) === (await drawn.getAttribute('d'))).toBe(true);
  const leaf = (await drawn.getAttribute('d'))!;
  expect(leaf).toMatch(/^M/);
  await expect(menuIcon).toHaveAttribute('d', leaf);
  await setFlag(ha, 'off');
  await expect(menuIcon).not.toHaveAttribute('d', leaf);
});

test('a colour, a picture and a camera lie behind the view while their variables are set', async ({ page, ha }) => {
  const layers = page.locator('div[uix-view-background]');
  await expect(layers).toHaveCount(3);
  await expect(layers.nth(0).locator('.uix-bg-image')).toHaveCSS('background-color', BLUE);
  await expect(layers.nth(1).locator('.uix-bg-image')).toHaveCSS('background-size', 'cover');
  await expect(layers.nth(2).locator('ha-camera-stream img')).toBeVisible();
  await expect(layers.locator('.uix-spinner')).toHaveCount(0);
  await expect(layers.first()).toHaveCSS('opacity', '0.5');
  await expect(layers.first()).toHaveCSS('left', `${(await page.locator('ha-sidebar').boundingBox())!.width}px`);
  await setFlag(ha, 'off');
  await expect(layers).toHaveCount(0);
});
