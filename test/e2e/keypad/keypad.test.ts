import AxeBuilder from '@axe-core/playwright';
import type { HomeAssistantInstance } from '../../harness/ha/instance';
import { callButton, closeAllPopups, expectNotes, settled, show, started, tap } from '../browser/calls';
import { expect, navigate, test } from '../support/fixtures';
import { sharePage } from '../support/shared-page';

const ALARM = 'alarm_control_panel.security';

const content = [{ name: 'code', label: 'Alarm code', helper: 'Four digits', selector: { keypad: { mask: '*' } } }];
const disarm = { action: 'alarm_control_panel.alarm_disarm', target: { entity_id: ALARM } };
const data = { title: 'Disarm', content, right_button: 'OK', right_button_action: disarm };

const expectDisarmed = (ha: HomeAssistantInstance) =>
  expect.poll(async () => (await ha.getState(ALARM))?.state).toBe('disarmed');

test.describe('a masked keypad @smoke', () => {
  sharePage(({ open }) => open([callButton('Alarm', { service: 'browser_mod.popup', data })]));

  test.beforeEach(async ({ page, ha }) => {
    await closeAllPopups(page);
    await ha.callService('alarm_control_panel.alarm_arm_away', { entity_id: ALARM, code: '1234' });
  });

  test.afterAll(({ ha }) => ha.callService('alarm_control_panel.alarm_disarm', { entity_id: ALARM, code: '1234' }));

  test('disarms the alarm by pointer, with an accessible popup that shows only stars', async ({ page, ha }) => {
    await tap(page, 'Alarm');
    const popup = await settled(page);
    for (const name of ['1', '2', '9', 'Delete', '3', '4'])
      await popup.getByRole('button', { name, exact: true }).click();
    await expect(popup.locator('.code-value')).toHaveText('****');
    await expect(popup.getByText('Four digits')).toBeVisible();
    expect(
      (await new AxeBuilder({ page }).include({ fromShadowDom: ['home-assistant', 'browser-mod-popup'] }).analyze())
        .violations,
    ).toEqual([]);
    await popup.getByRole('button', { name: 'OK' }).click();
    await expectDisarmed(ha);
  });

  test('disarms the alarm by keyboard, without a click first', async ({ page, ha }) => {
    await tap(page, 'Alarm');
    await expect((await settled(page)).locator('.key')).toHaveCount(12);
    await page.keyboard.type('1234');
    await page.keyboard.press('Enter');
    await expectDisarmed(ha);
  });

  test('leaves typing in another field alone', async ({ page }) => {
    const fields = [{ name: 'who', label: 'Who', selector: { text: null } }, ...content];
    const script = { service: 'javascript', data: { code: `window.notes = [data.who, data.code]` } };
    const popup = await show(page, { content: fields, right_button: 'OK', right_button_action: script });
    await popup.getByRole('textbox', { name: 'Who' }).pressSequentially('R2');
    await popup.getByRole('button', { name: '0' }).click();
    await page.keyboard.type('7');
    await page.keyboard.press('Enter');
    await expectNotes(page, 'R2', '07');
  });
});

test("a required keypad with no default does not break one of Home Assistant's set-up forms", async ({
  open,
  page,
}) => {
  await open([{ type: 'markdown', content: 'Home' }]);
  await started(page);
  await navigate(page, '/config/integrations/dashboard/add?domain=moon');
  await page.getByRole('button', { name: 'OK' }).click();
  const form = page.locator('step-flow-form');
  await expect(form).toBeAttached();
  await form.evaluate((element: any) => {
    const fresh = Object.assign(document.createElement('step-flow-form'), {
      ...Object.fromEntries(['hass', 'flowConfig', 'domain'].map((key) => [key, element[key]])),
      step: { ...element.step, data_schema: [{ name: 'pin', required: true, selector: { keypad: {} } }] },
    });
    element.after(fresh);
  });
  await expect(page.locator('ha-selector-keypad .key')).toHaveCount(12);
});
