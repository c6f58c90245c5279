// Scenes that show the very YAML which follows their picture in the manual.
import type { Locator, Page } from 'playwright-core';
import { examplesIn, type Example } from '../manual/examples';
import { allPages } from '../manual/pages';
import type { Scene, Studio, Subject } from './scene';

/** The examples between the picture and the next heading. */
export function examplesAfter(name: string): Example[] {
  for (const page of allPages()) {
    const start = page.text.indexOf(`/${name}.webp)`);
    if (start < 0) continue;
    const nextHeading = page.text.indexOf('\n##', start);
    const end = nextHeading < 0 ? Infinity : nextHeading;
    const following = examplesIn(page).filter(({ offset }) => offset > start && offset < end);
    if (following.length) return following;
  }
  throw new Error(`No page has the picture ${name} with an example after it.`);
}

export function openExamples({ open }: Studio, examples: Example[], suffix?: string): Promise<string> {
  const [{ kind, yaml }] = examples;
  if (kind === 'dashboard') return open(yaml, suffix);
  const all = examples.map((example) => example.yaml);
  if (kind === 'badge')
    return open({ views: [{ title: 'Home', type: 'sections', sections: [], badges: all }] }, suffix);
  return open(all, suffix);
}

export const cardsOn = (page: Page): Locator => page.locator('hui-grid-section .card > hui-card');

/** The surface of the dialog or sheet that is open. */
export const dialogOn = (page: Page): Locator => page.locator('dialog[open]').last();

export async function openedDialog({ page }: Studio): Promise<Subject> {
  await dialogOn(page).waitFor();
  return { around: dialogOn(page), margin: 0 };
}

export const NARROW = { viewport: { width: 420, height: 800 } };
export const TABLET_SCREEN = { viewport: { width: 760, height: 720 } };

interface Staging extends Partial<Omit<Scene, 'name' | 'arrange'>> {
  /** Sets the states, before the page opens. */
  before?: (studio: Studio) => Promise<unknown>;
  /** Taps what needs tapping. By default the picture is of the cards. */
  after?: (studio: Studio) => Promise<Subject>;
}

export function fromPage(name: string, { before, after, ...rest }: Staging = {}): Scene {
  return {
    name,
    pageOptions: NARROW,
    lightAndDark: true,
    ...rest,
    async arrange(studio) {
      await before?.(studio);
      await openExamples(studio, examplesAfter(name));
      if (after) return after(studio);
      await cardsOn(studio.page).locator('ha-card').first().waitFor();
      return { around: cardsOn(studio.page), margin: 8 };
    },
  };
}
