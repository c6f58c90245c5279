import { HA_WORDS } from '../../../src/ha/core/words';
import { call, popupOf } from '../browser/calls';
import { openButtonEditor } from '../support/editor';
import { expect, test } from '../support/fixtures';
import { localize, speaking } from '../support/languages';
import { sharePage } from '../support/shared-page';

const cards = [{ type: 'custom:button-card', entity: 'light.bed_light' }];

test.describe('in German', () => {
  const fetched: string[] = [];

  sharePage(
    async ({ page, open }) => {
      page.on('request', (request) => fetched.push(...(request.url().match(/bobbin-\w+\.js/) ?? [])));
      await open(cards);
    },
    { pageOptions: speaking('de') },
  );

  test('a dashboard that is only looked at fetches neither words nor editing tools', async ({ page }) => {
    await expect(page.locator('button-card')).toContainText('Bed Light');
    expect(fetched).toEqual([]);
  });

  test('the words that are taken from Home Assistant are all there @smoke', async ({ page }) => {
    for (const key of HA_WORDS.values()) expect(await localize(page, key), key).not.toBe('');
  });

  test("the card picker's names and the button's editor are German @smoke", async ({ page }) => {
    const words = page.waitForResponse(/bobbin-de\.js/);
    await page.locator('hui-root').evaluate((root: any) => root.lovelace.setEditMode(true));
    await words;
    await expect.poll(() => page.evaluate('customCards.map(({ name }) => name)')).toContain('Button (Bobbin)');
    const editor = await openButtonEditor(page);
    await expect(editor.getByText('Zustände', { exact: true })).toBeVisible();
    await page.getByRole('button', { name: 'Abbrechen' }).click();
    await expect(editor).toHaveCount(0);
  });
});

test('from right to left, a keypad keeps the order of its digits', async ({ newPage, open }) => {
  const page = await newPage(speaking('he'));
  await open(cards, { page });
  await call(page, 'popup', { content: [{ name: 'code', selector: { keypad: {} } }] });
  const leftOf = (name: string) =>
    popupOf(page)
      .getByRole('button', { name, exact: true })
      .evaluate((key) => key.parentElement!.offsetLeft);
  await expect(page.locator('html')).toHaveAttribute('dir', 'rtl');
  expect(await leftOf('1')).toBeLessThan(await leftOf('3'));
});
