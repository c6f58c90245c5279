import { setTimeout as sleep } from 'node:timers/promises';
import type { CDPSession, Page } from 'playwright-core';

const QUIET_FOR_MS = 150;
// A profiler keeps the page a little busy.
const BUSY_MS = process.env.BENCH_PROFILE ? 40 : 0.3;

/** Chromium's own counters for a page. */
export class PageMetrics {
  private constructor(readonly session: CDPSession) {}

  static async of(page: Page): Promise<PageMetrics> {
    const session = await page.context().newCDPSession(page);
    // Time on the CPU, not on the clock, so that other programs matter little.
    await session.send('Performance.enable', { timeDomain: 'threadTicks' });
    return new PageMetrics(session);
  }

  private async read(): Promise<Record<string, number>> {
    const { metrics } = await this.session.send('Performance.getMetrics');
    return Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
  }

  /** The main thread's milliseconds so far, once it has had nothing to do for a while. A page that animates never has. */
  async whenQuiet(mostMs = 120_000): Promise<number> {
    const deadline = Date.now() + mostMs;
    let last = -Infinity;
    for (;;) {
      const { TaskDuration, DevToolsCommandDuration } = await this.read();
      // Less the cost of asking.
      const now = (TaskDuration - DevToolsCommandDuration) * 1000;
      if (now - last < BUSY_MS || Date.now() > deadline) return now;
      last = now;
      await sleep(QUIET_FOR_MS);
    }
  }

  async cpuOf(action: () => Promise<unknown>, mostMs?: number): Promise<number> {
    const before = await this.whenQuiet(mostMs);
    await action();
    return (await this.whenQuiet(mostMs)) - before;
  }

  async memory(): Promise<{ heap: number; nodes: number; listeners: number }> {
    // The first collection frees script objects, the next ones the nodes that they held.
    for (let pass = 0; pass < 3; pass++) await this.session.send('HeapProfiler.collectGarbage');
    const metrics = await this.read();
    return { heap: metrics.JSHeapUsedSize / 1e6, nodes: metrics.Nodes, listeners: metrics.JSEventListeners };
  }
}
