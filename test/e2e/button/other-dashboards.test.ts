import type { Page } from '@playwright/test';
import { expect, test } from '../support/fixtures';
import { sharePage } from '../support/shared-page';
import { button } from './support';

const named = (name: string) => ({ button_card_templates: { far: { name }, near: { name } }, views: [] });
const namesOf = (page: Page) => page.locator('button-card #name');

/** Keeps each error card, however briefly it was shown. */
function keepErrorCards() {
  const { errorCards } = Object.assign(window, { errorCards: [] as Element[] });
  const attach = Element.prototype.attachShadow;
  Element.prototype.attachShadow = function (options) {
    if (this.localName === 'hui-error-card') errorCards.push(this);
    return attach.call(this, options);
  };
}

const everMissing = (page: Page) =>
  page.evaluate('errorCards.some((card) => /is missing/.test(card.textContent + card._config?.message))');

let first: string;
let second: string;
let urlPath: string;
let fetchesOfSecond = 0;

sharePage(
  async ({ ha, open, page }) => {
    first = await ha.createDashboard(named('First'));
    second = await ha.createDashboard(named('Second'));
    await page.addInitScript(keepErrorCards);
    page.on('websocket', (socket) =>
      socket.on('framesent', ({ payload }) => {
        if (payload.includes(second)) fetchesOfSecond++;
      }),
    );
    const dashboard = {
      button_card_templates_from: [first, second],
      button_card_templates: { near: { name: 'Local' } },
      views: [{ cards: ['far', 'near'].map((template) => button(template, { template })) }],
    };
    urlPath = await open(dashboard);
    await expect(namesOf(page)).toHaveCount(2);
  },
  { mayWarn: true },
);

test("a later dashboard's template wins over an earlier one's, and a local one over both", async ({ page }) => {
  await expect(namesOf(page)).toHaveText(['Second', 'Local']);
});

test('no error flashes while the templates are fetched', async ({ page }) => {
  expect(await everMissing(page)).toBe(false);
});

test('a dashboard is fetched once for all cards', () => {
  expect(fetchesOfSecond).toBe(1);
});

test('cards follow an edit of the other dashboard', async ({ ha, page }) => {
  await ha.saveDashboard(second, named('Edited'));
  await expect(namesOf(page)).toHaveText(['Edited', 'Local']);
});

test('a dashboard that cannot be read is named', async ({ ha, page }) => {
  await ha.saveDashboard(first, { button_card_templates_from: ['not-there', urlPath] });
  await ha.saveDashboard(second, { views: [] });
  await expect(page.locator('button-card').first()).toContainText('The dashboard "not-there" could not be read');
  await expect.poll(() => everMissing(page)).toBe(true);
});
