import type { Page } from '@playwright/test';

/** Waits until no transition is under way. A colour that is fading has neither of its two contrasts. */
export async function whenStill(page: Page): Promise<void> {
  await page.waitForFunction(() => {
    const roots: (Document | ShadowRoot)[] = [document];
    for (const root of roots) {
      for (const { shadowRoot } of root.querySelectorAll('*')) if (shadowRoot) roots.push(shadowRoot);
    }
    const isPassing = ({ playState, effect }: Animation) =>
      playState === 'running' && effect?.getComputedTiming().endTime !== Infinity;
    return !roots.some((root) => root.getAnimations().some(isPassing));
  });
}
