import { expect, test } from '../support/fixtures';
import { sharePage } from '../support/shared-page';
import { expectMark, GREEN, tile } from './support';

const own = { uix: { style: 'ha-card { color: {{ "green" }}; }' } };
const cards = [
  tile('sensor.tank', own),
  tile('sun.sun', own),
  tile('sun.sun'),
  { type: 'entities', entities: ['sun.sun'] },
];
const theme = {
  'uix-card': 'ha-card { --mark: {{ states(config.entity) | int if config.entity is defined else 0 }}; }',
  'uix-row-yaml': '.: |\n  :host { --row: yaml; }\n oops: [',
  'uix-row': ':host { --row: plain; }',
  'uix-sidbar': ':host { color: red; }',
  uix_root: ':host { --root: styled; }',
  'uix-view-yaml': '\uFEFF.: |\r\n\thui-view { --view: styled; }\r\n',
};

let logBefore: number;

sharePage(
  async ({ open, ha }) => {
    await ha.setState('sensor.tank', 40);
    logBefore = ha.log().length;
    await open(cards, { theme });
  },
  { mayWarn: true },
);

test("each mistake in a theme is named once, and none reaches the server's log", async ({ page, ha, warnings }) => {
  await expectMark(page.locator('hui-tile-card ha-card'), '40');
  await expect
    .poll(() => [...warnings].sort())
    .toEqual([
      expect.stringMatching(/Theme "test", uix-card: .*int got invalid input/),
      expect.stringMatching(/Theme "test", uix-row-yaml: It is not valid YAML.*line 3/),
      expect.stringMatching(/uix-sidbar: .*Did you mean uix-sidebar\?/),
    ]);
  expect(ha.log().slice(logBefore)).not.toMatch(/template/i);
});

test("a template that fails for one card costs neither that card's own style nor another card's", async ({ page }) => {
  const cards = page.locator('hui-tile-card ha-card');
  await expectMark(cards, '40');
  await expect(cards.nth(1)).toHaveCSS('color', GREEN);
});

test('a key with an underscore is understood', async ({ page }) => {
  await expectMark(page.locator('hui-root'), 'styled', '--root');
});

test("YAML with a byte order mark, tabs and Windows' line ends is understood", async ({ page }) => {
  await expectMark(page.locator('hui-view'), 'styled', '--view');
});

test('invalid YAML is not replaced by the plain key', async ({ page }) => {
  await expectMark(page.locator('hui-tile-card ha-card'), '40');
  await expectMark(page.locator('hui-entities-card #states > div > *'), '', '--row');
});

test('a template that recovers is used again', async ({ page, ha }) => {
  const cards = page.locator('hui-tile-card ha-card');
  await expectMark(cards, '40');
  await ha.setState('sensor.tank', 'unavailable');
  await expectMark(cards, '');
  await expect(cards.first()).toHaveCSS('color', GREEN);
  await ha.setState('sensor.tank', 41);
  await expectMark(cards, '41');
});

test('uix-theme in another case is named, with the right one', async ({ ha, warnings }) => {
  await ha.setThemes({ Slate: { 'uix-theme': 'slate', 'uix-card': 'a {}' } }, 'Slate');
  await expect.poll(() => warnings.join()).toMatch(/no theme "slate".*uix-theme: Slate/);
});

test('a missing uix-theme is named, with the line to add', async ({ ha, warnings }) => {
  await ha.setThemes({ Slate: { 'uix-card': 'a {}' } }, 'Slate');
  await expect.poll(() => warnings.join()).toMatch(/uix-theme: It is missing.*uix-theme: Slate/);
});
