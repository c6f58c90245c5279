// npm start, and with --watch, npm run watch.
import { randomUUID } from 'node:crypto';
import { watch } from 'node:fs';
import { join, relative } from 'node:path';
import { buildInMemory } from './build';
import { startDemo, DEMO_PATH } from './demo-home';
import { tokensFor } from '../test/harness/ha/accounts';
import type { HomeAssistantInstance } from '../test/harness/ha/instance';
import { isAlive } from '../test/harness/ha/server';
import { INTEGRATION, ROOT } from '../test/harness/paths';
import { ensureHomeAssistant, HA_VERSION } from '../test/harness/setup/python';
import { fail, progress } from '../test/harness/shell';
import { until } from '../test/harness/wait';

/** A page that logs its visitor in. Its name is the secret, so only who sees the link gets in. */
async function entranceLink(ha: HomeAssistantInstance): Promise<string> {
  const name = `demo-${randomUUID()}.html`;
  const tokens = JSON.stringify(JSON.stringify(await tokensFor(ha.url, ha.admin)));
  ha.writeFile(
    `www/${name}`,
    `<!doctype html><script>localStorage.hassTokens = ${tokens}; location.replace('/${DEMO_PATH}')</script>`,
  );
  return `${ha.url}/local/${name}`;
}

/** Serves the source as it is now, and leaves the committed build alone. */
async function serveSource(ha: HomeAssistantInstance): Promise<void> {
  for (const [path, { code }] of await buildInMemory()) {
    if (path.startsWith(INTEGRATION)) ha.writeFile(relative(ROOT, path), code);
  }
  // The browser would go on using its stored copy.
  const code = `Promise.all(performance.getEntriesByType('resource').filter(({ name }) => /browser_mod.*\\.js/.test(name))
    .map(({ name }) => fetch(name, { cache: 'reload' }))).then(() => service('refresh'))`;
  await ha.callService('browser_mod.javascript', { code });
}

/** One build runs at a time, and all the changes made meanwhile share the next. */
function rebuildOnChange(ha: HomeAssistantInstance): void {
  process.env.BOBBIN_FAST_BUILD = '1';
  let queue = Promise.resolve();
  let waiting = false;
  const rebuild = () => {
    if (waiting) return;
    waiting = true;
    queue = queue.then(async () => {
      waiting = false;
      try {
        await serveSource(ha);
        progress('Built; open pages reload');
      } catch (error) {
        console.error(String(error));
      }
    });
  };
  watch(join(ROOT, 'src'), { recursive: true }, rebuild);
  rebuild();
}

ensureHomeAssistant();
progress(`Starting Home Assistant ${HA_VERSION}`);
const ha = await startDemo({ port: Number(process.env.PORT ?? 8123) });
console.log(
  `\nThe demo is ready. Open this link; it logs you in:\n\n    ${await entranceLink(ha)}\n\nCtrl-C stops it, and forgets your changes.`,
);
if (process.argv.includes('--watch')) rebuildOnChange(ha);

await until('Ctrl-C', () => !isAlive(ha.handle.pid), Infinity);
fail(`Home Assistant has stopped. The end of its log:\n${ha.log().slice(-2000)}`);
