import type { Page } from '@playwright/test';
import { launchChromium, loggedInPage } from '../../harness/browser';
import { tokensFor } from '../../harness/ha/accounts';
import type { HomeAssistantInstance } from '../../harness/ha/instance';
import { CHROMIUM_ARGS, ensureChromium } from '../../harness/setup/browsers';
import { WhipReceiver } from '../../harness/whip-receiver';
import { press } from '../browser/calls';
import { expect, test } from '../support/fixtures';
import { goTo, sharePage } from '../support/shared-page';
import { forgetEverything, online, register, stateOf, withId } from './browsers';

/** A name for loopback that the browser does not take for a secure one. */
const PLAIN_HOST = 'plain.test';

const FAKE_CAMERA = '--use-fake-device-for-media-stream=fps=5';
/** The headless shell cannot ask for the camera, so its answer is given here. */
const ANSWER = '--use-fake-ui-for-media-stream';

const args = [
  ...CHROMIUM_ARGS,
  FAKE_CAMERA,
  ANSWER,
  '--allow-loopback-in-peer-connection',
  '--disable-features=WebRtcHideLocalIpsWithMdns',
  `--host-resolver-rules=MAP ${PLAIN_HOST} 127.0.0.1`,
];

test.use({ setup: 'integration', launchOptions: { executablePath: ensureChromium(), args } });

/** Notes each capture that a page opens, and each frame that it sends. With `seen.fault`, opening fails. */
const WATCH = `
  window.seen = { asked: 0, tracks: [], frames: 0 };
  if (navigator.mediaDevices) {
    const open = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices);
    navigator.mediaDevices.getUserMedia = async (wanted) => {
      seen.asked += 1;
      if (seen.fault) throw new DOMException('Failed', seen.fault);
      const stream = await open(wanted);
      seen.tracks.push(...stream.getTracks());
      return stream;
    };
  }
  const { send } = WebSocket.prototype;
  WebSocket.prototype.send = function (text) {
    if (String(text).includes('browser_mod/camera_frame')) seen.frames += 1;
    send.call(this, text);
  };`;

async function openPanel(page: Page, origin = ''): Promise<void> {
  await page.addInitScript(`{${WATCH}}`);
  await page.goto(`${origin}/browser-mod`);
  await online(page);
}

const flip = (page: Page, label: string) =>
  page.locator('ha-selector-boolean').filter({ hasText: label }).locator('ha-switch').click();

const says = (page: Page, text: string | RegExp) => expect(page.locator('ha-alert').filter({ hasText: text }));

const liveTracks = (page: Page) =>
  expect.poll(() => page.evaluate(`seen.tracks.filter((track) => track.readyState === 'live').length`));

const setRecord = (ha: HomeAssistantInstance, browserID: string, data: object) =>
  ha.ws({ type: 'browser_mod/register', browserID, data });

/** Fetches a still as a card does, and gives its size. */
async function still(page: Page, ha: HomeAssistantInstance, entityId: string): Promise<string> {
  await stateOf(ha, entityId).toBe('idle');
  const address = (await ha.getState(entityId))?.attributes.entity_picture;
  return page.evaluate(async (source) => {
    const { width, height } = await createImageBitmap(await (await fetch(source)).blob());
    return `${width} x ${height}`;
  }, String(address));
}

test.describe('a browser with a camera', () => {
  let receiver: WhipReceiver;
  const lastSession = () => expect.poll(async () => (await receiver.sessions()).at(-1));
  const framesArrive = () => expect.poll(async () => (await receiver.sessions()).at(-1)?.frames).toBeGreaterThan(2);

  sharePage(
    async ({ page, ha }) => {
      await register(ha, 'hall');
      await openPanel(page);
    },
    { pageOptions: withId('hall'), mayWarn: true },
  );

  test.beforeEach(async ({ page }) => {
    receiver = await WhipReceiver.reserve();
    await page.context().grantPermissions(['camera']);
    await goTo(page, '/browser-mod');
  });

  test.afterEach(async ({ page, ha }) => {
    const settings = { cameraResolution: null, go2rtcBaseUrl: null };
    await setRecord(ha, 'hall', { camera: false, go2rtc: false, settings });
    await receiver.stop();
    await liveTracks(page).toBe(0);
    await page.evaluate('window.seen = { asked: 0, tracks: [], frames: 0 }');
  });

  test.afterAll(({ ha }) => forgetEverything(ha));

  test('gives a still for each request, from its switch on to its switch off @smoke', async ({ page, ha }) => {
    expect(await page.evaluate('seen.asked')).toBe(0);
    await flip(page, 'Camera entity');
    await says(page, 'This device is the camera.').toBeVisible();
    expect(await still(page, ha, 'camera.hall')).toBe('640 x 480');
    expect(await page.evaluate('[seen.asked, seen.frames]')).toEqual([1, 1]);

    await register(ha, 'hall', { cameraResolution: '1280 x 720' });
    await expect.poll(() => still(page, ha, 'camera.hall')).toBe('1280 x 720');
    await liveTracks(page).toBe(1);

    await flip(page, 'Camera entity');
    await liveTracks(page).toBe(0);
    await stateOf(ha, 'camera.hall').toBeUndefined();
    await expect(page.locator('.browser-mod-camera')).toHaveCount(0);
  });

  test('streams to a picture card', async ({ page, ha }) => {
    await flip(page, 'Camera entity');
    const card = { type: 'picture-entity', entity: 'camera.hall', camera_view: 'live' };
    await stateOf(ha, 'camera.hall').toBe('idle');
    const urlPath = await ha.createDashboard({ views: [{ cards: [card] }] });
    await page.waitForFunction(`browser_mod.hass.panels['${urlPath}']`);
    await goTo(page, `/${urlPath}`);
    await expect(page.locator('ha-camera-stream img')).toHaveJSProperty('naturalWidth', 640);
    await expect.poll(() => page.evaluate('seen.frames')).toBeGreaterThan(2);
  });

  test('takes its camera back after another app has had it', async ({ page, ha }) => {
    await flip(page, 'Camera entity');
    await liveTracks(page).toBe(1);
    await page.evaluate(`seen.fault = 'NotReadableError'; seen.tracks[0].dispatchEvent(new Event('ended'))`);
    await says(page, 'Close any other app').toBeVisible();
    await stateOf(ha, 'camera.hall').toBe('unavailable');
    await page.evaluate('seen.fault = undefined');
    expect(await still(page, ha, 'camera.hall')).toBe('640 x 480');
  });

  test('starts by itself once a denied permission is given', async ({ page, ha }) => {
    await page.context().clearPermissions();
    await page.evaluate(`seen.fault = 'NotAllowedError'`);
    await flip(page, 'Camera entity');
    await says(page, 'was denied').toBeVisible();

    await page.evaluate('seen.fault = undefined');
    await page.context().grantPermissions(['camera']);
    await says(page, 'This device is the camera.').toBeVisible();
    expect(await still(page, ha, 'camera.hall')).toBe('640 x 480');
  });

  test('publishes to go2rtc from the capture that gives its stills', async ({ page, ha }) => {
    await receiver.start();
    await receiver.addStream('hall');
    await flip(page, 'Publish to go2rtc');
    await says(page, 'no address to publish to').toBeVisible();
    await register(ha, 'hall', { go2rtcBaseUrl: `${receiver.url}/` });
    await says(page, 'publishes to go2rtc').toBeVisible();
    await framesArrive();
    await flip(page, 'Camera entity');
    expect(await still(page, ha, 'camera.hall')).toBe('640 x 480');

    // The page loses its subscription, as at a restart. The panel goes away meanwhile.
    await goTo(page, '/profile/security');
    const [{ entry_id }] = await ha.ws<{ entry_id: string }[]>({ type: 'config_entries/get', domain: 'browser_mod' });
    await ha.callService('homeassistant.reload_config_entry', { entry_id });
    expect(await still(page, ha, 'camera.hall')).toBe('640 x 480');
    expect(await receiver.sessions()).toMatchObject([{ stream: 'hall', kinds: ['video'], deleted: false }]);
    expect(await page.evaluate('[seen.asked, browser_mod.go2rtcState]')).toEqual([1, 'connected']);

    await page.evaluate('browser_mod.go2rtcEnabled = false');
    await lastSession().toMatchObject({ deleted: true });
    await liveTracks(page).toBe(1);
    expect(await page.evaluate('browser_mod.go2rtcState')).toBe('stopped');
  });

  test('says that go2rtc is down or lacks the stream, and publishes once it is mended', async ({ page, ha }) => {
    await register(ha, 'hall', { go2rtcBaseUrl: receiver.url });
    await flip(page, 'Publish to go2rtc');
    await says(page, `${receiver.url} does not answer. Check that go2rtc is running`).toBeVisible();
    expect(await page.evaluate('browser_mod.go2rtcError.message')).toContain('does not answer');

    await receiver.start();
    await press(page, 'Try again');
    await says(page, 'has no stream called hall').toBeVisible();

    await receiver.addStream('hall');
    await framesArrive();
    await says(page, 'publishes to go2rtc').toBeVisible();
  });

  test('is switched on from afar in the list of all browsers', async ({ page, ha }) => {
    await press(page, 'All browsers and settings');
    await press(page, 'Camera of hall');
    await flip(page, 'Camera entity');
    await press(page, 'Save');
    expect(await still(page, ha, 'camera.hall')).toBe('640 x 480');
  });
});

test.describe('other pages', () => {
  test.afterEach(({ ha }) => forgetEverything(ha));

  test('a stand-in is not filmed until it offers and an administrator accepts', async ({ newPage, page, ha }) => {
    await setRecord(ha, 'porch', { camera: true });
    const standIn = await newPage({ ...withId('porch'), user: await ha.createUser('Guest'), permissions: ['camera'] });
    await openPanel(standIn);
    await says(standIn, 'No device is the camera yet').toBeVisible();
    await press(standIn, 'Use this device');
    await says(standIn, 'An administrator must accept this device').toBeVisible();

    await page.goto('/config/repairs');
    await page.getByRole('listitem').filter({ hasText: 'A device waits to be the camera of porch' }).click();
    await expect(page.getByText('A device on which the user Guest is logged in')).toBeVisible();
    expect(await standIn.evaluate('seen.asked')).toBe(0);
    await press(page, 'Submit');
    expect(await still(standIn, ha, 'camera.porch')).toBe('640 x 480');

    // Logging out empties local storage.
    await standIn.evaluate(`localStorage.removeItem('browser_mod-camera-secret')`);
    await standIn.reload();
    await says(standIn, 'This device is the camera.').toBeVisible();
  });

  test('a browser that denies the permission says so', async ({ ha }) => {
    await register(ha, 'attic');
    const browser = await launchChromium([FAKE_CAMERA, `${ANSWER}=deny`]);
    try {
      const page = await loggedInPage(browser, ha, withId('attic'));
      await openPanel(page);
      await flip(page, 'Camera entity');
      await says(page, /was denied\. Allow the camera for this site/).toBeVisible();
      expect(await page.evaluate('browser_mod.cameraError')).toBe(true);
      await stateOf(ha, 'camera.attic').toBe('unavailable');
    } finally {
      await browser.close();
    }
  });

  test('a page on plain HTTP says so', async ({ page, ha }) => {
    const origin = ha.url.replace('127.0.0.1', PLAIN_HOST);
    const tokens = JSON.stringify({ ...(await tokensFor(ha.url, ha.admin)), hassUrl: origin });
    await page.addInitScript((text) => localStorage.setItem('hassTokens', text), tokens);
    await page.addInitScript(`localStorage.setItem('browser_mod-browser-id', 'shed')`);
    await register(ha, 'shed');
    await openPanel(page, origin);
    await flip(page, 'Camera entity');
    await says(page, /plain HTTP.* Open Home Assistant at an https:\/\/ address/).toBeVisible();
    await stateOf(ha, 'camera.shed').toBe('unavailable');
  });

  test("Fully Kiosk gives the app's own stills, within the limit", async ({ newPage, ha }) => {
    const kiosk = await newPage(withId('wall'));
    await kiosk.addInitScript(`window.fully = {
      bind() {}, getScreenOn: () => true, getScreenBrightness: () => 255, getBatteryLevel: () => 64,
      isPlugged: () => true, getIp4Address: () => '', getCamshotJpgBase64: () => window.camshot ?? '',
    }`);
    const shootNoise = (width: number) =>
      kiosk.evaluate((side) => {
        const canvas = Object.assign(document.createElement('canvas'), { width: side, height: side });
        const noise = new ImageData(side, side);
        for (let index = 0; index < noise.data.length; index += 1) noise.data[index] = Math.random() * 256;
        canvas.getContext('2d')?.putImageData(noise, 0, 0);
        const [, camshot] = canvas.toDataURL('image/jpeg', 1).split(',');
        Object.assign(window, { camshot: camshot.replace(/.{76}/g, '$&\n') });
      }, width);
    await setRecord(ha, 'wall', { camera: true });
    await openPanel(kiosk);
    await says(kiosk, 'Enable Visual Motion Detection').toBeVisible();
    await stateOf(ha, 'camera.wall').toBe('unavailable');

    await shootNoise(100);
    expect(await still(kiosk, ha, 'camera.wall')).toBe('100 x 100');
    await shootNoise(1500);
    await expect.poll(() => still(kiosk, ha, 'camera.wall')).toBe('1050 x 1050');
    expect(await kiosk.evaluate('seen.asked')).toBe(0);
  });
});
