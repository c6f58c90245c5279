import { expect, test } from '../support/fixtures';
import { attributesOf, forgetEverything, online, stateOf } from './browsers';

test.use({ setup: 'integration' });
test.afterEach(({ ha }) => forgetEverything(ha));

// A stand-in for the object that Fully Kiosk Browser puts in the page, and for its refusal of sound before a touch.
const KIOSK = `
  const device = { lit: true, level: 100, bound: {} };
  window.device = device;
  window.fully = {
    bind: (event, code) => (device.bound[event] = code),
    getDeviceId: () => 'ab-12', getIp4Address: () => '192.0.2.9', getBatteryLevel: () => 64, isPlugged: () => true,
    getScreenOn: () => device.lit, turnScreenOn: () => (device.lit = true), turnScreenOff: () => (device.lit = false),
    getScreenBrightness: () => device.level, setScreenBrightness: (level) => (device.level = level), stopScreensaver() {},
    getImei() { throw new Error('No permission'); },
  };
  const { play } = HTMLMediaElement.prototype;
  addEventListener('pointerdown', () => (HTMLMediaElement.prototype.play = play), true);
  HTMLMediaElement.prototype.play = () => Promise.reject(new DOMException('', 'NotAllowedError'));`;

test('a Fully Kiosk tablet registers itself, drives its real screen, and asks for a touch', async ({
  open,
  newPage,
  ha,
}) => {
  const name = 'browser_mod_ab_12';
  const tablet = await newPage({ user: await ha.createUser('Tablet') });
  await ha.ws({ type: 'browser_mod/settings', key: 'autoRegister', value: true });
  await tablet.addInitScript(`{${KIOSK}}`);
  await open([{ type: 'markdown', content: 'Home' }], { page: tablet });
  await online(tablet);
  await stateOf(ha, `sensor.${name}_browser_battery`).toBe('64');
  await attributesOf(ha, `binary_sensor.${name}_browser_fullykiosk`).toMatchObject({
    data: { deviceId: 'ab-12', plugged: true },
  });

  await ha.callService('light.turn_on', { entity_id: `light.${name}_screen`, brightness: 30 });
  await ha.callService('light.turn_off', { entity_id: `light.${name}_screen` });
  await expect.poll(() => tablet.evaluate('device')).toMatchObject({ lit: false, level: 30 });
  await tablet.evaluate('eval(device.bound.onMotion)');
  await attributesOf(ha, `binary_sensor.${name}`).toMatchObject({ activityType: 'fullyOnMotion' });

  const prompt = tablet.getByRole('img', { name: 'Tap to allow sound' });
  await expect(prompt).toBeVisible();
  await attributesOf(ha, `media_player.${name}`).toMatchObject({ audio_interaction_required: true });
  await tablet.mouse.click(600, 600);
  await expect(prompt).toBeHidden();
  await attributesOf(ha, `media_player.${name}`).toMatchObject({ audio_interaction_required: false });
});
