// npm run bench:broadcast
// The integration with 1,000 registered browsers: the time of a broadcast, and whether clearing them out blocks anything.
import type { Connection } from 'home-assistant-js-websocket';
import { launchChromium, loggedInPage } from '../../test/harness/browser';
import { startHomeAssistant } from '../../test/harness/ha/instance';
import { median } from '../../test/harness/median';
import { INTEGRATION } from '../../test/harness/paths';

const REGISTERED = 1000;
const CONNECTED = [25, 50, 100, 200];
const ROUNDS = 41;

const ha = await startHomeAssistant({ resources: [], integrations: [INTEGRATION] });
const user = await ha.createUser('Panels');
const connectAs = (connection: Connection, number: number, onEvent: (event: { command?: string }) => void) =>
  connection.subscribeMessage(onEvent, { type: 'browser_mod/connect', browserID: `panel_${number}` });

/** Runs the work while asking the server for a sign of life, again and again. */
async function whilePinging(name: string, work: () => Promise<unknown>): Promise<void> {
  const watcher = await ha.connectAs(user);
  const pings: number[] = [];
  const start = performance.now();
  let done = false;
  const working = work().finally(() => {
    done = true;
  });
  while (!done) {
    const sent = performance.now();
    await watcher.ping();
    pings.push(performance.now() - sent);
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
  await working;
  watcher.close();
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  console.log(
    `${name}: ${seconds} s; a ping took ${median(pings).toFixed(0)} ms (median), ${Math.max(...pings).toFixed(0)} ms at worst`,
  );
}

await ha.ws({ type: 'browser_mod/settings', key: 'autoRegister', value: true });
await whilePinging(`Auto-register ${REGISTERED}`, async () => {
  const visitor = await ha.connectAs(user);
  for (let number = 0; number < REGISTERED; number++) await (await connectAs(visitor, number, () => undefined))();
  visitor.close();
});
await ha.ws({ type: 'browser_mod/settings', key: 'autoRegister', value: false });

const sockets: Connection[] = [];
let onCommand = () => {};
console.log('Connected  Broadcast  Per browser');
for (const count of CONNECTED) {
  while (sockets.length < count) {
    const socket = await ha.connectAs(user);
    sockets.push(socket);
    await connectAs(socket, sockets.length, ({ command }) => {
      if (command) onCommand();
    });
  }
  const times: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    let missing = count;
    const arrived = new Promise<void>((resolve) => {
      onCommand = () => {
        missing--;
        if (missing === 0) resolve();
      };
    });
    const start = performance.now();
    await Promise.all([ha.callService('browser_mod.console', { message: 'Hello' }), arrived]);
    times.push(performance.now() - start);
  }
  const time = median(times);
  console.log(
    `${String(count).padStart(9)}  ${time.toFixed(1).padStart(6)} ms  ${((time / count) * 1000).toFixed(0).padStart(8)} µs`,
  );
}
sockets.forEach((socket) => socket.close());

const browser = await launchChromium();
const page = await loggedInPage(browser, ha);
await page.goto('/browser-mod-config');
await page.getByText(`Browsers (${REGISTERED})`).waitFor({ timeout: 120_000 });
await page.evaluate(`window.longest = 0; window.drops = 0;
  browser_mod.connection.addEventListener('disconnected', () => drops++);
  new PerformanceObserver((list) => list.getEntries().forEach(({ duration }) => (longest = Math.max(longest, duration)))).observe({ type: 'longtask' })`);
await whilePinging('Deregister all but one, with the panel open', async () => {
  await ha.callService('browser_mod.deregister_browser', { browser_id_exclude: 'panel_1' });
  await page.getByText('Browsers (1)').waitFor({ timeout: 120_000 });
});
console.log(
  `The panel's longest task: ${await page.evaluate('Math.round(longest)')} ms; dropped connections: ${await page.evaluate('drops')}`,
);
await browser.close();
await ha.stop();
