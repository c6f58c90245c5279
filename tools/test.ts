// npm test: every check, each even if an earlier one failed. `npm test -- lint unit` runs only those.
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { COVERAGE } from '../test/harness/paths';
import { CHROMIUM, ensureChromium, FIREFOX, WEBKIT } from '../test/harness/setup/browsers';
import { ensureAiortc, ensureHomeAssistant, HA_VERSION, OLDEST_HA, pythonTool } from '../test/harness/setup/python';
import { COMPILER, ensureSystemPackages, GIT, PS, UV_OR_PIP } from '../test/harness/setup/system';
import { fail, npmTool, progress, succeeds, succeedsAside } from '../test/harness/shell';
import { buildInMemory, staleFiles, type Built } from './build';
import { coverageIsEnough } from './coverage';

const tool = (name: string, ...args: string[]) => succeedsAside(npmTool(name), args);
const python = (name: 'ruff' | 'mypy' | 'pytest', ...args: string[]) => succeedsAside(pythonTool(name), args);
const all = (...results: boolean[]) => results.every(Boolean);

let building: Promise<Built> | undefined;

function builtOnce(): Promise<Built> {
  building ??= buildInMemory();
  return building;
}

async function distIsCurrent(): Promise<boolean> {
  const stale = staleFiles(await builtOnce());
  if (stale.length) {
    console.error(`These differ from the source: ${stale.join(', ')}. Run "npm run bundle" and commit them.`);
  }
  return stale.length === 0;
}

function vitest(project: string): Promise<boolean> {
  const coverage = ['--coverage', `--coverage.reportsDirectory=${join(COVERAGE, project)}`];
  const flags = process.env.BOBBIN_COVERAGE ? coverage : [];
  return tool('vitest', 'run', '--project', project, '--silent=passed-only', ...flags);
}

function endToEnd(version: string, ...args: string[]): boolean {
  ensureHomeAssistant(version);
  ensureAiortc();
  return succeeds(npmTool('playwright'), ['test', ...args], {
    env: { BOBBIN_WORKERS: '2', ...process.env, HA_VERSION: version },
  });
}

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
  // pyproject.toml holds the least coverage.
  integration: () => python('pytest', '-q', '--cov', `--cov-report=markdown:${join(COVERAGE, 'integration.md')}`),
  dist: distIsCurrent,
  unit: () => vitest('unit'),
  element: () => vitest('element'),
  types: async () => all(await tool('tsc'), await tool('tsc', '--project', 'tools'), await python('mypy')),
};

const CHECKS: Checks = {
  ...LIGHT,
  e2e: () => endToEnd(HA_VERSION),
  oldest: () => endToEnd(OLDEST_HA, '--grep', '@smoke'),
  // The source maps fit only a bundle that is current.
  coverage: async () => (await distIsCurrent()) && coverageIsEnough(await builtOnce()),
};

const names = Object.keys(CHECKS);
const asked = process.argv.slice(2);
const unknown = asked.find((name) => !names.includes(name));
if (unknown) fail(`There is no check "${unknown}". Choose from: ${names.join(', ')}.`);
const chosen = asked.length ? names.filter((name) => asked.includes(name)) : names;

const isAnyChosen = (...checks: string[]) => checks.some((name) => chosen.includes(name));
ensureSystemPackages(
  CHROMIUM,
  GIT,
  ...(isAnyChosen('lint', 'types', 'integration', 'e2e', 'oldest') ? [COMPILER, UV_OR_PIP] : []),
  ...(isAnyChosen('e2e', 'oldest') ? [PS] : []),
  ...(isAnyChosen('e2e') ? [FIREFOX, WEBKIT] : []),
);
ensureChromium();
if (chosen.includes('coverage')) {
  process.env.BOBBIN_COVERAGE = '1';
  rmSync(COVERAGE, { recursive: true, force: true });
}
mkdirSync(COVERAGE, { recursive: true });

const results: { name: string; passed: boolean; seconds: number }[] = [];

/** Takes checks off the queue, which another caller may share, until it is empty. */
async function workThrough(queue: string[]): Promise<void> {
  for (let name = queue.shift(); name; name = queue.shift()) {
    progress(name);
    const start = Date.now();
    const passed = await CHECKS[name]();
    results.push({ name, passed, seconds: Math.round((Date.now() - start) / 1000) });
  }
}

const light = chosen.filter((name) => name in LIGHT);
await Promise.all([workThrough(light), workThrough(light)]);
await workThrough(chosen.filter((name) => !(name in LIGHT)));

console.log();
for (const { name, passed, seconds } of results) console.log(`${passed ? 'ok    ' : 'FAILED'} ${name} (${seconds} s)`);
const failed = results.filter(({ passed }) => !passed).length;
console.log(`checks: ${results.length - failed} passed, ${failed} failed`);
process.exit(failed ? 1 : 0);
