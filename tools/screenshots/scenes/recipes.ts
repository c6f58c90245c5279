import { PHONE } from '../../../test/harness/browser';
import { TABLET } from '../../manual/home';
import { cardsOn, dialogOn, examplesAfter, fromPage, openedDialog, TABLET_SCREEN } from '../from-page';
import type { Scene } from '../scene';

const SMALL_PHONE = { ...PHONE, viewport: { width: 390, height: 620 } };

const tile = (entity: string, feature?: string) => ({
  type: 'tile',
  entity,
  ...(feature && { features: [{ type: feature }] }),
});

const SOME_TILES = [
  { type: 'heading', heading: 'Downstairs' },
  tile('light.ceiling_lights', 'light-brightness'),
  tile('climate.heatpump', 'target-temperature'),
  tile('lock.front_door'),
  tile('sensor.outside_temperature'),
  tile('cover.living_room_window'),
  tile('weather.demo_weather_south'),
];

/** The demo's camera shows pictures that are not ours to publish. */
const PORCH = `<svg xmlns="http://www.w3.org/2000/svg" width="640" height="320" viewBox="0 0 640 320">
  <path fill="#cfe8f7" d="M0 0h640v200H0z"/><path fill="#9ccc8f" d="M0 190h640v130H0z"/>
  <path fill="#d9d2c5" d="M285 190h70l130 130H155z"/><path fill="#8d6e63" d="M102 130h16v80h-16z"/>
  <circle fill="#5f9f63" cx="110" cy="105" r="56"/><circle fill="#6fae70" cx="545" cy="185" r="40"/>
  <circle fill="#e0b08c" cx="320" cy="115" r="40"/><path fill="#37608f" d="M240 320v-90a80 68 0 0 1 160 0v90z"/>
  <path fill="#c8965a" d="M268 225h104v80H268z"/><path fill="#ecd9b0" d="M311 225h18v80h-18z"/></svg>`;

const scenes: Scene[] = [
  ...['room', 'dimmer', 'scenes', 'people', 'batteries', 'warning', 'progress', 'clock', 'child-lock'].map((name) =>
    fromPage(`recipes/${name}`),
  ),
  fromPage('recipes/fan', {
    before: ({ ha }) => ha.callService('fan.turn_on', { entity_id: 'fan.ceiling_fan', percentage: 66 }),
  }),
  fromPage('recipes/chips', {
    async after({ page }) {
      await page.getByText('lights on').waitFor();
      return { around: page.locator('ha-badge'), margin: 12 };
    },
  }),
  fromPage('recipes/garage', {
    pageOptions: { viewport: { width: 420, height: 520 } },
    async after({ page }) {
      await cardsOn(page).click();
      await dialogOn(page).waitFor();
      return { around: [cardsOn(page), dialogOn(page)], margin: 8 };
    },
  }),
  fromPage('recipes/alarm', {
    pageOptions: TABLET_SCREEN,
    async after(studio) {
      await cardsOn(studio.page).click();
      for (const name of '1234') await studio.page.getByRole('button', { name, exact: true }).click();
      await studio.page.mouse.move(0, 0);
      return openedDialog(studio);
    },
  }),
  fromPage('recipes/room-popup', {
    pageOptions: SMALL_PHONE,
    before: ({ ha }) => ha.callService('light.turn_on', { entity_id: 'light.bed_light', brightness_pct: 60 }),
    async after({ page }) {
      await page.locator('button-card').tap();
      await page.locator('browser-mod-popup hui-tile-card').first().waitFor();
      return 'window';
    },
  }),
  fromPage('recipes/doorbell', {
    pageOptions: TABLET_SCREEN,
    lightAndDark: false,
    before: ({ page }) =>
      page.route('**/api/camera_proxy/**', (route) => route.fulfill({ contentType: 'image/svg+xml', body: PORCH })),
    async after(studio) {
      await studio.ha.setState('binary_sensor.front_door_motion', 'on');
      await studio.page.locator('browser-mod-popup img').waitFor();
      return openedDialog(studio);
    },
  }),
  {
    name: 'recipes/bedtime',
    pageOptions: { ...TABLET_SCREEN, localStorage: { 'browser_mod-browser-id': TABLET } },
    async arrange(studio) {
      const { ha, page, open } = studio;
      await ha.ws({ type: 'browser_mod/register', browserID: TABLET });
      await open([]);
      await page.waitForFunction('window.browser_mod?.registered');
      const [{ yaml }] = examplesAfter('recipes/bedtime');
      // It waits for an answer that never comes. Its bar would never stand still.
      await page.clock.setFixedTime(Date.now());
      ha.ws({ type: 'execute_script', sequence: yaml.actions }).catch(() => undefined);
      return openedDialog(studio);
    },
  },
  {
    name: 'recipes/navigation',
    pageOptions: { ...PHONE, viewport: { width: 390, height: 480 } },
    lightAndDark: true,
    async arrange({ page, open }) {
      await open([...SOME_TILES, examplesAfter('recipes/navigation')[0].yaml]);
      await page.getByText('Cameras').waitFor();
      return 'window';
    },
  },
  {
    name: 'recipes/glass',
    pageOptions: { viewport: { width: 520, height: 420 } },
    async arrange({ ha, page, open }) {
      await ha.setThemes(examplesAfter('recipes/glass')[0].yaml, 'Glass');
      await open(SOME_TILES);
      await page.getByText('Front Door').waitFor();
      return 'window';
    },
  },
];

export default scenes;
