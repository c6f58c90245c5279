// A machine's speed wanders by a fifth from one second to the next. Pages that take turns on one core all get the same.
import { cpus } from 'node:os';
import type { Browser } from 'playwright-core';
import { fail, findOnPath, outputOf } from '../../test/harness/shell';

export function checkCoreCanBeShared(): void {
  if (!findOnPath('taskset') || cpus().length < 2) fail('This needs Linux, with taskset, and two cores or more.');
}

/** Puts the process's main thread on the first core, and its other threads on the rest. False if that fails. */
function pin(processId: string): boolean {
  outputOf('taskset', ['--all-tasks', '--cpu-list', '--pid', `1-${cpus().length - 1}`, processId]);
  return outputOf('taskset', ['--cpu-list', '--pid', '0', processId]) !== undefined;
}

export async function shareOneCore(browser: Browser): Promise<void> {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  await session.detach();
  const pinned = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => pin(String(id)));
  // A closed page's process may end meanwhile.
  if (pinned.filter(Boolean).length < 2) fail('taskset could not put both pages on the first core.');
}
