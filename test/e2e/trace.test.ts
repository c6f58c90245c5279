import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { ROOT } from '../harness/paths';
import { expect, test } from './support/fixtures';

test("npm run trace maps a browser's stack trace to the line of the source", async ({ open, page }, testInfo) => {
  // Bobbin adds its cards to this list as it starts, which gives a trace with its own code on top.
  await page.addInitScript(`
    window.traces = [];
    window.customCards = Object.assign([], { push: () => traces.push(new Error().stack) });`);
  await open([{ type: 'custom:button-card', name: 'Any' }]);
  await expect(page.locator('button-card')).toContainText('Any');
  const traces = await page.evaluate<string[]>('traces');
  const file = testInfo.outputPath('trace.txt');
  writeFileSync(file, traces.find((trace) => trace.includes('/bobbin.js:')) ?? '');

  const { stdout: mapped } = await promisify(execFile)('npm', ['run', '--silent', 'trace', '--', file], { cwd: ROOT });
  const sourceLines = [...mapped.matchAll(/(src\/\S+\.ts):(\d+):\d+/g)].map(
    ([, source, line]) => readFileSync(join(ROOT, source), 'utf8').split('\n')[Number(line) - 1],
  );
  expect(sourceLines[0], mapped).toContain('.push(');
  expect(mapped).toContain('src/index.ts:');
});
