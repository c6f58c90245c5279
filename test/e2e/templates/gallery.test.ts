import { parse } from 'yaml';
import { STARTERS } from '../../../src/editing/looks/copying';
import { expect, openDashboard, test } from '../support/fixtures';
import {
  chooseEntity,
  chooseLook,
  fieldOf,
  openCardPicker,
  openGallery,
  press,
  previewOf,
  saveAsTemplate,
  saveCard,
  toolsOf,
  violationsOn,
} from './support';

const type = 'custom:button-card';
const dashboardOf = (cards: object[]) => ({ views: [{ type: 'sections', sections: [{ type: 'grid', cards }] }] });

test('a look from the gallery is saved with its template, and with what was saved elsewhere meanwhile @smoke', async ({
  ha,
  open,
  page,
  warnings,
}) => {
  const urlPath = await open(dashboardOf([]), { suffix: '/0?edit=1' });
  const saved = () => ha.ws<any>({ type: 'lovelace/config', url_path: urlPath });
  const gallery = await openGallery(page);
  await expect(gallery.locator('bobbin-button-preview > div > button-card')).toHaveCount(Object.keys(STARTERS).length);
  await chooseLook(page, 'Sensor');
  await chooseEntity(page, 'Outside Temperature');
  await fieldOf(page, 'name').locator('input').fill('Garden');
  await saveAsTemplate(page, 'reading', ['Name']);
  await fieldOf(page, 'variables.name').locator('input').fill('Shed');
  await expect(previewOf(page).locator('#name')).toHaveText('Shed');

  const heading = { type: 'heading', heading: 'From elsewhere' };
  await ha.saveDashboard(urlPath, { ...dashboardOf([heading]), button_card_templates: { theirs: {} } });
  await saveCard(page);
  const card = {
    type,
    template: 'reading',
    entity: 'sensor.outside_temperature',
    grid_options: { columns: 6, rows: 2 },
    variables: { name: 'Shed' },
  };
  expect(await saved()).toEqual({
    ...dashboardOf([heading, card]),
    button_card_templates: {
      theirs: {},
      look_sensor: STARTERS.look_sensor,
      reading: expect.objectContaining({ template: 'look_sensor', variables: { name: 'Garden' } }),
    },
  });
  await expect(page.locator('hui-view button-card #name')).toHaveText('Shed');

  await test.step('and one comes straight from the list of entities', async () => {
    const picker = await openCardPicker(page);
    await picker.locator('input').first().fill('Ceiling Lights');
    await picker.getByText('Ceiling Lights', { exact: true }).first().click();
    await picker.getByRole('button', { name: 'Light with a slider' }).first().click();
    await expect.poll(async () => (await saved()).button_card_templates.look_light).toEqual(STARTERS.look_light);
  });
  expect(warnings).toEqual([]);
});

test('a dashboard in YAML gets the text to paste', async ({ ha, page, warnings }) => {
  // The server may still hold what another test wrote here.
  ha.writeFile('main.yaml', JSON.stringify({ views: [{ cards: [{ type: 'custom:bobbin-looks' }] }] }));
  await ha.ws({ type: 'lovelace/config', url_path: 'yaml-main', force: true });
  await openDashboard(page, 'yaml-main');
  await expect(page.locator('bobbin-look-gallery')).toBeVisible();
  expect(await violationsOn(page)).toEqual([]);
  await chooseLook(page, 'Thermostat');
  await press(toolsOf(page), 'Save as template');
  await page.locator('[data-field=name] input').fill('mine');
  await press(toolsOf(page), 'Create template');

  const pasted = (label: RegExp) => expect.poll(async () => parse(await page.getByLabel(label).inputValue()));
  await pasted(/under "cards:"/).toEqual([{ type, template: 'mine', entity: expect.stringMatching(/^climate\./) }]);
  await pasted(/at the top/).toEqual({
    button_card_templates: {
      mine: { template: 'look_thermostat', editor_fields: { entity: {} } },
      look_thermostat: STARTERS.look_thermostat,
    },
  });
  await press(page.locator('bobbin-text-to-copy').first(), 'Copy');
  await expect(page.getByText('Copied.')).toBeVisible();
  expect(warnings).toEqual([]);
});
