// This browser's screen as a light. Fully Kiosk sets the real one, and any other browser draws a shade over the page.
import { parseJson } from '../input/json';
import { asNumber, isMap } from '../input/values';
import { api, on, onceWhen } from './api';
import { fully } from './fully';
import { store, stored } from './storage';
import { sendUpdate } from './updates';
import { wakeOnInput } from './waking';

const STATE_KEY = 'browser_mod-screen_state';
const BRIGHTEST = 255;

const state = { screen_on: true, screen_brightness: BRIGHTEST };
const shade = document.createElement('div');
shade.className = 'browser-mod-blackout';
let screensaver = false;

function publish(): void {
  if (fully) {
    state.screen_on = !screensaver && fully.getScreenOn();
    state.screen_brightness = fully.getScreenBrightness();
  }
  sendUpdate(state);
  if (api.settings.saveScreenState) store(STATE_KEY, JSON.stringify(state));
}

function drawShade(): void {
  const darkness = state.screen_on ? 1 - state.screen_brightness / BRIGHTEST : 1;
  shade.toggleAttribute('dark', !state.screen_on);
  Object.assign(shade.style, {
    position: 'fixed',
    inset: '0',
    zIndex: '10000',
    background: `rgba(0,0,0,${darkness})`,
    pointerEvents: state.screen_on ? 'none' : 'auto',
  });
  if (darkness === 0) shade.remove();
  else if (!shade.isConnected) document.body.append(shade);
}

function setScreen(lit: boolean, brightness?: number): void {
  state.screen_on = lit;
  if (brightness) state.screen_brightness = brightness;
  if (!fully) {
    drawShade();
  } else if (lit) {
    fully.turnScreenOn();
    fully.stopScreensaver();
    if (brightness) fully.setScreenBrightness(brightness);
  } else {
    fully.turnScreenOff();
  }
  publish();
}

function wakeWhenUsed(): void {
  const isDark = () => !state.screen_on;
  const wake = () => setScreen(true);
  if (!fully) {
    wakeOnInput(isDark, wake);
    return;
  }
  // Fully Kiosk darkens the real screen, so input that reaches the page was seen.
  on('browser-mod-activity', () => {
    if (isDark()) wake();
  });
}

function restoreScreen(): void {
  const saved = api.settings.saveScreenState ? parseJson(stored(STATE_KEY)) : undefined;
  if (isMap(saved)) setScreen(saved.screen_on !== false, asNumber(saved.screen_brightness));
  else publish();
}

export function startScreen(): void {
  on('command-screen_on', ({ brightness }) => setScreen(true, asNumber(brightness)));
  on('command-screen_off', () => setScreen(false));
  wakeWhenUsed();
  on('fully-update', ({ event }) => {
    if (event === 'onScreensaverStart') screensaver = true;
    if (event === 'onScreensaverStop') screensaver = false;
    publish();
  });
  onceWhen('browser-mod-entities-update', () => api.screenEnabled, restoreScreen);
}
