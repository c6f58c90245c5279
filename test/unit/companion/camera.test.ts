import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Retries } from '../../../src/companion/camera/retries';
import { readAddress, readResolution } from '../../../src/companion/camera/settings';

// There is no page here, so texts are in English.
vi.mock('../../../src/ha/core/hass', () => ({ currentHass: () => undefined }));

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal('location', { origin: 'https://home.invalid' });
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

function secondsUntilRetry(retries: Retries): number {
  const start = Date.now();
  retries.later(() => undefined);
  vi.runAllTimers();
  return (Date.now() - start) / 1000;
}

test('retries wait twice as long each time, up to a minute, also if each takes long to fail', () => {
  const retries = new Retries();
  const waits = Array.from({ length: 8 }, () => {
    vi.advanceTimersByTime(40_000);
    return secondsUntilRetry(retries);
  });
  expect(waits).toEqual([1, 2, 4, 8, 16, 32, 60, 60]);
});

test('after it has worked for a while, the first retry is quick again', () => {
  const retries = new Retries();
  secondsUntilRetry(retries);
  secondsUntilRetry(retries);
  vi.advanceTimersByTime(600_000);
  expect(secondsUntilRetry(retries)).toBe(1);
});

test.each([
  ['https://cams.invalid', 'https://cams.invalid/api/webrtc?dst=hall+%26+stairs'],
  [' https://cams.invalid:1985/sub// ', 'https://cams.invalid:1985/sub/api/webrtc?dst=hall+%26+stairs'],
  ['/go2rtc', 'https://home.invalid/go2rtc/api/webrtc?dst=hall+%26+stairs'],
  ['https://cams.invalid/api/webrtc?dst=x&key=1', 'https://cams.invalid/api/webrtc?dst=hall+%26+stairs&key=1'],
])('the address %s publishes to %s', (setting, endpoint) => {
  expect(readAddress(setting, 'hall & stairs')).toEqual({ endpoint });
});

test.each(['cams.invalid:1984', 'rtsp://cams.invalid', 'https://', 'https://me:secret@cams.invalid'])(
  'the address %s is refused',
  (setting) => {
    expect(readAddress(setting, 'hall')).toEqual({
      fault: expect.objectContaining({ what: 'The go2rtc address cannot be used.' }),
    });
  },
);

test.each(['1280 x 720', '1280X720', '1280×720 px'])('the resolution %s is asked for as an ideal', (setting) => {
  expect(readResolution(setting)).toEqual({ width: { ideal: 1280 }, height: { ideal: 720 } });
});

test('no resolution leaves the choice to the camera, and is told apart from one that cannot be read', () => {
  expect([undefined, ' ', 'HD'].map(readResolution)).toEqual([{}, {}, undefined]);
});
