import type { Page } from 'playwright-core';
import { PageMetrics } from '../page-metrics';
import { subscriptionCounter } from '../subscriptions';

export interface Counts {
  nodes: number;
  listeners: number;
  subscriptions: number;
  /** Repeating ones. */
  timers: number;
  /** Views that have left the page and are still in memory. */
  oldViews: number;
  /** In megabytes. */
  heap: number;
}

declare global {
  interface Window {
    countTimers(): number;
    countOldViews(): number;
  }
}

function trackTimers(): void {
  const running = new Set<unknown>();
  const { setInterval, clearInterval } = window;
  function start(...args: Parameters<typeof setInterval>) {
    const id = setInterval(...args);
    running.add(id);
    return id;
  }
  function stop(id: number) {
    running.delete(id);
    clearInterval(id);
  }
  // Either function clears either kind of timer.
  Object.assign(window, { setInterval: start, clearInterval: stop, clearTimeout: stop });
  window.countTimers = () => running.size;
}

function trackViews(): void {
  const views: WeakRef<Element>[] = [];
  const { attachShadow } = Element.prototype;
  Element.prototype.attachShadow = function (options) {
    // Such as hui-masonry-view.
    if (/^hui-\w+-view$/.test(this.localName)) views.push(new WeakRef(this));
    return attachShadow.call(this, options);
  };
  window.countOldViews = () => views.filter((view) => view.deref()?.isConnected === false).length;
}

/** Call before the page loads. Gives the function that counts what it holds, once it is quiet and its garbage is gone. */
export async function counterFor(page: Page): Promise<() => Promise<Counts>> {
  await page.addInitScript(trackTimers);
  await page.addInitScript(trackViews);
  const countSubscriptions = subscriptionCounter(page);
  const metrics = await PageMetrics.of(page);
  return async () => {
    await metrics.whenQuiet(3000);
    return {
      ...(await metrics.memory()),
      subscriptions: await countSubscriptions(),
      timers: await page.evaluate(() => window.countTimers()),
      oldViews: await page.evaluate(() => window.countOldViews()),
    };
  };
}
