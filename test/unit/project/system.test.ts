import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT } from '../../harness/paths';
import { WEBKIT } from '../../harness/setup/browsers';
import { COMPILER, howToInstall } from '../../harness/setup/system';

test('one command of apt installs all that is missing', () => {
  expect(howToInstall([COMPILER, WEBKIT], true)).toContain('\n    sudo apt install g++ webkit2gtk-driver xvfb\n');
});

test('where nothing can install a compiler, the demo stops before it downloads anything, and says how to get one', () => {
  const empty = mkdtempSync(join(tmpdir(), 'bobbin-empty-'));
  onTestFinished(() => rmSync(empty, { recursive: true }));
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--import', 'tsx', 'tools/demo.ts'], {
    cwd: ROOT,
    env: { PATH: empty, BOBBIN_CACHE: empty },
    encoding: 'utf8',
  });
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toContain('a C++ compiler: sudo dnf install gcc-c++');
});
