// npm run screenshots -- [parts of names]
// Each file in scenes/ exports a list of scenes as its default.
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import type { Browser } from 'playwright-core';
import { launchChromium, loggedInPage, openDashboard } from '../../test/harness/browser';
import type { HomeAssistantInstance } from '../../test/harness/ha/instance';
import { ROOT } from '../../test/harness/paths';
import { ensureHomeAssistant } from '../../test/harness/setup/python';
import { fail, progress } from '../../test/harness/shell';
import { build } from '../build';
import { startManualHome } from '../manual/home';
import { encode, photograph, watchLoading } from './photograph';
import type { Scene, Studio } from './scene';

const SCENES = join(import.meta.dirname, 'scenes');
const PICTURES = join(ROOT, 'docs', 'pictures');
/** Each picture as it was before it was made small, and the page of a scene that failed */
const ORIGINALS = join(ROOT, '.run', 'screenshots');

async function allScenes(): Promise<Scene[]> {
  const files: { default: Scene[] }[] = await Promise.all(
    readdirSync(SCENES).map((name) => import(join(SCENES, name))),
  );
  return files.flatMap((file) => file.default);
}

function save(path: string, content: Buffer): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

async function take({ name, pageOptions, lightAndDark, arrange }: Scene, browser: Browser, ha: HomeAssistantInstance) {
  const page = await loggedInPage(browser, ha, { deviceScaleFactor: 1.5, ...pageOptions });
  const isLoading = watchLoading(page);
  const open: Studio['open'] = async (dashboard, suffix = '') => {
    const config = Array.isArray(dashboard)
      ? { views: [{ title: 'Home', type: 'sections', sections: [{ type: 'grid', cards: dashboard }] }] }
      : dashboard;
    const path = await ha.createDashboard(config, { title: 'Home' });
    await openDashboard(page, path + suffix);
    return path;
  };
  try {
    const subject = await arrange({ ha, page, open });
    const pngs = [await photograph(page, subject, isLoading)];
    if (lightAndDark) {
      await page.emulateMedia({ colorScheme: 'dark' });
      await page.waitForFunction("document.querySelector('home-assistant').hass.themes.darkMode");
      pngs.push(await photograph(page, subject, isLoading));
    }
    const webp = await encode(page, pngs, 'image/webp');
    save(join(ORIGINALS, `${name}.png`), await encode(page, pngs, 'image/png'));
    save(join(PICTURES, `${name}.webp`), webp);
    progress(`${name}: ${Math.round(webp.length / 1000)} kB`);
  } catch (error) {
    const failure = join(ORIGINALS, `${name}-failed.png`);
    save(failure, await page.screenshot());
    console.error(`${name} failed; see ${relative(ROOT, failure)}\n${String(error)}`);
    process.exitCode = 1;
  } finally {
    await page.context().close();
    await ha.setThemes({});
  }
}

const wanted = process.argv.slice(2);
const known = await allScenes();
const scenes = known.filter(({ name }) => !wanted.length || wanted.some((part) => name.includes(part)));
if (!scenes.length) fail(`No picture has that in its name. These exist:\n${known.map(({ name }) => name).join('\n')}`);

ensureHomeAssistant();
process.env.BOBBIN_FAST_BUILD = '1';
await build();
const [ha, browser] = await Promise.all([startManualHome(), launchChromium()]);
for (const scene of scenes) await take(scene, browser, ha);
await browser.close();
await ha.stop();
