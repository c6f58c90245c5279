import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import type { PlainMap } from '../../src/input/values';
import { startHomeAssistant } from '../ha/instance';
import { BUNDLE } from '../paths';
import type { Card } from './cards';
import { entitiesIn, makeUpStates, type Mood } from './entities';
import { differences, lookAt, openViewer } from './viewer';

export interface Outcome {
  card: Card;
  mood: Mood;
  /** The other plugin's error. There is then nothing to compare with. */
  broken?: string;
  differences: string[];
  /** Theirs and ours, as PNG. */
  pictures?: Buffer[];
}

export interface Comparison {
  dashboard: PlainMap;
  cards: Card[];
  otherBundle: string;
  moods: readonly Mood[];
  themes?: PlainMap;
}

const AT_ONCE = 40;
/** Pictures are slow, and one cause can show in hundreds of cards. */
const MOST_PICTURED = 60;

async function compareBatch(pages: Page[], cards: Card[], mood: Mood): Promise<Outcome[]> {
  const [theirs, ours] = await Promise.all(pages.map((page) => lookAt(page, cards)));
  return cards.map((card, index) => {
    const broken = theirs[index].error;
    return { card, mood, broken, differences: broken ? [] : differences(theirs[index], ours[index]) };
  });
}

/** One Home Assistant serves both pages, so that they get the same states to the microsecond. */
export async function compare(
  browser: Browser,
  { dashboard, cards, otherBundle, moods, themes }: Comparison,
  onProgress?: (text: string) => void,
): Promise<Outcome[]> {
  const ha = await startHomeAssistant({
    resources: [BUNDLE, join(import.meta.dirname, 'stage.js')],
    configuration: { demo: undefined },
  });
  const entityIds = entitiesIn([dashboard, cards]);
  if (themes) await ha.setThemes(themes, Object.keys(themes)[0]);
  const urlPath = await ha.createDashboard({
    ...dashboard,
    views: [{ type: 'panel', cards: [{ type: 'custom:compare-stage' }] }],
  });
  const outcomes: Outcome[] = [];
  let pictured = 0;
  // Late enough that "3 hours ago" does not depend on how long the run takes.
  const now = Date.now() + 3.2 * 3_600_000;
  const pages = await Promise.all([otherBundle, BUNDLE].map((bundle) => openViewer(browser, ha, urlPath, bundle, now)));
  try {
    for (const mood of moods) {
      await makeUpStates(ha, entityIds, mood);
      await ha.setState('sensor.compare_mood', mood);
      for (const page of pages)
        await page.waitForFunction(`stage.latest.states['sensor.compare_mood']?.state === '${mood}'`);
      const suspects: Card[] = [];
      for (let start = 0; start < cards.length; start += AT_ONCE) {
        onProgress?.(`Entities ${mood}: card ${start + 1} of ${cards.length}`);
        for (const outcome of await compareBatch(pages, cards.slice(start, start + AT_ONCE), mood)) {
          if (outcome.differences.length) suspects.push(outcome.card);
          else outcomes.push(outcome);
        }
      }
      // A second look, now that icons and Home Assistant's own cards have loaded in both.
      while (suspects.length) {
        for (const [index, outcome] of (await compareBatch(pages, suspects.splice(0, AT_ONCE), mood)).entries()) {
          if (outcome.differences.length && pictured++ < MOST_PICTURED) {
            outcome.pictures = await Promise.all(
              pages.map((page) => page.locator('compare-stage > .cell').nth(index).screenshot()),
            );
          }
          outcomes.push(outcome);
        }
      }
    }
  } finally {
    await Promise.all(pages.map((page) => page.context().close()));
    await ha.stop();
  }
  return outcomes;
}
