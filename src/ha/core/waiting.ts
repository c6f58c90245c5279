import { currentHass, watchHass } from './hass';
import type { HomeAssistant } from './types';

/** Waits for something that Home Assistant may never finish, such as an animation in a hidden tab. */
export function atMost(milliseconds: number, promise: Promise<unknown>): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, milliseconds);
    const done = () => {
      clearTimeout(timer);
      resolve();
    };
    promise.then(done, done);
  });
}

/** Calls back once, as soon as `hass` passes the test, which may be before this returns. */
export function onceHass(test: (hass: HomeAssistant) => unknown, callback: (hass: HomeAssistant) => void): void {
  const check = (hass: HomeAssistant | undefined) => {
    if (!hass || !test(hass)) return;
    stop();
    callback(hass);
  };
  const stop = watchHass(check);
  check(currentHass());
}
