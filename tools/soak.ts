// npm run soak [-- rounds]
import { launchChromium, loggedInPage } from '../test/harness/browser';
import { build } from './build';
import { endure, leaksIn } from '../test/harness/endurance';
import { startHomeAssistant } from '../test/harness/ha/instance';
import { fail, progress } from '../test/harness/shell';

/** The browser's compiled code and caches grow a little for a long time. */
const MOST_HEAP_GROWTH = 1.05;

const rounds = Number(process.argv[2] ?? 1000);
if (!Number.isInteger(rounds) || rounds < 20) fail('Give the number of rounds, 20 or more: npm run soak -- 200');

progress(`Building, and playing ${rounds} rounds`);
await build();
const [ha, browser] = await Promise.all([startHomeAssistant(), launchChromium()]);
const every = 2 * Math.floor(rounds / 20);
const samples = await endure(
  await loggedInPage(browser, ha),
  ha,
  rounds,
  (round) => round % every === 0,
  (sample) => console.log(JSON.stringify(sample)),
);
await Promise.all([browser.close(), ha.stop()]);

const leaks = leaksIn(samples);
const [middle, last] = [samples[samples.length >> 1].heap, samples[samples.length - 1].heap];
if (last > middle * MOST_HEAP_GROWTH)
  leaks.push(`heap: ${middle.toFixed(1)} MB halfway, ${last.toFixed(1)} MB at the end`);
if (leaks.length) fail(`These grew:\n${leaks.join('\n')}`);
progress('Nodes, listeners, subscriptions, timers and heap stayed flat');
