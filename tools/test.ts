// npm test: every check, each even if an earlier one failed. `npm test -- lint unit` runs only those.
import { buildInMemory, staleFiles } from './build';
import { ensureChromium, tryFirefox } from '../test/harness/setup/browsers';
import { ensureHomeAssistant, HA_VERSION, OLDEST_HA, pythonTool } from '../test/harness/setup/python';
import { fail, npmTool, progress, succeeds, succeedsAside } from '../test/harness/shell';

async function distIsCurrent(): Promise<boolean> {
  const stale = staleFiles(await buildInMemory());
  if (stale.length)
    console.error(`These differ from the source: ${stale.join(', ')}. Run "npm run bundle" and commit them.`);
  return !stale.length;
}

function endToEnd(version: string, ...args: string[]): boolean {
  ensureHomeAssistant(version);
  return succeeds(npmTool('playwright'), ['test', ...args], {
    env: { BOBBIN_WORKERS: '2', ...process.env, HA_VERSION: version },
  });
}

const tool = (name: string, ...args: string[]) => succeedsAside(npmTool(name), args);
const python = (name: 'ruff' | 'mypy' | 'pytest', ...args: string[]) => succeedsAside(pythonTool(name), args);
const vitest = (project: string) => tool('vitest', 'run', '--project', project, '--silent=passed-only');
const all = (...results: boolean[]) => results.every(Boolean);

type Checks = Record<string, () => boolean | Promise<boolean>>;

/** Each keeps about one core busy, so they run two at a time, the longest first. */
const LIGHT: Checks = {
  lint: async () =>
    all(
      await tool('eslint', '.'),
      await tool('prettier', '--check', '--log-level', 'warn', '.'),
      await python('ruff', 'check', '--quiet'),
      await python('ruff', 'format', '--check', '--quiet'),
    ),
  integration: () => python('pytest', '-q'),
  dist: distIsCurrent,
  unit: () => vitest('unit'),
  element: () => vitest('element'),
  types: async () => all(await tool('tsc'), await python('mypy')),
};

const CHECKS: Checks = {
  ...LIGHT,
  e2e: () => endToEnd(HA_VERSION),
  oldest: () => endToEnd(OLDEST_HA, '--grep', '@smoke'),
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CHECKS);
const unknown = chosen.find((name) => !(name in CHECKS));
if (unknown) fail(`There is no check "${unknown}". Choose from: ${Object.keys(CHECKS).join(', ')}.`);

ensureChromium();
tryFirefox();

const summary: string[] = [];
let failed = 0;

async function workThrough(queue: string[]): Promise<void> {
  for (let name; (name = queue.shift());) {
    progress(name);
    const start = Date.now();
    const passed = await CHECKS[name]();
    failed += Number(!passed);
    summary.push(`${passed ? 'ok    ' : 'FAILED'} ${name} (${Math.round((Date.now() - start) / 1000)} s)`);
  }
}

const light = chosen.filter((name) => name in LIGHT);
await Promise.all([workThrough(light), workThrough(light)]);
await workThrough(chosen.filter((name) => !(name in LIGHT)));
console.log(`\n${summary.join('\n')}\nchecks: ${chosen.length - failed} passed, ${failed} failed`);
process.exit(failed ? 1 : 0);
