// What makes a popup open sooner must leave the page as it was.
import { callButton, expectOpen, settled, tap } from '../browser/calls';
import { expect, test } from '../support/fixtures';

const OPENER = callButton('Open', { service: 'browser_mod.popup', data: { title: 'Soon', content: 'Here' } });

test('a dashboard with popups draws a closed dialog beforehand, and takes it away @smoke', async ({
  open,
  page,
  warnings,
}) => {
  await page.addInitScript(() => {
    const attach = Element.prototype.attachShadow;
    const dialogs: Element[] = ((window as any).dialogs = []);
    Element.prototype.attachShadow = function (options) {
      if (this.localName === 'wa-dialog') dialogs.push(this);
      return attach.call(this, options);
    };
  });
  await open([OPENER]);
  await expect
    .poll(() => page.evaluate('dialogs.map(({ isConnected, open }) => ({ isConnected, open }))'))
    .toEqual([{ isConnected: false, open: false }]);
  await expectOpen(page);
  expect(await page.evaluate('history.state?.dialog')).toBeUndefined();
  await expect(page.locator('html')).not.toHaveClass(/scroll-lock/);
  await tap(page, 'Open');
  await expect(await settled(page)).toContainText('Here');
  expect(warnings).toEqual([]);
});

test("a popup foresees the variables of Home Assistant's scroll lock, which still removes them", async ({
  open,
  page,
}) => {
  const variables = 'document.documentElement.style.cssText.match(/--wa-scroll[^;]+/g)';
  await open([OPENER]);
  await page.evaluate(`addEventListener('wa-show', () => (window.foreseen = ${variables}))`);
  await tap(page, 'Open');
  await settled(page);
  await expect(page.locator('html')).toHaveClass(/wa-scroll-lock/);
  expect(await page.evaluate(variables)).not.toBeNull();
  expect(await page.evaluate('window.foreseen')).toEqual(await page.evaluate(variables));
  await page.keyboard.press('Escape');
  await expect.poll(() => page.evaluate(variables)).toBeNull();
});
