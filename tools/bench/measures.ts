import { writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, Page } from 'playwright-core';
import { loggedInPage, navigate, openDashboard } from '../../test/harness/browser';
import { guardAgainstMissedTheme } from '../../test/harness/ha/missed-theme';
import { oneOfEachTemplate } from '../compare/cards';
import { entitiesIn, makeUpStates } from '../compare/entities';
import type { PlainMap } from '../../src/input/values';
import { PageMetrics } from '../../test/harness/page-metrics';
import { CHANGES, STEPS, type ChangeName } from './changes';
import {
  addProbes,
  checkButtons,
  checkTileNames,
  checkTiles,
  countServerTemplates,
  countUnstyledFrames,
  timePopup,
  whenButtonsDrawn,
} from './probes';
import { median } from '../../test/harness/median';
import type { Stack } from './stacks';
import {
  buttonsDashboard,
  forgedDashboard,
  levelOf,
  popupDashboard,
  setLoad,
  THEMES,
  tileNameOf,
  tilesDashboard,
  withEmptyView,
} from './workloads';

export type Figures = Record<string, number>;
export type Measure = (browser: Browser, stack: Stack, size: number) => Promise<Figures>;

export interface Visit {
  page: Page;
  metrics: PageMetrics;
  path: string;
}

const LATER_TAPS = 8;

/** Runs `use` in a new browser profile. The dashboard is saved, and nothing is loaded yet. */
export async function withPage(
  browser: Browser,
  { ha, name }: Stack,
  dashboard: object,
  use: (visit: Visit) => Promise<Figures>,
): Promise<Figures> {
  const urlPath = await ha.createDashboard(dashboard);
  const page = await loggedInPage(browser, ha);
  page.setDefaultTimeout(300_000);
  if (name !== 'bobbin') await guardAgainstMissedTheme(page);
  await addProbes(page);
  try {
    return await use({ page, metrics: await PageMetrics.of(page), path: `/${urlPath}` });
  } finally {
    await page.context().close();
  }
}

/** With BENCH_PROFILE=prefix, each measure leaves a profile that Chromium's tools can open. */
async function profiled(
  { metrics: { session } }: Visit,
  name: string,
  measure: () => Promise<number>,
): Promise<number> {
  const prefix = process.env.BENCH_PROFILE;
  if (!prefix) return measure();
  await session.send('Profiler.enable');
  await session.send('Profiler.setSamplingInterval', { interval: 200 });
  await session.send('Profiler.start');
  const time = await measure();
  writeFileSync(`${prefix}-${name}.cpuprofile`, JSON.stringify((await session.send('Profiler.stop')).profile));
  return time;
}

export async function open(visit: Visit, mostMs?: number, prepare?: () => void): Promise<Figures> {
  const { page, metrics, path } = visit;
  await openDashboard(page, `${path}/0`);
  if (prepare) await page.evaluate(prepare);
  await metrics.whenQuiet();
  const before = await metrics.memory();
  // The pause bridges the wait for code and icons, in which the page is quiet but not done.
  const time = await profiled(visit, 'open', () =>
    metrics.cpuOf(() => navigate(page, `${path}/1`).then(() => sleep(1000)), mostMs),
  );
  const after = await metrics.memory();
  return { open: time, heap: after.heap - before.heap, nodes: after.nodes - before.nodes };
}

function perChange(visit: Visit, { ha }: Stack, name: ChangeName): Promise<number> {
  return profiled(visit, name, async () => {
    const times = [];
    let before = await visit.metrics.whenQuiet();
    for (const step of STEPS) {
      await CHANGES[name](ha, step);
      const after = await visit.metrics.whenQuiet();
      times.push(after - before);
      before = after;
    }
    return median(times);
  });
}

async function changes(visit: Visit, stack: Stack): Promise<Figures> {
  return { change: await perChange(visit, stack, 'change'), unrelated: await perChange(visit, stack, 'unrelated') };
}

export const buttons: Measure = (browser, stack, size) =>
  withPage(browser, stack, buttonsDashboard(stack.name, size), async (visit) => {
    const figures = { ...(await open(visit)), ...(await changes(visit, stack)) };
    const all = await perChange(visit, stack, 'change all');
    await checkButtons(visit.page, size);
    return { ...figures, 'change all': all };
  });

const tiles =
  (themed: boolean): Measure =>
  async (browser, stack, size) => {
    const styled = themed && stack.name !== 'floor';
    await stack.ha.setThemes(styled ? THEMES : {}, styled ? 'styled' : 'default');
    const figures = await withPage(browser, stack, tilesDashboard(size), async (visit) => {
      const measured = { ...(await open(visit)), ...(await changes(visit, stack)) };
      await checkTiles(visit.page, size, styled);
      return measured;
    });
    await stack.ha.setThemes({});
    return figures;
  };

export const styled = tiles(true);
export const idle = tiles(false);

export const forged: Measure = (browser, stack, size) => {
  const names = Array.from({ length: size / 2 }, (_, index) => tileNameOf(index));
  return withPage(browser, stack, forgedDashboard(stack.name, names.length), async (visit) => {
    const subscriptions = countServerTemplates(visit.page);
    const figures = { ...(await open(visit)), ...(await changes(visit, stack)) };
    await checkTileNames(visit.page, names);
    if (stack.name === 'floor') return figures;
    // The changes end where they began, which a forge that never follows them would pass too.
    await setLoad(stack.ha, 1, 99);
    await visit.page.getByText(tileNameOf(1, 99), { exact: true }).waitFor();
    await setLoad(stack.ha, 1, levelOf(1));
    return { ...figures, subscriptions: subscriptions() };
  });
};

/** Apart from the timed run, because looking at every frame is itself work. */
export const flash: Measure = async (browser, stack, size) => {
  if (stack.name === 'floor') return {};
  await stack.ha.setThemes(THEMES, 'styled');
  const figures = await withPage(browser, stack, tilesDashboard(size), async ({ page, metrics, path }) => {
    const subscriptions = countServerTemplates(page);
    await openDashboard(page, `${path}/0`);
    await metrics.whenQuiet();
    const [frames] = await Promise.all([countUnstyledFrames(page, size), navigate(page, `${path}/1`)]);
    await metrics.whenQuiet();
    return { 'unstyled frames': frames, subscriptions: subscriptions() };
  });
  await stack.ha.setThemes({});
  return figures;
};

export const cold: Measure = (browser, stack, size) =>
  withPage(browser, stack, buttonsDashboard(stack.name, size), async ({ page, metrics, path }) => {
    await metrics.session.send('Emulation.setCPUThrottlingRate', { rate: 4 });
    await page.goto(`${path}/1`, { waitUntil: 'commit' });
    const load = await whenButtonsDrawn(page, size);
    await metrics.session.send('Emulation.setCPUThrottlingRate', { rate: 1 });
    await metrics.whenQuiet();
    await checkButtons(page, size);
    return { load };
  });

/** Packs read `hass.resources`, which Home Assistant has dropped. Without it, button-card would draw mostly errors. */
function restoreResources(): void {
  const app = document.querySelector('home-assistant') as unknown as { hass: { localize(key: string): string } };
  const words = new Proxy({}, { get: (_, key) => app.hass.localize(String(key)) || undefined });
  app.hass = Object.assign({ resources: { en: words } }, app.hass);
}

/** Sixty cards of a public template pack. The number drawn, nested ones included, shows that the stacks did the same work. */
export function pack(dashboard: PlainMap): Measure {
  const candidates = oneOfEachTemplate(dashboard).filter(({ place }) => /^template (card|chip)/.test(place));
  const configs = candidates.length ? candidates : oneOfEachTemplate(dashboard);
  const cards = Array.from({ length: 60 }, (_, index) => configs[index % configs.length].config);
  return async (browser, stack) => {
    if (stack.name === 'floor') return {};
    const states = makeUpStates(entitiesIn([dashboard, cards]), 'on');
    for (const [entityId, { state, attributes }] of Object.entries(states)) {
      await stack.ha.setState(entityId, state, attributes);
    }
    return withPage(browser, stack, withEmptyView({ cards }, dashboard), async (visit) => {
      await visit.page.route(
        (url) => url.origin !== stack.ha.url,
        (route) => route.abort(),
      );
      // Some cards animate, so the page may never be quiet.
      const figures = await open(visit, 8000, restoreResources);
      return { ...figures, 'cards drawn': await visit.page.locator('button-card #container').count() };
    });
  };
}

export const popup: Measure = async (browser, stack) => {
  if (stack.name === 'floor') return {};
  return withPage(browser, stack, popupDashboard(), async ({ page, metrics, path }) => {
    await openDashboard(page, `${path}/1`);
    const tap = async () => {
      await metrics.whenQuiet();
      const [time] = await Promise.all([timePopup(page), page.locator('button-card #card').click()]);
      await metrics.whenQuiet();
      await page.keyboard.press('Escape');
      await page.locator('hui-generic-entity-row').first().waitFor({ state: 'hidden' });
      return time;
    };
    const first = await tap();
    const later = [];
    while (later.length < LATER_TAPS) later.push(await tap());
    return { 'first tap': first, 'later taps': median(later) };
  });
};
