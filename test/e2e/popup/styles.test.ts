import type { Locator, Page } from '@playwright/test';
import { call, closeAllPopups, expectNotes, expectOpen, note, press, show, surfaceOf } from '../browser/calls';
import { expect, PHONE, test } from '../support/fixtures';
import { sharePage } from '../support/shared-page';

const BLANK = [{ type: 'markdown', content: 'Home' }];

const size = (page: Page, tag = '') =>
  expect.poll(async () => {
    const box = await surfaceOf(page, tag).boundingBox();
    return box && { width: Math.round(box.width), height: Math.round(box.height) };
  });

const stylesOn = (popup: Locator) =>
  expect.poll(() =>
    popup.evaluate((host) =>
      host
        .getAttributeNames()
        .filter((name) => !/^(class|style)$/.test(name))
        .sort(),
    ),
  );

const CUSTOM = {
  title: 'Custom',
  content: { type: 'markdown', content: 'Card' },
  initial_style: 'night',
  style_sequence: ['initial', 'normal', 'classic'],
  popup_styles: [
    {
      style: 'all',
      styles: '.title { color: rgb(1, 2, 3) } @media (min-width: 1000px) { .title { font-size: 31px } }',
    },
    { style: 'card', styles: '--popup-padding-y: 41px;' },
    {
      style: 'night',
      include_styles: ['wide'],
      styles: 'ha-dialog { --ha-dialog-surface-background: rgb(4, 5, 6) }',
    },
  ],
};

test.describe('on a desktop, a popup', () => {
  const theme = {
    'uix-more-info': '.title { word-spacing: 3px }',
    'uix-browser-mod-popup-side': '.title { word-spacing: 5px }',
  };

  sharePage(({ open }) => open(BLANK, { theme }));

  test.beforeEach(async ({ page }) => {
    await closeAllPopups(page);
    await page.setViewportSize({ width: 1280, height: 900 });
  });

  test("takes the theme's style and its own block, which goes with it", async ({ page }) => {
    const uix = { style: { '.': '.title { order: {{ 1 + 1 }} }', 'hui-markdown-card $': 'ha-markdown { order: 4 }' } };
    const styled = await show(page, { title: 'Styled', content: { type: 'markdown', content: 'Card' }, uix });
    await expect(styled.locator('span.title')).toHaveCSS('word-spacing', '3px');
    await expect(styled.locator('span.title')).toHaveCSS('order', '2');
    await expect(styled.locator('ha-markdown')).toHaveCSS('order', '4');
    await show(page, { title: 'Plain' });
    await expect(styled.locator('span.title')).toHaveCSS('order', '0');
  });

  test("with a tag takes the theme's style for that tag", async ({ page }) => {
    const side = await show(page, { title: 'Side', tag: 'side', card_mod: { style: '.title { order: 7 }' } });
    await expect(side.locator('span.title')).toHaveCSS('word-spacing', '5px');
    await expect(side.locator('span.title')).toHaveCSS('order', '7');
  });

  test('gets wide at a click on its title', async ({ page }) => {
    const popup = await show(page, { title: 'Sizes', content: 'Text' });
    await size(page).toMatchObject({ width: 580 });
    await popup.locator('span.title').click();
    await size(page).toMatchObject({ width: 1152 });
  });

  test('fills the window when it is told to', async ({ page }) => {
    await show(page, { title: 'Sizes', content: 'Text' });
    await call(page, 'set_popup_style', { style: 'fullscreen', direction: 'back' });
    await size(page).toEqual({ width: 1280, height: 900 });
    await expect(surfaceOf(page)).toHaveCSS('border-radius', '0px');
  });

  test('takes the old size and style options', async ({ page }) => {
    await show(page, {
      content: 'Old',
      size: 'wide',
      style: '--popup-wide-width: 700px; --popup-border-radius: 5px; --popup-min-height: 300px',
    });
    await size(page).toEqual({ width: 700, height: 300 });
    await expect(surfaceOf(page)).toHaveCSS('border-radius', '5px');
  });

  test('takes the custom styles that apply to it', async ({ page }) => {
    const popup = await show(page, CUSTOM);
    await expect(popup.locator('span.title')).toHaveCSS('color', 'rgb(1, 2, 3)');
    await expect(popup.locator('span.title')).toHaveCSS('font-size', '31px');
    await expect(popup.locator('.content > .container')).toHaveCSS('padding', '8px 8px 41px');
    await expect(surfaceOf(page)).toHaveCSS('background-color', 'rgb(4, 5, 6)');
  });

  test('steps through its sequence of styles', async ({ page }) => {
    const popup = await show(page, CUSTOM);
    await stylesOn(popup).toEqual(['card', 'night', 'wide']);
    await call(page, 'set_popup_style', { direction: 'back' });
    await stylesOn(popup).toEqual(['card', 'classic']);
    await call(page, 'set_popup_style', { all: true });
    await stylesOn(popup).toEqual(['card', 'night', 'wide']);
  });

  test('can be forced to be a sheet', async ({ page }) => {
    const popup = await show(page, {
      content: 'Sheet',
      adaptive: true,
      adaptive_force_bottom_sheet: true,
      style: '--popup-max-width: 420px',
    });
    await expect(popup.locator('ha-bottom-sheet')).toBeAttached();
    await expect(popup.locator('.content:has(> .container)')).toHaveCSS('width', '420px');
  });

  test('can become a sheet when the window narrows', async ({ page }) => {
    const popup = await show(page, { content: 'Either', adaptive: true, adaptive_allow_mode_change: true });
    await expect(popup.locator('ha-adaptive-dialog ha-dialog')).toBeAttached();
    await page.setViewportSize({ width: 800, height: 900 });
    await expect(popup.locator('ha-bottom-sheet')).toBeAttached();
    await expectOpen(page, 'standard');
  });
});

test.describe('on a phone, a popup', () => {
  sharePage(({ open }) => open(BLANK), { pageOptions: PHONE });

  test('fills the screen', async ({ page }) => {
    await show(page, { title: 'Full', content: 'Text', initial_style: 'wide' });
    await size(page).toEqual({ width: 390, height: 844 });
  });

  test('in the classic style is as high as its content', async ({ page }) => {
    await show(page, { title: 'Classic', content: 'Text', initial_style: 'classic' });
    await size(page).toMatchObject({ width: 378 });
    expect((await surfaceOf(page).boundingBox())?.height).toBeLessThan(200);
  });

  test('that is adaptive is a sheet, with its progress and its close button', async ({ page }) => {
    const popup = await show(page, {
      title: 'Sheet',
      content: 'Text',
      adaptive: true,
      timeout: 600_000,
      dismiss_action: note('down'),
    });
    await expect(popup.locator('ha-bottom-sheet')).toBeAttached();
    await expect(popup.locator('.browser-mod-progress-bar')).toBeVisible();
    await press(page, 'Close');
    await expectNotes(page, 'down');
  });
});
