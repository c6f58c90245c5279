// A browser is a device, with sensors, a screen, a player and cards.
import type { HomeAssistantInstance } from '../../harness/ha/instance';
import { popupOf } from '../browser/calls';
import { expect, test } from '../support/fixtures';
import { sharePage } from '../support/shared-page';
import { attributesOf, forgetEverything, online, stateOf, withId } from './browsers';

test.use({ setup: 'integration' });

const dark = [{ condition: 'state', entity: 'browser_entities.darkMode', state: 'off' }];
const cards = [
  { type: 'custom:browser-mod-tile-card', entity: 'browser_entities.width', name: 'Width' },
  { type: 'custom:browser-mod-tile-card', entity: 'browser_entities.height', name: 'By day', visibility: dark },
  { type: 'custom:browser-player' },
];
const badges = [{ type: 'custom:browser-mod-badge', entity: 'browser_entities.browserID' }];

/** Two minutes of silence: mono, 8 bits, 8000 samples a second. */
const SILENCE = Buffer.concat([
  Buffer.from('5249464624a60e0057415645666d74201000000001000100401f0000401f0000010008006461746100a60e00', 'hex'),
  Buffer.alloc(960_000, 128),
]);

const player = (ha: HomeAssistantInstance, action: string, data = {}) =>
  ha.callService(`media_player.${action}`, { entity_id: 'media_player.hall', ...data });

let urlPath: string;

sharePage(
  async ({ open, ha }) => {
    ha.writeFile('www/quiet.wav', SILENCE);
    urlPath = await open({ views: [{ title: 'Start', path: 'start', cards, badges }] });
  },
  { pageOptions: withId('hall') },
);

test.afterAll(({ ha }) => forgetEverything(ha));

test('before a browser is registered, its tile says so and its player is hidden', async ({ page }) => {
  await expect(page.locator('browser-mod-tile-card').first()).toContainText('not registered');
  await expect(page.locator('browser-player')).toBeHidden();
});

test.describe('a registered browser', () => {
  test.beforeEach(async ({ page }) => {
    await page.waitForFunction('window.browser_mod?.ready');
    await page.evaluate('browser_mod.registered ||= true');
    await online(page);
  });

  test('has sensors for its panel and its user', async ({ ha }) => {
    await stateOf(ha, 'sensor.hall_panel').toBe('Test - Start');
    await attributesOf(ha, 'sensor.hall_panel').toMatchObject({ fullUrlPath: `${urlPath}/start`, popupOpen: false });
    await stateOf(ha, 'sensor.hall_browser_user').toBe('Admin');
  });

  test('shows its own entities in a tile and a badge', async ({ page }) => {
    await expect(page.locator('hui-tile-card').filter({ hasText: 'Width' }).locator('state-display')).toHaveText(
      /1,?280\spx/,
    );
    await expect(page.locator('browser-mod-badge state-display')).toHaveText('hall');
  });

  test('shows a card only while its own entity meets the condition', async ({ page }) => {
    await expect(page.getByText('By day')).toBeVisible();
    await page.emulateMedia({ colorScheme: 'dark' });
    await expect(page.getByText('By day')).toBeHidden();
    await page.emulateMedia({ colorScheme: 'light' });
  });

  test('is active after a click', async ({ page, ha }) => {
    await page.mouse.click(600, 800);
    await stateOf(ha, 'binary_sensor.hall').toBe('on');
  });

  test('has a screen that goes dark, and wakes on input as dim as it was', async ({ page, ha }) => {
    const shade = page.locator('.browser-mod-blackout');
    await ha.callService('light.turn_on', { entity_id: 'light.hall_screen', brightness: 51 });
    await expect(shade).toHaveCSS('background-color', 'rgba(0, 0, 0, 0.8)');
    await ha.callService('light.turn_off', { entity_id: 'light.hall_screen' });
    await expect(shade).toHaveCSS('background-color', 'rgb(0, 0, 0)');
    await stateOf(ha, 'light.hall_screen').toBe('off');
    await page.keyboard.press('Shift');
    await attributesOf(ha, 'light.hall_screen').toMatchObject({ brightness: 51 });
    await ha.callService('light.turn_on', { entity_id: 'light.hall_screen', brightness: 255 });
  });

  test.describe('has a player that', () => {
    const sound = { media_content_id: '/local/quiet.wav', media_content_type: 'music', extra: { title: 'Quiet' } };

    test.beforeEach(async ({ page, ha }) => {
      // A browser plays nothing before its first click.
      await page.mouse.click(600, 800);
      await stateOf(ha, 'media_player.hall').toBe('off');
    });

    test.afterEach(async ({ ha }) => {
      await player(ha, 'turn_off');
      await stateOf(ha, 'media_player.hall').toBe('off');
    });

    test('plays a sound until its card pauses it, and then takes a volume and a position', async ({ page, ha }) => {
      await player(ha, 'play_media', sound);
      await stateOf(ha, 'media_player.hall').toBe('playing');
      await page.locator('browser-player').getByRole('button', { name: 'Pause' }).click();
      await stateOf(ha, 'media_player.hall').toBe('paused');
      await player(ha, 'volume_set', { volume_level: 0.4 });
      await player(ha, 'media_seek', { seek_position: 60 });
      await attributesOf(ha, 'media_player.hall').toMatchObject({
        volume_level: 0.4,
        media_position: 60,
        media_duration: 120,
        media_title: 'Quiet',
      });
    });

    test('is idle once it is stopped', async ({ ha }) => {
      await player(ha, 'play_media', sound);
      await stateOf(ha, 'media_player.hall').toBe('playing');
      await player(ha, 'media_stop');
      await stateOf(ha, 'media_player.hall').toBe('idle');
    });

    test('shows video in a popup, and pauses when that is closed', async ({ page, ha }) => {
      await player(ha, 'play_media', { media_content_id: '/local/quiet.wav', media_content_type: 'video/mp4' });
      await expect(popupOf(page, 'media_player').locator('video')).toBeVisible();
      await stateOf(ha, 'media_player.hall').toBe('playing');
      await page.keyboard.press('Escape');
      await stateOf(ha, 'media_player.hall').toBe('paused');
    });
  });

  test("keeps the reference to its entity through the tile's editor", async ({ page, ha }) => {
    await page.getByRole('button', { name: 'Edit dashboard' }).click();
    await page.locator('hui-card-options').getByRole('button', { name: 'Edit', exact: true }).first().click();
    await page.locator('browser-mod-tile-card-editor').getByText('Content', { exact: true }).click();
    await page
      .locator('browser-mod-tile-card-editor ha-selector-boolean')
      .filter({ hasText: 'Hide state' })
      .locator('ha-switch')
      .click();
    await page.locator('hui-dialog-edit-card').getByRole('button', { name: 'Save' }).click();
    const saved = async () => (await ha.ws<any>({ type: 'lovelace/config', url_path: urlPath })).views[0].cards[0];
    await expect.poll(saved).toMatchObject({ ...cards[0], hide_state: true });
  });
});
