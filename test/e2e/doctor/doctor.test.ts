import type { Page } from '@playwright/test';
import { expect, test } from '../support/fixtures';
import { sharePage } from '../support/shared-page';

const button = (more: object) => ({ type: 'custom:button-card', ...more });

const later = `sensor.later_${Date.now()}`;
const broken = button({
  name: 'Safe',
  label: "[[[ const pin = '0815'; return nothing.here ]]]",
  show_label: true,
  protect: { password: 'swordfish' },
});
const cards = [
  { type: 'custom:bobbin-doctor' },
  broken,
  broken,
  button({ name: 'Slip', show_stat: true }),
  button({ template: 'swordfish' }),
  { type: 'entities', entities: ['light.bed_lihgt', 'light.bed_lihgt', later] },
  { type: 'markdown', content: 'Path', uix: { style: { 'ha-markdwon $': 'p { color: red }' } } },
  { type: 'markdown', content: 'Jinja', uix: { style: 'ha-card { width: {{ 1 / 0 }}px }' } },
  { type: 'markdown', content: 'Healthy', uix: { style: 'ha-card { color: rgb(1, 2, 3) }' } },
];

const finding = (page: Page, text: string) => page.locator('bobbin-doctor li', { hasText: text });

async function copiedReport(page: Page): Promise<string> {
  await page.evaluate(() => Clipboard.prototype.writeText.call(navigator.clipboard, ''));
  await page.locator('bobbin-doctor').getByText('Copy report').click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain('nothing is not defined');
  return page.evaluate(() => navigator.clipboard.readText());
}

/** The fault, words that find it, and what its one finding must say. */
const FAULTS: [string, string, RegExp][] = [
  ['a script that fails in two cards', 'nothing is not defined', /label/],
  ['a misspelt option', 'show_stat', /Did you mean "show_state"/],
  ['a missing template', 'template "swordfish"', /button_card_templates/],
  ['a misspelt entity in two rows', 'bed_lihgt', /and 1 more.*Did you mean "light.bed_light"/s],
  ['a path that matches nothing', 'ha-markdwon', /ha-markdwon/],
  ['Jinja that fails', 'division by zero', /division by zero/],
  ["a theme's invalid YAML", 'uix-badge-yaml', /uix-badge-yaml/],
];

sharePage(
  async ({ open, page }) => {
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await open(cards, { theme: { 'uix-badge-yaml': 'a: [' } });
    // The report is whole once all of these have been found.
    for (const [, words] of FAULTS) await finding(page, words).first().waitFor();
  },
  { mayWarn: true },
);

for (const [fault, words, says] of FAULTS) {
  test(`the doctor names ${fault}, once`, ({ page }) => expect(finding(page, words)).toHaveText([says]));
}

test('a healthy card keeps its style beside the faulty ones', async ({ page }) => {
  await expect(page.locator('ha-card', { hasText: 'Healthy' })).toHaveCSS('color', 'rgb(1, 2, 3)');
});

test('a finding goes when its entity comes', async ({ ha, page }) => {
  await expect(finding(page, later)).toHaveCount(1);
  await ha.setState(later, 1);
  await expect(finding(page, later)).toHaveCount(0);
});

test("the report has Home Assistant's version, and no secrets", async ({ ha, page }) => {
  const report = await copiedReport(page);
  expect(report).toContain(`Home Assistant ${ha.handle.version}`);
  expect(report).not.toMatch(/0815|swordfish/);
});

test('the report is copied where the page has no clipboard interface, as over plain HTTP', async ({ page }) => {
  const report = await copiedReport(page);
  await page.evaluate(() => (navigator.clipboard.writeText = () => Promise.reject(new Error('Not secure'))));
  expect(await copiedReport(page)).toBe(report);
});
