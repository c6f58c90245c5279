import { chromium, type Browser, type BrowserContextOptions, type Page } from 'playwright-core';
import { recordCoverage } from './coverage';
import { tokensFor, type Account } from './ha/accounts';
import type { HomeAssistantInstance } from './ha/instance';
import { CHROMIUM_ARGS, ensureChromium } from './setup/browsers';

export interface PageOptions extends BrowserContextOptions {
  /** The administrator by default. */
  user?: Account;
  /** What local storage holds before the first load. */
  localStorage?: Record<string, string>;
  /** False leaves the page out of `npm test`'s coverage, for which V8 keeps more in memory. */
  coverage?: boolean;
}

export const PHONE: PageOptions = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

export const launchChromium = (args: string[] = []): Promise<Browser> =>
  chromium.launch({ executablePath: ensureChromium(), args: [...CHROMIUM_ARGS, ...args] });

/** A page in a browser profile of its own, logged in, that has loaded nothing yet. Relative addresses work. */
export async function loggedInPage(
  browser: Browser,
  ha: HomeAssistantInstance,
  { user = ha.admin, localStorage, coverage = true, ...options }: PageOptions = {},
): Promise<Page> {
  const stored = { hassTokens: JSON.stringify(await tokensFor(ha.url, user)), ...localStorage };
  const context = await browser.newContext({
    baseURL: ha.url,
    viewport: { width: 1280, height: 900 },
    locale: 'en-US',
    timezoneId: 'Europe/Amsterdam',
    // Home Assistant's worker fetches the whole frontend into every new profile, and may reload the page.
    serviceWorkers: 'block',
    storageState: {
      cookies: [],
      origins: [{ origin: ha.url, localStorage: Object.entries(stored).map(([name, value]) => ({ name, value })) }],
    },
    ...options,
  });
  // tsx wraps named functions in this, also those that are sent to the page.
  await context.addInitScript('globalThis.__name ??= (fn) => fn');
  const page = await context.newPage();
  if (coverage && process.env.BOBBIN_COVERAGE) await recordCoverage(page);
  return page;
}

/** Opens a dashboard, and waits until its view is there, the launch screen is gone and states have their translations. */
export async function openDashboard(page: Page, path: string): Promise<void> {
  await page.goto(path.startsWith('/') ? path : `/${path}`, { waitUntil: 'commit' });
  await page.locator('hui-view > *').first().waitFor({ state: 'attached' });
  await page.waitForFunction(`!document.getElementById('ha-launch-screen') &&
    document.querySelector('home-assistant').hass.formatEntityState({ entity_id: 'light.any', state: 'on', attributes: {} }) !== 'on'`);
}

/** Navigates inside the app, as a link does. */
export async function navigate(page: Page, path: string): Promise<void> {
  await page.evaluate(async (to) => {
    // In a task of the page's own, so that the benchmark counts the work that follows.
    await new Promise((resolve) => setTimeout(resolve));
    history.pushState(null, '', to);
    window.dispatchEvent(new CustomEvent('location-changed', { detail: { replace: false } }));
  }, path);
}
