import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, Page } from 'playwright-core';
import { loggedInPage, openDashboard } from '../browser';
import type { HomeAssistantInstance } from '../ha/instance';
import type { Card } from './cards';

export interface Look {
  error?: string;
  parts: Record<string, Record<string, string | number[]>>;
}

/** The resource that each viewer answers with its own bundle. */
export const CARD_RESOURCE = '**/local/bobbin.js';

/** Templates wait on timers before they reach into their card. */
const STILL_FOR_MS = 600;
const MOST_LOOKS = 12;

/** A page in which one bundle draws the cards. */
export async function openViewer(
  browser: Browser,
  ha: HomeAssistantInstance,
  urlPath: string,
  bundle: string,
  now: number,
): Promise<Page> {
  const page = await loggedInPage(browser, ha, { reducedMotion: 'reduce', viewport: { width: 1920, height: 1080 } });
  // Both must see the same, and a comparison should tell no other site what is on the dashboard.
  await page.route(
    (url) => url.origin !== ha.url,
    (route) => route.abort(),
  );
  await page.route(CARD_RESOURCE, (route) => route.fulfill({ path: bundle, contentType: 'text/javascript' }));
  await page.addInitScript((time) => {
    window.Date = new Proxy(Date, {
      construct: (target, args) => new target(...((args.length ? args : [time]) as [number])),
      get: (target, key) => (key === 'now' ? () => time : Reflect.get(target, key)),
    });
    Math.random = () => 0.5;
    // The other page has no styling engine, so Bobbin's is told that card-mod is there.
    Object.assign(window, { cardMod_patch_state: {} });
  }, now);
  await openDashboard(page, urlPath);
  await page.waitForFunction("window.stage && customElements.get('button-card')");
  return page;
}

/** Draws the cards, and describes them once they have stopped changing. */
export async function lookAt(page: Page, cards: Card[]): Promise<Look[]> {
  await page.evaluate(`stage.show(${JSON.stringify(cards.map(({ config }) => config))})`);
  let last = '';
  for (let looks = 0; looks < MOST_LOOKS; looks++) {
    await sleep(STILL_FOR_MS);
    const seen = await page.evaluate<string>('JSON.stringify(stage.describe())');
    if (seen === last) break;
    last = seen;
  }
  return JSON.parse(last) as Look[];
}

const same = (a: unknown, b: unknown) =>
  Array.isArray(a) && Array.isArray(b) ? a.every((edge, index) => Math.abs(edge - b[index]) < 0.6) : a === b;

const shown = (value: unknown) => (Array.isArray(value) ? value.map(Math.round).join(' ') : JSON.stringify(value));

export function differences(theirs: Look, ours: Look): string[] {
  if (ours.error) return [`Bobbin shows an error: ${ours.error}`];
  return Object.keys({ ...theirs.parts, ...ours.parts }).flatMap((name) => {
    const [their, our] = [theirs.parts[name], ours.parts[name]];
    if (!their || !our) return `${name} is ${our ? 'only in' : 'missing in'} Bobbin`;
    return Object.keys(their)
      .filter((key) => !same(their[key], our[key]))
      .map((key) => `${name} ${key}: ${shown(their[key])}, in Bobbin ${shown(our[key])}`);
  });
}
