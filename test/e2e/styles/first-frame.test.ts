import type { Page } from '@playwright/test';
import { expect, navigate, test } from '../support/fixtures';
import { goTo, sharePage } from '../support/shared-page';
import { BLUE, countSubscriptions, RED, tile } from './support';

const TANKS = 200;
const tank = (index: number) => `sensor.tank_${index}`;
const tanks = (from: number, count: number) => Array.from({ length: count }, (_, index) => tank(from + index));

const THEME = {
  'uix-card': `ha-card {
    caret-color: {{ 'red' if config.entity is defined and states(config.entity) | float(0) < 20 else 'blue' }};
  }`,
  'uix-row-yaml': `
    .: |
      :host { caret-color: {% if states(config.entity) | int(0) < 20 %} red {% else %} blue {% endif %}; }
    hui-generic-entity-row $ state-badge $: |
      ha-state-icon { opacity: 0.75; }`,
};

/** Looks at every card, row and row icon just before each paint, which is when resize observers run. */
function watchFrames(page: Page) {
  return page.evaluate(
    ([red, blue]) => {
      const seen = ((window as any).seen = { unstyledFrames: 0, styled: 0 });
      const all = (root: ParentNode): Element[] =>
        [...root.querySelectorAll('*')].flatMap((each) => (each.shadowRoot ? [each, ...all(each.shadowRoot)] : each));
      const look = () => {
        const verdicts = all(document).flatMap((element) => {
          const host = (element.getRootNode() as ShadowRoot).host as any;
          if (element.localName === 'ha-state-icon' && host.localName === 'state-badge') {
            return getComputedStyle(element).opacity === '0.75';
          }
          if (!/^(ha-card|hui-sensor-entity-row)$/.test(element.localName)) return [];
          const entity = (element.localName === 'ha-card' ? host : element)._config.entity;
          return getComputedStyle(element).caretColor === (Number(entity?.split('_')[1]) % 100 < 20 ? red : blue);
        });
        seen.unstyledFrames += Number(verdicts.includes(false));
        seen.styled = verdicts.filter(Boolean).length;
      };
      const probe = document.body.appendChild(document.createElement('div'));
      new ResizeObserver(look).observe(probe);
      const nudge = () => {
        probe.style.width = probe.style.width === '1px' ? '2px' : '1px';
        requestAnimationFrame(nudge);
      };
      nudge();
    },
    [RED, BLUE],
  );
}

const seen = (page: Page) => page.evaluate<{ unstyledFrames: number; styled: number }>('window.seen');

test.describe('200 tiles and rows under a Jinja theme', () => {
  const cards = [
    ...tanks(0, 100).map((entity) => tile(entity)),
    ...Array.from({ length: 10 }, (_, index) => ({ type: 'entities', entities: tanks(100 + index * 10, 10) })),
  ];
  let path: string;
  let subscriptions: ReturnType<typeof countSubscriptions>;

  async function visit(page: Page): Promise<void> {
    await goTo(page, `/${path}/1`);
    await expect.poll(async () => (await seen(page)).styled, { timeout: 90_000 }).toBe(110 + 100 + 100);
  }

  sharePage(async ({ page, open, ha }) => {
    await Promise.all(tanks(0, TANKS).map((entity, index) => ha.setState(entity, index % 100)));
    subscriptions = countSubscriptions(page);
    path = await open({ views: [{ cards: [] }, { cards }] }, { theme: THEME });
    await watchFrames(page);
  });

  test('have no unstyled frame, at the first visit or the second', async ({ page }) => {
    for (const which of ['first', 'second']) {
      await visit(page);
      await navigate(page, `/${path}/0`);
      await expect.poll(async () => (await seen(page)).styled).toBe(0);
      expect((await seen(page)).unstyledFrames, `unstyled frames after the ${which} visit`).toBe(0);
    }
  });

  test('ask the server for no template', async ({ page }) => {
    await visit(page);
    expect(subscriptions.asked).toEqual([]);
  });

  test('share one sheet for each result', async ({ page }) => {
    await visit(page);
    await expect(page.locator('hui-tile-card')).toHaveCount(100);
    const sheets = await page
      .locator('hui-tile-card')
      .evaluateAll((tiles) => new Set(tiles.map((each) => each.shadowRoot!.adoptedStyleSheets[0])).size);
    expect(sheets).toBe(2);
  });

  test('are seen to be unstyled once the theme has gone', async ({ page, ha }) => {
    await visit(page);
    await ha.setThemes({});
    await expect.poll(async () => (await seen(page)).unstyledFrames).toBeGreaterThan(0);
  });
});
