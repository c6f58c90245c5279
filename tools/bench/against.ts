// Is this build slower than another? Both do the benchmark's work at the same moment, which shows a few percent.
import { existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { launchChromium, loggedInPage, navigate, openDashboard } from '../../test/harness/browser';
import { startHomeAssistant } from '../../test/harness/ha/instance';
import { median } from '../../test/harness/median';
import { PageMetrics } from '../../test/harness/page-metrics';
import { BUNDLE } from '../../test/harness/paths';
import { fail, progress } from '../../test/harness/shell';
import { build } from '../build';
import { CHANGES, STEPS, type ChangeName } from './changes';
import type { Visit } from './measures';
import { addProbes, checkButtons, checkTiles } from './probes';
import { checkCoreCanBeShared, shareOneCore } from './shared-core';
import { pairTableOf, type Pair } from './table';
import { buttonsDashboard, createSensors, SIZE, THEMES, tilesDashboard } from './workloads';

interface Workload {
  dashboard: object;
  isThemed?: boolean;
  changes: ChangeName[];
  check(visit: Visit): Promise<void>;
}

const WORKLOADS: Record<string, Workload> = {
  buttons: {
    dashboard: buttonsDashboard('bobbin', SIZE),
    changes: ['change', 'unrelated', 'change all'],
    check: ({ page }) => checkButtons(page, SIZE),
  },
  styled: {
    dashboard: tilesDashboard(SIZE),
    isThemed: true,
    changes: ['change'],
    check: ({ page }) => checkTiles(page, SIZE, true),
  },
  idle: { dashboard: tilesDashboard(SIZE), changes: ['unrelated'], check: ({ page }) => checkTiles(page, SIZE, false) },
};

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string' }, rounds: { type: 'string', default: '9' } },
});
const [otherBuild] = positionals;
if (!otherBuild || !existsSync(otherBuild)) fail('Name the other build: npm run bench:against -- /path/to/bobbin.js');
const chosen = options.only?.split(',') ?? Object.keys(WORKLOADS);
const unknown = chosen.find((name) => !WORKLOADS[name]);
if (unknown) fail(`There is no workload "${unknown}". Choose from: ${Object.keys(WORKLOADS).join(', ')}.`);
checkCoreCanBeShared();

progress('Building, and starting Home Assistant');
await build();
// The demo's sensors change by themselves, which would count as work.
const ha = await startHomeAssistant({ resources: [BUNDLE], configuration: { demo: undefined } });
const browser = await launchChromium();
const samples = new Map<string, Pair[]>();

async function visitWith(bundle: string, path: string): Promise<Visit> {
  const page = await loggedInPage(browser, ha);
  await addProbes(page);
  await page.route('**/local/bobbin.js*', (route) => route.fulfill({ path: bundle }));
  const metrics = await PageMetrics.of(page);
  await openDashboard(page, `${path}/0`);
  await metrics.whenQuiet();
  return { page, metrics, path };
}

async function playRound({ changes, check }: Workload, path: string): Promise<Record<string, Pair>> {
  const [other, own] = await Promise.all([visitWith(otherBuild, path), visitWith(BUNDLE, path)]);
  const inBoth = <Result>(step: (visit: Visit) => Promise<Result>) => Promise.all([step(other), step(own)]);
  const costOf = async (read: (visit: Visit) => Promise<number>, action: () => Promise<unknown>): Promise<Pair> => {
    const before = await inBoth(read);
    await action();
    const after = await inBoth(read);
    return { other: after[0] - before[0], own: after[1] - before[1] };
  };
  const cpu = ({ metrics }: Visit) => metrics.whenQuiet();
  const heap = async ({ metrics }: Visit) => (await metrics.memory()).heap;

  await shareOneCore(browser);
  const figures: Record<string, Pair> = {};
  // The pause bridges the wait for code and icons, in which the page is quiet but not done.
  const open = () => inBoth(({ page }) => navigate(page, `${path}/1`)).then(() => sleep(1500));
  figures.heap = await costOf(heap, async () => {
    figures.open = await costOf(cpu, open);
  });
  for (const name of changes) {
    const costs: Pair[] = [];
    for (const step of STEPS) costs.push(await costOf(cpu, () => CHANGES[name](ha, step)));
    figures[name] = { other: median(costs.map(({ other }) => other)), own: median(costs.map(({ own }) => own)) };
  }
  await inBoth(check);
  await inBoth(({ page }) => page.context().close());
  return figures;
}

// Also after a failure or Ctrl-C, which must not cost what has been measured.
process.once('exit', () => console.log(`\n${pairTableOf(samples)}`));

await createSensors(ha, SIZE);
for (const name of chosen) {
  const workload = WORKLOADS[name];
  await ha.setThemes(workload.isThemed ? THEMES : {}, workload.isThemed ? 'styled' : 'default');
  const path = `/${await ha.createDashboard(workload.dashboard)}`;
  for (let round = 1; round <= Number(options.rounds); round++) {
    progress(`${name}, round ${round} of ${options.rounds}`);
    for (const [figure, pair] of Object.entries(await playRound(workload, path))) {
      const measure = `${name}, ${figure}`;
      samples.set(measure, [...(samples.get(measure) ?? []), pair]);
    }
  }
}

await browser.close();
await ha.stop();
