// Popups stack, and share the browser's history with the rest of Home Assistant.
import {
  call,
  closeAllPopups,
  expectNotes,
  expectOpen,
  historyIsClear,
  moreInfo,
  note,
  popupOf,
  press,
  settled,
  show,
} from '../browser/calls';
import { expect, navigate, test } from '../support/fixtures';
import { sharePage } from '../support/shared-page';

const BLANK = [{ type: 'markdown', content: 'Home' }];
const views = [
  { path: 'main', cards: BLANK },
  { path: 'sub', subview: true, cards: BLANK },
];

let urlPath: string;

sharePage(async ({ open }) => {
  urlPath = await open({ views }, { suffix: '/main' });
});

test.beforeEach(({ page }) => closeAllPopups(page));

test('a popup replaces the one with its tag, and comes to the top', async ({ page }) => {
  await show(page, { content: 'First', dismiss_action: note('replaced') });
  for (const tag of ['a', 'b', 'c']) await show(page, { content: tag, tag });
  await show(page, { content: 'Second' });
  await expectNotes(page, 'replaced');
  await expectOpen(page, 'a', 'b', 'c', 'standard');
});

test('a popup under another takes a style by its tag', async ({ page }) => {
  for (const tag of ['a', 'b']) await show(page, { content: tag, tag });
  await call(page, 'set_popup_style', { tag: 'a', style: 'wide' });
  await expect(popupOf(page, 'a')).toHaveAttribute('wide');
});

test('close_popup closes by tag, from the top, or all at once', async ({ page }) => {
  for (const tag of ['a', 'b', 'c']) await show(page, { content: tag, tag });
  await show(page, { content: 'Second' });
  await call(page, 'close_popup', { tag: 'b' });
  await call(page, 'close_popup');
  await expectOpen(page, 'a', 'c');
  await call(page, 'close_popup', { tag: '' });
  await expectOpen(page, 'a', 'c');
  await call(page, 'close_popup', { all: true });
  await expectOpen(page);
});

test('Back closes the top popup, even if it is not dismissable', async ({ page }) => {
  await show(page, { content: 'Under', tag: 'a' });
  await show(page, { content: 'Over', dismissable: false, dismiss_action: note('back') });
  await page.evaluate('history.back()');
  await expectOpen(page, 'a');
  await expectNotes(page, 'back');
});

test('navigation closes all popups', async ({ page }) => {
  await show(page, { content: 'Under', tag: 'a' });
  await show(page, { content: 'Over' });
  await call(page, 'navigate', { path: `/${urlPath}/main` });
  await expectOpen(page);
});

test('more-info opens over a popup and leaves it there', async ({ page }) => {
  const popup = await show(page, { content: { type: 'tile', entity: 'sensor.outside_temperature' } });
  await popup.locator('ha-card').click();
  await expect(moreInfo(page)).toBeVisible();
  await page.locator('ha-more-info-dialog').getByRole('button', { name: 'Close' }).click();
  await expect(moreInfo(page)).toBeHidden();
  await page.waitForFunction(`history.state?.dialog === 'browser-mod-popup'`);
  await expect(popup.locator('ha-card')).toBeVisible();
});

test('a popup opens while another is closing', async ({ page }) => {
  await show(page, { content: { type: 'tile', entity: 'sensor.outside_temperature' } });
  for (const tag of ['', 'a']) {
    await page.evaluate((tag) => {
      const api = (window as any).browser_mod;
      void api.closePopup({});
      return api.showPopup({ content: `Next ${tag}`, tag });
    }, tag);
    await expect((await settled(page, tag)).getByText(`Next ${tag}`)).toBeVisible();
    await expectOpen(page, tag || 'standard');
  }
  await call(page, 'sequence', { sequence: ['close_popup', { service: 'popup', data: { content: 'Again' } }] });
  await settled(page);
  expect(await page.evaluate('browser_mod.closePopup().then(() => history.state?.dialog)')).toBeUndefined();
});

test('Back leaves a subview after a popup was opened and closed in it', async ({ page }) => {
  await navigate(page, `/${urlPath}/sub`);
  await show(page, { title: 'Inside' });
  await show(page, { title: 'Replaced' });
  await press(page, 'Close');
  await historyIsClear(page);
  await page.evaluate('history.back()');
  await expect(page).toHaveURL(`/${urlPath}/main`);
});

test('a popup with an iframe adds no entry to the history', async ({ page }) => {
  await show(page, { content: { type: 'vertical-stack', cards: [{ type: 'iframe', url: '/robots.txt' }] } });
  expect(await page.evaluate('history.state?.dialog')).toBeUndefined();
  await call(page, 'close_popup');
});

test('popups that reopen themselves on being replaced come to rest', async ({ page, warnings }) => {
  const code = `window.nag = { content: 'Nag', dismiss_action: { service: 'javascript', data: { code: 'service("popup", nag)' } } };
      service('popup', nag); service('popup', nag)`;
  await call(page, 'javascript', { code });
  await expect.poll(() => warnings.join()).toMatch(/nested more than 25 deep/);
  warnings.length = 0;
});
