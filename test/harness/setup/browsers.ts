import { existsSync, readFileSync } from 'node:fs';
import { chromium } from 'playwright-core';
import { fail, findOnPath, npmTool, progress, succeeds } from '../shell';
import { ensureSystemPackages, type SystemPackage } from './system';

const existing = (...paths: string[]) => paths.find((path) => existsSync(path));

const findChromium = () =>
  process.env.CHROMIUM_PATH ??
  // The headless shell is the same engine without the windows, whose drawing takes a good part of a test's time.
  findOnPath('chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome') ??
  existing('/Applications/Google Chrome.app/Contents/MacOS/Google Chrome', chromium.executablePath());

const isDebian = () => existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));

export const CHROMIUM: SystemPackage = {
  name: 'Chromium',
  // Only Debian has a package of the headless shell. Elsewhere Playwright downloads a browser, which needs no root.
  isPresent: () => Boolean(findChromium()) || !isDebian(),
  apt: ['chromium-headless-shell'],
  elsewhere: 'install it, or set CHROMIUM_PATH',
};

export function ensureChromium(): string {
  ensureSystemPackages(CHROMIUM);
  if (!findChromium()) {
    progress('Downloading Chromium');
    succeeds(npmTool('playwright'), ['install', 'chromium', '--no-shell']);
  }
  return findChromium() ?? fail('Chromium could not be downloaded. Install it or Chrome, or set CHROMIUM_PATH.');
}

/** Keeps Chromium from calling home, which a closed network answers with errors. */
export const CHROMIUM_ARGS = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

export const findFirefox = () =>
  process.env.FIREFOX_PATH ??
  findOnPath('firefox-esr', 'firefox') ??
  existing('/Applications/Firefox.app/Contents/MacOS/firefox');

export const FIREFOX: SystemPackage = {
  name: 'Firefox',
  isPresent: () => Boolean(findFirefox()),
  apt: [isDebian() ? 'firefox-esr' : 'firefox'],
  elsewhere: 'sudo dnf install firefox on Fedora, brew install --cask firefox on macOS, or set FIREFOX_PATH',
};

/** Safari's engine as GTK has it, which exists only for Linux. It cannot run without a screen, so Xvfb gives it one. */
export const WEBKIT: SystemPackage = {
  name: 'WebKit',
  isPresent: () => process.platform !== 'linux' || Boolean(findOnPath('WebKitWebDriver') && findOnPath('Xvfb')),
  apt: ['webkit2gtk-driver', 'xvfb'],
  skipsRecommended: true,
  elsewhere: 'sudo dnf install /usr/bin/WebKitWebDriver /usr/bin/Xvfb on Fedora',
};
