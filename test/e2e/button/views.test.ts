import type { Page } from '@playwright/test';
import { expect, navigate, test } from '../support/fixtures';
import { goTo, sharePage } from '../support/shared-page';
import { button, cardOf, markCards, partOf } from './support';

const LAMP = 'light.look';
const lamp = { friendly_name: 'Lamp', rgb_color: [200, 100, 0], brightness: 5 };

const shown = { entity: LAMP, show_state: true };
const squares = {
  type: 'grid',
  square: true,
  columns: 3,
  cards: [button('square', { ...shown, styles: { card: [{ height: '100%' }] } })],
};
const inSection = (id: string, rest = {}) =>
  button(id, { ...shown, section_mode: true, grid_options: { rows: 3, columns: 4 }, ...rest });
const sections = [{ type: 'grid', cards: [inSection('section'), inSection('ratio', { aspect_ratio: '4/1' })] }];

const sizeOf = (page: Page, id: string) =>
  partOf(page, id).evaluate((card: HTMLElement) => ({ width: card.offsetWidth, height: card.offsetHeight }));

let urlPath: string;

sharePage(async ({ ha, open, page }) => {
  await ha.setState(LAMP, 'on', lamp);
  await markCards(page);
  urlPath = await open({ views: [{ cards: [squares] }, { type: 'sections', sections }] }, { suffix: '/0' });
});

test('a card with the full height fills the cell of a square grid', async ({ page }) => {
  await goTo(page, `/${urlPath}/0`);
  const { width, height } = await sizeOf(page, 'square');
  expect(width).toBeGreaterThan(100);
  expect(height).toBe(width);
});

test('a card fills its rows of a section, even with an aspect ratio', async ({ page }) => {
  await goTo(page, `/${urlPath}/1`);
  await expect.poll(async () => (await sizeOf(page, 'section')).height).toBe(3 * 56 + 2 * 8);
  expect(await sizeOf(page, 'ratio')).toEqual(await sizeOf(page, 'section'));
});

test('a view that comes back has the new state in its first frame', async ({ ha, page }) => {
  await goTo(page, `/${urlPath}/1`);
  await expect(partOf(page, 'section', '#state')).toHaveText('On');
  const parked = await cardOf(page, 'section').elementHandle();
  await navigate(page, `/${urlPath}/0`);
  await expect(cardOf(page, 'section')).toHaveCount(0);
  await ha.setState(LAMP, 'off');
  await expect(partOf(page, 'square', '#state')).toHaveText('Off');
  // A resize observer runs just before the paint in which the card is back.
  await parked!.evaluate((card: any) => {
    const state = card.shadowRoot.getElementById('state');
    new ResizeObserver(() => state.offsetWidth && (card.firstSeen ??= state.textContent)).observe(state);
  });
  await navigate(page, `/${urlPath}/1`);
  await expect.poll(() => parked!.evaluate((card: any) => card.firstSeen)).toBe('Off');
});
