// A new page in Home Assistant takes two seconds, so small tests of one dashboard share theirs.
import type { Browser, Page } from '@playwright/test';
import { loggedInPage, navigate, openDashboard, type PageOptions } from '../../harness/browser';
import type { HomeAssistantInstance } from '../../harness/ha/instance';
import { OWN_SCRIPT } from '../../harness/paths';
import { expect, test, type OpenOptions } from './fixtures';

/** The fixtures of the same names, but what they make lasts until the block's last test has ended. */
export interface Stage {
  ha: HomeAssistantInstance;
  page: Page;
  newPage: (options?: PageOptions) => Promise<Page>;
  open: (dashboard: object | object[], options?: OpenOptions) => Promise<string>;
}

export interface Sharing {
  pageOptions?: PageOptions | ((ha: HomeAssistantInstance) => Promise<PageOptions>);
  /** Otherwise a test fails if it leaves a warning of Bobbin's that it has not taken with `takeWarnings`. */
  mayWarn?: boolean;
}

class SharedPages {
  readonly pages: Page[] = [];
  /** The lists of the test that is running. */
  heard = { warnings: new Array<string>(), uncaught: new Array<Error>() };
  private themed = false;

  constructor(
    private readonly browser: Browser,
    private readonly ha: HomeAssistantInstance,
  ) {}

  readonly newPage: Stage['newPage'] = async (options) => {
    const page = await loggedInPage(this.browser, this.ha, options);
    page.on('console', (message) => {
      if (message.text().startsWith('Bobbin: ')) this.heard.warnings.push(message.text());
    });
    page.on('pageerror', (error) => {
      if (OWN_SCRIPT.test(error.stack ?? '')) this.heard.uncaught.push(error);
    });
    this.pages.push(page);
    return page;
  };

  readonly open: Stage['open'] = async (dashboard, { theme, themes, page = this.pages[0], suffix = '' } = {}) => {
    if (theme || themes) {
      this.themed = true;
      const all = theme ? { ...themes, test: { 'uix-theme': 'test', ...theme } } : { ...themes };
      await this.ha.setThemes(all, theme && 'test');
    }
    const config = Array.isArray(dashboard) ? { views: [{ cards: dashboard }] } : dashboard;
    const urlPath = await this.ha.createDashboard(config);
    await openDashboard(page, urlPath + suffix);
    return urlPath;
  };

  async close(): Promise<void> {
    await Promise.all(this.pages.map((page) => page.context().close()));
    if (this.themed) await this.ha.setThemes({});
    // Home Assistant keeps a theme chosen in the browser for that user, and so for the next test.
    await this.ha.ws({ type: 'frontend/set_user_data', key: 'theme', value: null });
  }
}

/**
 * Gives the tests of this file or `describe` block one `page`, which `setUp` prepares for the first of them that runs.
 * After a failure Playwright starts a new worker, and so the next test gets a new page.
 *
 * Each test must pass alone. It sets what it relies on, and puts back what later tests rely on. Tests of the page as
 * it loaded come first, and one whose change cannot be put back comes last.
 */
export function sharePage(setUp: (stage: Stage) => Promise<unknown>, { pageOptions, mayWarn }: Sharing = {}): void {
  let shared: SharedPages | undefined;

  test.use({
    page: async ({ browser, ha, warnings, uncaught }, use, testInfo) => {
      shared ??= new SharedPages(browser, ha);
      shared.heard = { warnings, uncaught };
      const { pages, newPage, open } = shared;
      if (!pages.length) {
        const page = await newPage(typeof pageOptions === 'function' ? await pageOptions(ha) : pageOptions);
        await setUp({ ha, page, newPage, open });
      }
      await use(pages[0]);
      if (testInfo.status !== testInfo.expectedStatus) {
        console.log(warnings.join('\n'));
        await pages[0].screenshot({ path: testInfo.outputPath('failure.png'), timeout: 10_000 }).catch(() => undefined);
      } else if (!mayWarn) {
        expect(warnings, "Bobbin's warnings").toEqual([]);
      }
    },
  });

  // Asking for the page sets it up, also for a test or a hook that only uses what `setUp` has made.
  test.beforeEach(({ page }) => expect(page.isClosed(), 'the shared page is closed').toBe(false));

  test.afterAll(async () => {
    await shared?.close();
    shared = undefined;
  });
}

/** Waits for exactly these warnings, and takes them off the list. */
export async function takeWarnings(warnings: string[], ...wanted: RegExp[]): Promise<void> {
  await expect.poll(() => warnings).toEqual(wanted.map((pattern) => expect.stringMatching(pattern)));
  warnings.length = 0;
}

/** Navigates inside the app, unless the page is there already. */
export async function goTo(page: Page, path: string): Promise<void> {
  if (!page.url().endsWith(path)) await navigate(page, path);
}
