import { PHONE } from '../../../test/harness/browser';
import { TABLET } from '../../manual/home';
import { cardsOn, dialogOn, examplesAfter, fromPage } from '../from-page';
import type { Scene, Studio } from '../scene';

const SMALL_PHONE = { ...PHONE, viewport: { width: 390, height: 620 } };
const TABLET_SCREEN = { viewport: { width: 760, height: 720 } };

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

async function openedDialog({ page }: Studio) {
  await dialogOn(page).waitFor();
  return { around: dialogOn(page), margin: 24 };
}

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
