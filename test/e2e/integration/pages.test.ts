import { callButton, expectNotes, note } from '../browser/calls';
import { expect, navigate, openDashboard, PHONE, test } from '../support/fixtures';
import { forgetEverything, online, register, stateOf, withId } from './browsers';

test.use({ setup: 'integration', pageOptions: withId('hall') });
test.afterEach(({ ha }) => forgetEverything(ha));

const HOME = { views: [{ cards: [{ type: 'markdown', content: 'Home' }] }] };

test('a kiosk stays one while an administrator opens a page under its ID', async ({ open, page, newPage, ha }) => {
  await register(ha, 'hall', { hideHeader: true, hideSidebar: true });
  await ha.ws({ type: 'browser_mod/register', browserID: 'hall', data: { locked: true } });
  const kiosk = await newPage({ user: await ha.createUser('Kiosk'), ...withId('hall') });
  const urlPath = await open(HOME, { page: kiosk });
  await online(kiosk);
  await openDashboard(page, urlPath);

  await kiosk.waitForFunction('browser_mod.store.in_use');
  expect(await kiosk.evaluate('browser_mod.browser_locked')).toBe(true);
  await expect(kiosk.locator('hui-root .header').first()).toBeHidden();
  await expect(kiosk.locator('ha-sidebar')).not.toBeInViewport();
});

test("a browser's default dashboard stays out of the profile, and follows a reload", async ({ page, ha }) => {
  const [first, second] = [await ha.createDashboard(HOME), await ha.createDashboard(HOME)];
  await ha.ws({ type: 'frontend/set_user_data', key: 'core', value: null });
  await register(ha, 'hall', { defaultPanel: first });
  await openDashboard(page, first);
  await online(page);
  const panelOfPage = () => expect.poll(() => page.evaluate('browser_mod.hass.userData?.default_panel'));
  await panelOfPage().toBe(first);

  await navigate(page, ha.handle.version.startsWith('2026.7.') ? '/profile/general' : '/profile/preferences');
  await page
    .locator('ha-entity-id-picker-row')
    .getByText(/entity ID/i)
    .first()
    .click();
  const profile = async () => (await ha.ws<any>({ type: 'frontend/get_user_data' })).value.core;
  await expect.poll(profile).toEqual({ showEntityIdPicker: true });

  await ha.callService('homeassistant.reload_config_entry', { entity_id: 'light.hall_screen' });
  await register(ha, 'hall', { defaultPanel: second });
  await panelOfPage().toBe(second);
  await ha.ws({ type: 'frontend/set_user_data', key: 'core', value: null });
});

test('a dark screen is off again once a second tab has closed', async ({ open, page, ha }) => {
  await register(ha, 'hall');
  const urlPath = await open(HOME);
  await online(page);
  await ha.callService('light.turn_off', { entity_id: 'light.hall_screen' });
  await stateOf(ha, 'light.hall_screen').toBe('off');
  const tab = await page.context().newPage();
  await openDashboard(tab, urlPath);
  await stateOf(ha, 'light.hall_screen').toBe('on');
  await tab.close();
  await stateOf(ha, 'light.hall_screen').toBe('off');
});

test('the touch or key that wakes a dark screen does nothing else', async ({ open, newPage, ha }) => {
  const page = await newPage({ ...PHONE, ...withId('hall') });
  await register(ha, 'hall');
  await open([callButton('Unseen', note('unseen')), callButton('Seen', note('seen'))], { page });
  await online(page);
  const button = (name: string) =>
    page.locator('hui-button-card ha-card').filter({ hasText: new RegExp(`^\\s*${name}`) });
  const box = (await button('Unseen').boundingBox())!;
  const inputs = {
    touch: () => page.touchscreen.tap(box.x + box.width / 2, box.y + box.height / 2),
    key: () => page.keyboard.press('Enter'),
  };
  for (const [name, wake] of Object.entries(inputs)) {
    await test.step(name, async () => {
      await button('Unseen').focus();
      await ha.callService('light.turn_off', { entity_id: 'light.hall_screen' });
      await stateOf(ha, 'light.hall_screen').toBe('off');
      await wake();
      await stateOf(ha, 'light.hall_screen').toBe('on');
      await button('Seen').tap();
      await expectNotes(page, 'seen');
    });
  }
});

test('a title that Home Assistant took for a tuple is shown as it was written', async ({ open, page, ha }) => {
  await register(ha, 'hall');
  await open(HOME);
  await online(page);
  const sequence = [{ action: 'browser_mod.popup', data: { title: "{{ '21,5' }}" } }];
  await ha.ws({ type: 'execute_script', sequence });
  await expect(page.locator('browser-mod-popup .title').first()).toHaveText('21,5');
});
