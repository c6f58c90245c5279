// npm test: every check, each even if an earlier one failed. `npm test -- lint unit` runs only those.
import { staleFiles } from './build';
import { ensureChromium, tryFirefox } from './setup/browsers';
import { ensureHomeAssistant, HA_VERSION, OLDEST_HA, pythonTool } from './setup/python';
import { fail, npmTool, progress, succeeds } from './shell';

async function distIsCurrent(): Promise<boolean> {
  const stale = await staleFiles();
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

const all = (...results: boolean[]) => results.every(Boolean);

const CHECKS: Record<string, () => boolean | Promise<boolean>> = {
  lint: () =>
    all(
      succeeds(npmTool('eslint'), ['.']),
      succeeds(npmTool('prettier'), ['--check', '--log-level', 'warn', '.']),
      succeeds(pythonTool('ruff'), ['check', '--quiet']),
      succeeds(pythonTool('ruff'), ['format', '--check', '--quiet']),
    ),
  types: () => all(succeeds(npmTool('tsc'), []), succeeds(pythonTool('mypy'), [])),
  dist: distIsCurrent,
  unit: () => succeeds(npmTool('vitest'), ['run', '--project', 'unit', '--silent=passed-only']),
  element: () => succeeds(npmTool('vitest'), ['run', '--project', 'element', '--silent=passed-only']),
  integration: () => succeeds(pythonTool('pytest'), ['-q']),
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
for (const name of chosen) {
  progress(name);
  const start = Date.now();
  const passed = await CHECKS[name]();
  failed += Number(!passed);
  summary.push(`${passed ? 'ok    ' : 'FAILED'} ${name} (${Math.round((Date.now() - start) / 1000)} s)`);
}
console.log(`\n${summary.join('\n')}\nchecks: ${chosen.length - failed} passed, ${failed} failed`);
process.exit(failed ? 1 : 0);
