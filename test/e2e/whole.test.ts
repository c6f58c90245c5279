import { alarmDashboard, alarmTheme, arm } from './support/alarm';
import { disarmWithKeypad } from './support/disarm';
import { expect, test } from './support/fixtures';

test('under a Jinja theme, a templated button opens a masked keypad whose code disarms the alarm @smoke', async ({
  ha,
  open,
  page,
  warnings,
}) => {
  await arm(ha);
  await open(alarmDashboard, { theme: alarmTheme });
  await disarmWithKeypad(page, ha);
  expect(warnings).toEqual([]);
});

test('it all works without adopted style sheets, as in Safari 15', async ({ ha, open, page, warnings }) => {
  await page.addInitScript(() => {
    for (const { prototype } of [Document, ShadowRoot]) Reflect.deleteProperty(prototype, 'adoptedStyleSheets');
    for (const method of ['replace', 'replaceSync']) Reflect.deleteProperty(CSSStyleSheet.prototype, method);
  });
  await arm(ha);
  await open(alarmDashboard, { theme: alarmTheme });
  await expect(page.locator('button-card #container')).toHaveCSS('display', 'grid');
  await disarmWithKeypad(page, ha);
  expect(warnings).toEqual([]);
});
