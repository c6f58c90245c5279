import { existsSync } from 'node:fs';
import { chromium } from 'playwright-core';
import { fail, findOnPath, npmTool, progress, succeeds, tryApt } from '../shell';

const existing = (...paths: string[]) => paths.find((path) => existsSync(path));

const findChromium = () =>
  process.env.CHROMIUM_PATH ??
  // The headless shell is the same engine without the windows, whose drawing takes a good part of a test's time.
  findOnPath('chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome') ??
  existing('/Applications/Google Chrome.app/Contents/MacOS/Google Chrome', chromium.executablePath());

export function ensureChromium(): string {
  if (!findChromium() && !tryApt('chromium-headless-shell')) {
    progress('Downloading Chromium');
    succeeds(npmTool('playwright'), ['install', 'chromium', '--no-shell']);
  }
  return findChromium() ?? fail('Chromium is needed. Install it (sudo apt install chromium), or set CHROMIUM_PATH.');
}

/** Keeps Chromium from calling home, which a closed network answers with errors. */
export const CHROMIUM_ARGS = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

const findFirefox = () =>
  process.env.FIREFOX_PATH ??
  findOnPath('firefox-esr', 'firefox') ??
  existing('/Applications/Firefox.app/Contents/MacOS/firefox');

/** Undefined where Firefox is missing and installing it would need a password. */
export function tryFirefox(): string | undefined {
  if (!findFirefox()) tryApt('firefox-esr');
  return findFirefox();
}
