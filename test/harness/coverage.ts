import { randomUUID } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { COVERAGE, OWN_SCRIPT } from './paths';

export const PAGE_COVERAGE = join(COVERAGE, 'e2e');

/**
 * Has V8 note which code runs, and saves its notes on Bobbin's scripts when the page or its context is closed.
 * Playwright's own `page.coverage` would also fetch the text of each of Home Assistant's scripts, and count every call.
 */
export async function recordCoverage(page: Page): Promise<void> {
  const session = await page.context().newCDPSession(page);
  await session.send('Profiler.enable');
  await session.send('Profiler.startPreciseCoverage', { callCount: false, detailed: true });

  async function save(): Promise<void> {
    if (page.isClosed()) return;
    const { result } = await session.send('Profiler.takePreciseCoverage');
    mkdirSync(PAGE_COVERAGE, { recursive: true });
    const own = result.filter(({ url }) => OWN_SCRIPT.test(url));
    writeFileSync(join(PAGE_COVERAGE, `${randomUUID()}.json`), JSON.stringify(own));
  }

  // No event comes before a page closes, and afterwards the notes are gone.
  for (const owner of [page, page.context()]) {
    const close = owner.close.bind(owner);
    owner.close = (options?: { reason?: string }) => save().finally(() => close(options));
  }
}
