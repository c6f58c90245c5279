// Someone who has never written YAML builds a view, with clicks and form fields alone.
import type { Page } from '@playwright/test';
import * as guide from '../../tools/screenshots/guide-steps';
import { popupOf } from './browser/calls';
import { expect, openDashboard, test } from './support/fixtures';
import { addLook, chooseEntity, chooseLook, fieldOf, openGallery, saveAsTemplate } from './templates/support';

const HEAT = 'sensor.attic_heat';
const RED = 'rgb(244, 67, 54)';

const buttonOf = (page: Page, text: string) => page.locator('hui-view button-card').filter({ hasText: text }).first();

async function makeOwnTemplate(page: Page): Promise<void> {
  await guide.makeFirstButton(page);
  await saveAsTemplate(page, 'dimmer', ['Name']);
  await guide.save(page);
  await openGallery(page);
  await chooseLook(page, 'dimmer');
  await chooseEntity(page, 'Ceiling Lights');
  await fieldOf(page, 'variables.name').locator('input').fill('Above the table');
  await guide.save(page);
}

async function makePopup(page: Page): Promise<void> {
  await guide.nameFirstPopup(page);
  await guide.fillFirstPopup(page);
  await guide.save(page);
  await guide.makePopupButton(page);
  await guide.save(page);
}

test('a view is built from an empty dashboard without YAML, and survives a reload', async ({
  ha,
  page,
  open,
  warnings,
}) => {
  const setHeat = (degrees: number) =>
    ha.setState(HEAT, degrees, { friendly_name: 'Attic heat', unit_of_measurement: '°C' });
  await setHeat(20);
  await ha.callService('light.turn_on', { entity_id: ['light.bed_light', 'light.ceiling_lights'] });
  const urlPath = await open(
    { views: [{ type: 'sections', sections: [{ type: 'grid', cards: [] }] }] },
    { suffix: '?edit=1' },
  );

  await addLook(page, 'Light with a slider', 'Bed Light');
  await addLook(page, 'Sensor', 'Outside Humidity');
  await makeOwnTemplate(page);
  await guide.makeFirstStyle(page, 'Attic heat');
  await guide.save(page);
  await makePopup(page);

  await openDashboard(page, urlPath);
  await expect(buttonOf(page, 'Outside Humidity')).toContainText('54');
  await buttonOf(page, 'Bed Light').getByText('Bed Light').click();
  await expect.poll(async () => (await ha.getState('light.bed_light'))?.state).toBe('off');
  for (const name of ['Kitchen', 'Above the table'])
    await expect(buttonOf(page, name).getByRole('slider')).toBeVisible();

  const heightOf = async (name: string) => (await buttonOf(page, name).boundingBox())!.height;
  expect(await heightOf('Above the table')).toBe(await heightOf('Kitchen'));

  const icon = page.locator('hui-tile-card ha-state-icon');
  await expect(icon).toHaveCSS('color', RED);
  await setHeat(10);
  await expect(icon).not.toHaveCSS('color', RED);

  await buttonOf(page, 'HeatPump').click();
  await expect(popupOf(page).locator('hui-thermostat-card')).toContainText('HeatPump');
  expect(warnings).toEqual([]);
});
