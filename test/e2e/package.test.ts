import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { loggedInPage, openDashboard } from '../harness/browser';
import { startHomeAssistant } from '../harness/ha/instance';
import { BUNDLE, ROOT } from '../harness/paths';
import { alarmDashboard, alarmTheme, arm } from './support/alarm';
import { disarmWithKeypad } from './support/disarm';
import { expect, test } from './support/fixtures';

const run = (cwd: string, command: string, ...args: string[]) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' }).trim();

/** A repository of the files that git would commit now, so that the test does not depend on when they were. */
function repositoryIn(folder: string): string {
  const repository = join(folder, 'repository');
  const gone = run(ROOT, 'git', 'ls-files', '--deleted').split('\n');
  for (const file of run(ROOT, 'git', 'ls-files', '--cached', '--others', '--exclude-standard').split('\n')) {
    if (!gone.includes(file)) cpSync(join(ROOT, file), join(repository, file));
  }
  for (const args of [
    'init -q',
    'add -A',
    '-c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false commit -qm test',
  ])
    run(repository, 'git', ...args.split(' '));
  return `git+file://${repository}`;
}

function install(folder: string, source: string): string {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{}');
  run(folder, 'npm', 'install', '--offline', '--no-audit', '--allow-git=all', source);
  return join(folder, 'node_modules', 'bobbin', 'dist', 'bobbin.js');
}

test('installed from a package or from a git address, the bundle runs a dashboard in a clean Home Assistant', async ({
  browser,
}) => {
  const folder = mkdtempSync(join(tmpdir(), 'bobbin-package-'));
  try {
    const archive = join(folder, run(ROOT, 'npm', 'pack', '--silent', '--pack-destination', folder));
    const fromPackage = install(join(folder, 'packed'), archive);
    const fromGit = install(join(folder, 'cloned'), repositoryIn(folder));
    for (const name of readdirSync(dirname(BUNDLE))) {
      const [cloned, packed] = [fromGit, fromPackage].map((bundle) => readFileSync(join(dirname(bundle), name)));
      expect(cloned.equals(packed), `both give the same ${name}`).toBe(true);
    }

    const ha = await startHomeAssistant({ resources: [fromGit] });
    const page = await loggedInPage(browser, ha);
    await arm(ha);
    await ha.setThemes({ alarm: { 'uix-theme': 'alarm', ...alarmTheme } }, 'alarm');
    await openDashboard(page, await ha.createDashboard(alarmDashboard));
    await disarmWithKeypad(page, ha);
    await page.context().close();
    await ha.stop();
  } finally {
    rmSync(folder, { recursive: true });
  }
});
