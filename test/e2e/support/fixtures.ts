import { test as base, expect, type Page } from '@playwright/test';
import { loggedInPage, openDashboard, type PageOptions } from '../../harness/browser';
import type { HomeAssistantInstance } from '../../harness/ha/instance';
import { OWN_SCRIPT } from '../../harness/paths';
import { remember, serverFor, type SetupName } from './servers';

export { navigate, openDashboard, PHONE } from '../../harness/browser';
export { expect };

export interface OpenOptions {
  /** Theme variables. They become the default theme `test`, with its `uix-theme` set. */
  theme?: Record<string, unknown>;
  /** More themes, by name. */
  themes?: Record<string, unknown>;
  /** The test's own page by default. */
  page?: Page;
  /** What follows the dashboard's address, such as `/1` or `?edit=1`. */
  suffix?: string;
}

interface TestFixtures {
  /** Options for `page`, as in `test.use({ pageOptions: PHONE })`. */
  pageOptions: PageOptions;
  /** Another logged-in page, as another browser would be. */
  newPage: (options?: PageOptions) => Promise<Page>;
  /** Saves a dashboard (or one view of these cards), opens it, and gives its address. */
  open: (dashboard: object | object[], options?: OpenOptions) => Promise<string>;
  /** What Bobbin has reported in the console of any page. */
  warnings: string[];
  /** Uncaught errors from Bobbin. The test fails if any is left at its end. */
  uncaught: Error[];
}

interface WorkerFixtures {
  /** `module` loads the bundle as a resource; `integration` has the integration serve it. */
  setup: SetupName;
  /** Shared by the tests of one worker: each test sets the states that it relies on. */
  ha: HomeAssistantInstance;
}

export const test = base.extend<TestFixtures, WorkerFixtures>({
  setup: ['module', { scope: 'worker', option: true }],

  ha: [
    async ({ setup }, use, { parallelIndex }) => {
      const ha = await serverFor(setup, parallelIndex);
      await use(ha);
      remember(ha, setup, parallelIndex);
      ha.connection.close();
    },
    { scope: 'worker', timeout: 300_000 },
  ],

  pageOptions: [{}, { option: true }],

  warnings: ({}, use) => use([]),

  uncaught: async ({}, use) => {
    const errors: Error[] = [];
    await use(errors);
    expect(errors, 'uncaught errors from Bobbin').toEqual([]);
  },

  newPage: async ({ browser, ha, warnings, uncaught }, use, testInfo) => {
    const pages: Page[] = [];
    await use(async (options) => {
      const page = await loggedInPage(browser, ha, options);
      page.on('console', (message) => {
        if (message.text().startsWith('Bobbin: ')) warnings.push(message.text());
      });
      page.on('pageerror', (error) => {
        if (OWN_SCRIPT.test(error.stack ?? '')) uncaught.push(error);
      });
      pages.push(page);
      return page;
    });
    if (testInfo.status !== testInfo.expectedStatus) {
      console.log(warnings.join('\n'));
      await pages[0]?.screenshot({ path: testInfo.outputPath('failure.png'), timeout: 10_000 }).catch(() => undefined);
    }
    await Promise.all(pages.map((page) => page.context().close()));
  },

  page: async ({ newPage, pageOptions }, use) => use(await newPage(pageOptions)),

  open: async ({ ha, page: ownPage }, use) => {
    let themed = false;
    await use(async (dashboard, { theme, themes, page = ownPage, suffix = '' } = {}) => {
      if (theme || themes) {
        themed = true;
        await ha.setThemes({ ...themes, ...(theme && { test: { 'uix-theme': 'test', ...theme } }) }, theme && 'test');
      }
      const urlPath = await ha.createDashboard(
        Array.isArray(dashboard) ? { views: [{ cards: dashboard }] } : dashboard,
      );
      await openDashboard(page, urlPath + suffix);
      return urlPath;
    });
    if (themed) await ha.setThemes({});
    // Home Assistant keeps a theme chosen in the browser for that user, and so for the next test.
    await ha.ws({ type: 'frontend/set_user_data', key: 'theme', value: null });
  },
});
