import type { Page } from '@playwright/test';
import type { HomeAssistantInstance } from '../../harness/ha/instance';
import { popupOf } from '../browser/calls';
import { expect, test } from '../support/fixtures';
import { forgetEverything, online, register, stateOf, storeOf, withId } from './browsers';

test.use({ setup: 'integration', pageOptions: withId('fresh') });
test.afterEach(({ ha }) => forgetEverything(ha));

const HOME = { views: [{ cards: [{ type: 'markdown', content: 'Home' }] }] };

const toastOf = (page: Page) => page.locator('notification-manager');

const deviceOf = async (ha: HomeAssistantInstance, id: string) =>
  (await ha.ws<any[]>({ type: 'config/device_registry/list' })).find(({ identifiers }) => identifiers[0]?.[1] === id);

test('an ID is recovered by the steps in the manual, with its settings and device', async ({ page, ha }) => {
  await register(ha, 'wall', { titleTemplate: 'The wall' });
  const device = await deviceOf(ha, 'wall');
  await page.goto('/browser-mod');
  await page.getByRole('button', { name: 'Change ID' }).click();
  await popupOf(page).getByText('New browser ID').click();
  await page.locator('ha-picker-combo-box').getByText('wall', { exact: true }).click();
  await popupOf(page).getByRole('button', { name: 'Change', exact: true }).click();

  await expect(page.locator('#browser-id')).toHaveText('wall');
  await expect(page).toHaveTitle('The wall');
  await stateOf(ha, 'sensor.wall_browser_id').toBe('wall');
  expect((await deviceOf(ha, 'wall')).id).toBe(device.id);
  expect(Object.keys((await storeOf(ha)).browsers)).toEqual(['wall']);
});

test('a new ID keeps the device, its area and the entity IDs that a person chose @smoke', async ({
  open,
  page,
  ha,
}) => {
  await register(ha, 'fresh');
  await open(HOME);
  await online(page);
  const { area_id } = await ha.ws<any>({ type: 'config/area_registry/create', name: `Area ${Date.now()}` });
  const { id } = await deviceOf(ha, 'fresh');
  await ha.ws({ type: 'config/device_registry/update', device_id: id, area_id });
  await ha.ws({ type: 'config/entity_registry/update', entity_id: 'light.fresh_screen', new_entity_id: 'light.mine' });
  await page.evaluate(`browser_mod.browserID = 'moved'`);

  await stateOf(ha, 'sensor.moved_browser_id').toBe('moved');
  await ha.callService('light.turn_off', { entity_id: 'light.mine' });
  await stateOf(ha, 'light.mine').toBe('off');
  expect(await deviceOf(ha, 'moved')).toMatchObject({ id, area_id, name: 'moved' });
  expect(await ha.getState('sensor.fresh_browser_id')).toBeUndefined();
});

test('a browser that was left with an ID that is too long gets its former one back', async ({ newPage, ha }) => {
  await register(ha, 'wall');
  const page = await newPage(withId('x'.repeat(300)));
  await page.context().addCookies([{ name: 'browser_mod-browser-id', value: 'wall', url: ha.url }]);
  await page.goto('/browser-mod');
  await expect(page.locator('#browser-id')).toHaveText('wall');
});

test('a user who is no administrator registers their browser in the panel', async ({ newPage, ha }) => {
  const guest = await ha.createUser('Guest');
  const page = await newPage({ user: guest, ...withId('phone') });
  await page.goto('/browser-mod');
  await page.locator('ha-selector-boolean').filter({ hasText: 'Register' }).locator('ha-switch').click();
  await stateOf(ha, 'sensor.phone_browser_id').toBe('phone');
  expect((await storeOf(ha)).browsers.phone.owner).toBe(guest.id);
});

test('a switch that the server refuses goes back', async ({ newPage, ha }) => {
  await register(ha, 'wall');
  const page = await newPage({ user: await ha.createUser('Guest'), ...withId('wall') });
  await page.goto('/browser-mod');
  const toggle = page.locator('ha-selector-boolean').filter({ hasText: 'Register' }).locator('ha-switch');
  await toggle.click();
  await expect(toastOf(page)).toContainText('the user who registered the browser wall');
  await expect(toggle).toHaveJSProperty('checked', true);
});
