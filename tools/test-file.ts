// npm run test:file -- <path> [flags for its runner]
import { build } from './build';
import { ensureHomeAssistant, pythonTool } from '../test/harness/setup/python';
import { fail, npmTool, succeeds } from '../test/harness/shell';

const args = process.argv.slice(2);
const kind = /(?:^|\/)test\/(unit|element|e2e|integration)\b/.exec(args[0] ?? '')?.[1];
if (!kind) fail('Name a file or folder under test/, such as: npm run test:file -- test/unit/problems.test.ts');

if (kind === 'e2e') {
  ensureHomeAssistant();
  // Minifying takes most of a build's time, and makes stack traces useless.
  process.env.BOBBIN_FAST_BUILD = '1';
  await build();
}
const passed =
  kind === 'e2e'
    ? succeeds(npmTool('playwright'), ['test', ...args])
    : kind === 'integration'
      ? succeeds(pythonTool('pytest'), ['-q', ...args])
      : succeeds(npmTool('vitest'), ['run', '--project', kind, ...args]);
process.exit(passed ? 0 : 1);
