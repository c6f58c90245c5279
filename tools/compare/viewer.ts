import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { buildSync } from 'esbuild';
import type { Browser, Page, Request } from 'playwright-core';
import { loggedInPage, openDashboard } from '../../test/harness/browser';
import { guardAgainstMissedTheme } from '../../test/harness/ha/missed-theme';
import type { HomeAssistantInstance } from '../../test/harness/ha/instance';
import type { PageRole } from './scene';

/** The plugins of one page. */
export interface Side {
  modules: string[];
  /** Whether it gets the script that the UIX integration adds to every page. */
  uix?: boolean;
  /** Bobbin leaves styles alone, for the other page has nothing that applies them. */
  withoutStyles?: boolean;
}

/** The one resource of the dashboard that each page gets its own answer to. */
export const PLUGINS_RESOURCE = join(import.meta.dirname, 'plugins.js');
const PATIENCE_MS = 5000;

/** A file of page/, with all that it imports, as one script. */
function scriptOf(name: string): string {
  const entryPoints = [join(import.meta.dirname, 'page', name)];
  return buildSync({ entryPoints, bundle: true, write: false, format: 'iife' }).outputFiles[0].text;
}

async function servePlugins(page: Page, origin: string, { modules, uix }: Side): Promise<void> {
  const contentType = 'text/javascript';
  // Both must see the same, and a comparison should tell no other site what is on the dashboard.
  await page.context().route(
    (url) => url.origin !== origin,
    (route) => route.abort(),
  );
  const imports = modules.map((_, index) => `import '/compared/${index}.js';`);
  const body = [...imports, scriptOf('odd-cards.ts'), 'window.pluginsLoaded = true;'].join('\n');
  await page.route(`${origin}/local/plugins.js`, (route) => route.fulfill({ body, contentType }));
  for (const [index, path] of modules.entries())
    await page.route(`${origin}/compared/${index}.js`, (route) => route.fulfill({ path, contentType }));
  if (!uix) await page.route(`${origin}/uix/uix.js*`, (route) => route.fulfill({ body: '', contentType }));
}

/** A page cannot see which of its modules and pictures are still on their way. */
async function tellOfLoadingFiles(page: Page): Promise<void> {
  const loading = new Set<Request>();
  let asked = false;
  page.on('request', (request) => {
    loading.add(request);
    asked ||= request.resourceType() !== 'image';
  });
  page.on('requestfinished', (request) => loading.delete(request));
  page.on('requestfailed', (request) => loading.delete(request));
  await page.exposeFunction('filesLoaded', async () => {
    const deadline = Date.now() + PATIENCE_MS;
    const waited = asked || loading.size > 0;
    asked = false;
    while (loading.size && Date.now() < deadline) await sleep(5);
    // What is left is a stream, which has no end.
    loading.clear();
    return waited;
  });
}

/** A page that shows the dashboard with one side's plugins, its clock stopped. */
export async function openViewer(
  browser: Browser,
  ha: HomeAssistantInstance,
  urlPath: string,
  side: Side,
  role: PageRole,
): Promise<Page> {
  const page = await loggedInPage(browser, ha, { reducedMotion: 'reduce', viewport: { width: 1000, height: 800 } });
  await guardAgainstMissedTheme(page);
  await servePlugins(page, ha.url, side);
  await tellOfLoadingFiles(page);
  await page.addInitScript(scriptOf('index.ts'));
  if (side.withoutStyles) await page.addInitScript('window.cardMod_patch_state = {}');
  await openDashboard(page, `${urlPath}/stage`);
  await page.locator('compare-stage').waitFor({ state: 'attached' });
  await page.waitForFunction('window.pluginsLoaded');
  await page.evaluate((given) => window.probe.start(given), role);
  // Animations stand still too, until the page ends them.
  const session = await page.context().newCDPSession(page);
  await session.send('Animation.setPlaybackRate', { playbackRate: 0 });
  return page;
}
