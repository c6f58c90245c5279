// npm run soak [-- rounds]
import { launchChromium, loggedInPage } from '../test/harness/browser';
import { endure } from '../test/harness/endurance';
import { startHomeAssistant } from '../test/harness/ha/instance';
import { fail, progress } from '../test/harness/shell';
import { build } from './build';

/** The browser's compiled code and caches grow a little for a long time. */
const MOST_HEAP_GROWTH = 1.05;
const SAMPLES = 20;

const rounds = Number(process.argv[2] ?? 1000);
if (!Number.isInteger(rounds) || rounds < SAMPLES)
  fail(`Give the number of rounds, ${SAMPLES} or more: npm run soak -- 200`);

progress(`Building, and playing ${rounds} rounds`);
await build();
const [ha, browser] = await Promise.all([startHomeAssistant(), launchChromium()]);
const heaps: number[] = [];
const leaks = await endure(await loggedInPage(browser, ha), ha, {
  rounds,
  sampleEvery: Math.floor(rounds / SAMPLES),
  onSample(sample) {
    console.log(JSON.stringify(sample));
    if (sample.round <= rounds) heaps.push(sample.heap);
  },
});
await Promise.all([browser.close(), ha.stop()]);

const faults = leaks.map(({ count, kind, values }) => `${count} (${kind}): ${values.join(', ')}`);
const halfway = heaps[Math.floor(heaps.length / 2)];
const atEnd = heaps[heaps.length - 1];
if (atEnd > halfway * MOST_HEAP_GROWTH) {
  faults.push(`heap: ${halfway.toFixed(1)} MB halfway, ${atEnd.toFixed(1)} MB at the end`);
}
if (faults.length) fail(`These grew:\n${faults.join('\n')}`);
progress('Nodes, listeners, subscriptions, timers and heap stayed flat, and no old view was kept');
