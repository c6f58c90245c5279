// npm run test:file -- <path> [flags for its runner]
import { ensureHomeAssistant, pythonTool } from '../test/harness/setup/python';
import { fail, npmTool, succeeds } from '../test/harness/shell';
import { build } from './build';

const args = process.argv.slice(2);

async function endToEnd(): Promise<boolean> {
  ensureHomeAssistant();
  // A draft builds much faster than a release, and its stack traces can be read.
  process.env.BOBBIN_FAST_BUILD = '1';
  await build();
  return succeeds(npmTool('playwright'), ['test', ...args]);
}

const vitest = (project: string) => succeeds(npmTool('vitest'), ['run', '--project', project, ...args]);

/** By the folder under test/. */
const RUNNERS: Record<string, () => boolean | Promise<boolean>> = {
  unit: () => vitest('unit'),
  element: () => vitest('element'),
  e2e: endToEnd,
  integration: () => succeeds(pythonTool('pytest'), ['-q', ...args]),
};

const folder = /(?:^|\/)test\/(unit|element|e2e|integration)\b/.exec(args[0] ?? '')?.[1];
if (!folder) fail('Name a file or folder under test/, such as: npm run test:file -- test/unit/problems.test.ts');

const passed = await RUNNERS[folder]();
process.exit(passed ? 0 : 1);
