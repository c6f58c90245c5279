import { asNumber, isMap } from '../input/values';
import { api, on } from './api';
import { fully } from './fully';
import { parseJson, store, stored } from './storage';
import { sendUpdate } from './updates';
import { wakeOnInput } from './waking';

const STATE_KEY = 'browser_mod-screen_state';

const state = { screen_on: true, screen_brightness: 255 };
const shade = Object.assign(document.createElement('div'), { className: 'browser-mod-blackout' });
let screensaver = false;

function publish(): void {
  if (fully)
    Object.assign(state, {
      screen_on: !screensaver && fully.getScreenOn(),
      screen_brightness: fully.getScreenBrightness(),
    });
  sendUpdate(state);
  if (api.settings.saveScreenState) store(STATE_KEY, JSON.stringify(state));
}

function drawShade(): void {
  const darkness = state.screen_on ? 1 - state.screen_brightness / 255 : 1;
  shade.toggleAttribute('dark', !state.screen_on);
  shade.style.cssText = `position:fixed;inset:0;z-index:10000;background:rgba(0,0,0,${darkness});pointer-events:${state.screen_on ? 'none' : 'auto'}`;
  if (!darkness) shade.remove();
  else if (!shade.isConnected) document.body.append(shade);
}

function setScreen(lit: boolean, brightness?: number): void {
  state.screen_on = lit;
  if (brightness) state.screen_brightness = brightness;
  if (!fully) drawShade();
  else if (!lit) fully.turnScreenOff();
  else {
    fully.turnScreenOn();
    fully.stopScreensaver();
    if (brightness) fully.setScreenBrightness(brightness);
  }
  publish();
}

export function startScreen(): void {
  on('command-screen_on', ({ brightness }) => setScreen(true, asNumber(brightness)));
  on('command-screen_off', () => setScreen(false));
  // Fully Kiosk darkens the real screen, so input that reaches the page was seen.
  if (fully) on('browser-mod-activity', () => state.screen_on || setScreen(true));
  else
    wakeOnInput(
      () => !state.screen_on,
      () => setScreen(true),
    );
  on('fully-update', ({ event }) => {
    if (String(event).startsWith('onScreensaver')) screensaver = event === 'onScreensaverStart';
    publish();
  });
  const stop = on('browser-mod-entities-update', () => {
    if (!api.screenEnabled) return;
    stop();
    const saved = api.settings.saveScreenState && parseJson(stored(STATE_KEY));
    if (isMap(saved)) setScreen(saved.screen_on !== false, asNumber(saved.screen_brightness));
    else publish();
  });
}
