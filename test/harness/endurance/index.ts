import type { Page } from 'playwright-core';
import { openDashboard } from '../browser';
import type { HomeAssistantInstance } from '../ha/instance';
import { dropOwnShortcuts, shortenResubscriptions } from '../ha/own-leaks';
import { counterFor } from './counts';
import { leaksIn, type Leak, type Sample } from './leaks';
import { playRound, prepareRounds } from './rounds';

/** In these, Home Assistant loads the code of all that a round uses, and caches fill. */
const WARM_UP_ROUNDS = 2;

export interface Plan {
  rounds: number;
  /** The rounds from one sample to the next; 1 by default. */
  sampleEvery?: number;
  afterRound?: (round: number) => Promise<unknown>;
  onSample?: (sample: Sample) => void;
}

/** Plays the rounds of a wall panel's life, and gives what the page has kept that it should not. */
export async function endure(page: Page, ha: HomeAssistantInstance, plan: Plan): Promise<Leak[]> {
  const { rounds, sampleEvery = 1, afterRound, onSample } = plan;
  const urlPath = await prepareRounds(ha);
  const count = await counterFor(page);
  await page.addInitScript(dropOwnShortcuts);
  await openDashboard(page, `${urlPath}/0`);
  await page.evaluate(shortenResubscriptions);

  const samples: Sample[] = [];
  async function play(round: number, isSampled: boolean): Promise<void> {
    await playRound(page, ha, urlPath, round);
    await page.evaluate(shortenResubscriptions);
    await afterRound?.(round);
    if (!isSampled) return;
    const sample = { round, ...(await count()) };
    samples.push(sample);
    onSample?.(sample);
  }

  for (let round = 1; round <= rounds; round++) {
    await play(round, round >= WARM_UP_ROUNDS && (round - WARM_UP_ROUNDS) % sampleEvery === 0);
  }
  // Chromium now and then holds a closed popup for some rounds, which looks like a leak. But it lets go, and a leak never does.
  let leaks = leaksIn(samples);
  for (let round = rounds + 1; round <= rounds * 1.5 && leaks.length > 0; round++) {
    await play(round, true);
    leaks = leaksIn(samples);
  }
  await ha.setThemes({});
  return leaks;
}
