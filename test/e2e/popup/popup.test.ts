import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import {
  call,
  expectNotes,
  expectOpen,
  historyIsClear,
  moreInfo,
  note,
  popupOf,
  settled,
  show,
  surfaceOf,
} from '../browser/calls';
import { expect, navigate, PHONE, test } from '../support/fixtures';

const BLANK = [{ type: 'markdown', content: 'Home' }];
const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const size = (page: Page, tag = '') =>
  expect.poll(async () => {
    const box = await surfaceOf(page, tag).boundingBox();
    return box && { width: Math.round(box.width), height: Math.round(box.height) };
  });

test('popups show HTML, cards and forms, and run their actions @smoke', async ({ open, page, ha, warnings }) => {
  await ha.callService('light.turn_off', { entity_id: 'light.bed_light' });
  await open(BLANK);

  await test.step('HTML, under a title that is text', async () => {
    const popup = await show(page, {
      title: '<b>Plain</b>',
      content: '<em>Rich</em>',
      dismiss_action: note('dismissed'),
    });
    await expect(popup.locator('span.title')).toHaveText('<b>Plain</b>');
    await expect(popup.locator('div.content > div.container > em')).toHaveText('Rich');
    expect(
      (await new AxeBuilder({ page }).include({ fromShadowDom: ['home-assistant', 'browser-mod-popup'] }).analyze())
        .violations,
    ).toEqual([]);
    await press(page, 'Close');
    await expectNotes(page, 'dismissed');
    await expect(popup.locator('ha-dialog, .content')).toHaveCount(0);
  });

  await test.step('a live card without its frame, and no header without a title', async () => {
    const popup = await show(page, { content: { type: 'entities', entities: ['light.bed_light'] } });
    await expect(popup.locator('ha-dialog-header')).toHaveCount(0);
    await expect(popup.locator('ha-card')).toHaveCSS('border-top-style', 'none');
    await expect(popup).toHaveAttribute('card');
    await ha.callService('light.turn_on', { entity_id: 'light.bed_light' });
    await expect(popup.locator('ha-switch')).toHaveJSProperty('checked', true);
  });

  await test.step('a card that is defined late is drawn then', async () => {
    const popup = await show(page, { title: 'Late', content: { type: 'custom:late-card' } });
    await page.evaluate(
      `customElements.define('late-card', class extends HTMLElement { setConfig() { this.textContent = 'Here now' } })`,
    );
    await expect(popup.getByText('Here now')).toBeVisible();
  });

  await test.step('form values reach every action', async () => {
    const content = [
      { name: 'who', label: 'Guest', selector: { text: null } },
      { type: 'grid', name: '', schema: [{ name: 'nights', default: 2, selector: { number: { mode: 'box' } } }] },
      { name: 'untouched', selector: { text: null } },
    ];
    const params = {
      title: 'Book',
      content,
      right_button: 'Book',
      right_button_action: [note('a'), note('b')],
      dismiss_action: note('left'),
    };
    await show(page, params);
    await page.getByRole('textbox', { name: 'Guest' }).fill('Ada');
    await press(page, 'Book');
    await expectNotes(page, 'a{"nights":2,"who":"Ada"}', 'b{"nights":2,"who":"Ada"}');
    await show(page, params);
    await page.keyboard.press('Escape');
    await expectNotes(page, 'left{"nights":2}');
  });

  await test.step('the right button waits for valid YAML', async () => {
    const popup = await show(page, { content: [{ name: 'extra', selector: { object: null } }], right_button: 'Send' });
    await popup.locator('.cm-content').fill('a: [');
    await expect(page.getByRole('button', { name: 'Send' })).toBeDisabled();
    await popup.locator('.cm-content').fill('a: 1');
    await press(page, 'Send');
    await expectOpen(page);
  });

  await test.step('buttons and icons close first, unless told not to, and then disarm the dismiss action', async () => {
    const count = { service: 'javascript', data: { code: `notes.push('open: ' + browser_mod.openPopups.length)` } };
    const params = {
      title: 'Choose',
      dismiss_icon: 'mdi:chevron-left',
      dismiss_action: note('dismissed'),
      ...{ left_button: 'Stay', left_button_close: false, left_button_action: count, left_button_variant: 'danger' },
      ...{ right_button: 'Go', right_button_action: count, right_button_appearance: 'accent' },
      icon: 'mdi:ghost',
      icons: [
        { icon: 'mdi:pin', title: 'Pin', close: false, action: note('pin'), class: 'pin' },
        { icon: 'mdi:bell', title: 'Ring', action: count },
      ],
    };
    const popup = await show(page, params);
    await expect(popup.locator('ha-button.action-button').first()).toHaveAttribute('variant', 'danger');
    await expect(popup.locator('ha-button.action-button').last()).toHaveAttribute('appearance', 'accent');
    await expect(popup.locator('ha-icon-button[slot=headerNavigationIcon] > ha-icon')).toHaveJSProperty(
      'icon',
      'mdi:chevron-left',
    );
    await press(page, 'Stay');
    await popup.locator('.pin').click();
    await press(page, 'Close');
    await expectOpen(page);
    await expectNotes(page, 'open: 1', 'pin');
    await show(page, params);
    await press(page, 'Go');
    await expectNotes(page, 'open: 0');
    await show(page, params);
    await press(page, 'Ring');
    await expectNotes(page, 'open: 0');
    await show(page, {
      title: 'One icon',
      icon: 'mdi:ghost',
      icon_title: 'Boo',
      icon_action: note('boo'),
      icon_class: 'ghost',
    });
    await popup.locator('.ghost').click();
    await expectNotes(page, 'boo');
  });

  await test.step('a popup that is not dismissable ignores Escape and the scrim', async () => {
    const popup = await show(page, {
      title: 'Stay',
      dismissable: 'false',
      right_button: 'OK',
      right_button_action: note('ok'),
    });
    await expect(popup.getByRole('button', { name: 'Close' })).toHaveCount(0);
    await page.keyboard.press('Escape');
    await page.mouse.click(5, 800);
    await press(page, 'OK');
    await expectNotes(page, 'ok');
    await show(page, { content: 'Loose', dismiss_action: note('scrim') });
    await page.mouse.click(5, 800);
    await expectNotes(page, 'scrim');
  });

  await test.step('autoclose dismisses on input, and a timeout runs only its own action', async () => {
    await show(page, { content: 'Saver', autoclose: true, dismiss_action: note('woken') });
    await page.mouse.move(300, 300);
    await expectNotes(page, 'woken');
    const popup = await show(page, { title: 'Slow', timeout: 600_000 });
    await expect(popup.locator('.browser-mod-progress-bar')).toHaveCSS('height', '3px');
    expect((await popup.locator('.browser-mod-progress-bar').boundingBox())?.y).toBe(
      (await surfaceOf(page).boundingBox())?.y,
    );
    await expect(popup).toHaveAttribute('style', /--progress: [\d.]+%/);
    await show(page, { title: 'Quiet', timeout: 600_000, timeout_hide_progress: true });
    await expect(popup.locator('.browser-mod-progress-bar')).toHaveCount(0);
    await call(page, 'popup', {
      content: 'Quick',
      timeout: '300',
      timeout_action: note('late'),
      dismiss_action: note('dismissed'),
    });
    await expectNotes(page, 'late');
    await expectOpen(page);
  });
  expect(warnings).toEqual([]);
});

test('popups take standard and custom styles', async ({ open, page }) => {
  const theme = {
    'uix-more-info': '.title { word-spacing: 3px }',
    'uix-browser-mod-popup-side': '.title { word-spacing: 5px }',
  };
  await open(BLANK, { theme });

  await test.step('from the theme and from a style block, which goes with its popup', async () => {
    const uix = { style: { '.': '.title { order: {{ 1 + 1 }} }', 'hui-markdown-card $': 'ha-markdown { order: 4 }' } };
    const styled = await show(page, { title: 'Styled', content: { type: 'markdown', content: 'Card' }, uix });
    await expect(styled.locator('span.title')).toHaveCSS('word-spacing', '3px');
    await expect(styled.locator('span.title')).toHaveCSS('order', '2');
    await expect(styled.locator('ha-markdown')).toHaveCSS('order', '4');
    await show(page, { title: 'Plain' });
    await expect(styled.locator('span.title')).toHaveCSS('order', '0');
    const side = await show(page, { title: 'Side', tag: 'side', card_mod: { style: '.title { order: 7 }' } });
    await expect(side.locator('span.title')).toHaveCSS('word-spacing', '5px');
    await expect(side.locator('span.title')).toHaveCSS('order', '7');
    await call(page, 'close_popup', { all: true });
  });

  const popup = await show(page, { title: 'Sizes', content: 'Text' });
  await size(page).toMatchObject({ width: 580 });
  await popup.locator('span.title').click();
  await size(page).toMatchObject({ width: 1152 });
  await call(page, 'set_popup_style', { style: 'fullscreen', direction: 'back' });
  await size(page).toEqual({ width: 1280, height: 900 });
  await expect(surfaceOf(page)).toHaveCSS('border-radius', '0px');

  await show(page, {
    content: 'Old',
    size: 'wide',
    style: '--popup-wide-width: 700px; --popup-border-radius: 5px; --popup-min-height: 300px',
  });
  await size(page).toEqual({ width: 700, height: 300 });
  await expect(surfaceOf(page)).toHaveCSS('border-radius', '5px');

  await show(page, {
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
  });
  await expect(popup.locator('span.title')).toHaveCSS('color', 'rgb(1, 2, 3)');
  await expect(popup.locator('span.title')).toHaveCSS('font-size', '31px');
  await expect(popup.locator('.content > .container')).toHaveCSS('padding', '8px 8px 41px');
  await expect(surfaceOf(page)).toHaveCSS('background-color', 'rgb(4, 5, 6)');
  const attributes = () =>
    expect.poll(() =>
      popup.evaluate((host) =>
        host
          .getAttributeNames()
          .filter((name) => !/^(class|style)$/.test(name))
          .sort(),
      ),
    );
  await attributes().toEqual(['card', 'night', 'wide']);
  await call(page, 'set_popup_style', { direction: 'back' });
  await attributes().toEqual(['card', 'classic']);
  await call(page, 'set_popup_style', { all: true });
  await attributes().toEqual(['card', 'night', 'wide']);

  await test.step('a sheet can be forced, and can follow the size of the window', async () => {
    await show(page, {
      content: 'Sheet',
      adaptive: true,
      adaptive_force_bottom_sheet: true,
      style: '--popup-max-width: 420px',
    });
    await expect(popup.locator('ha-bottom-sheet')).toBeAttached();
    await expect(popup.locator('.content:has(> .container)')).toHaveCSS('width', '420px');
    await show(page, { content: 'Either', adaptive: true, adaptive_allow_mode_change: true });
    await expect(popup.locator('ha-adaptive-dialog ha-dialog')).toBeAttached();
    await page.setViewportSize({ width: 800, height: 900 });
    await expect(popup.locator('ha-bottom-sheet')).toBeAttached();
    await expectOpen(page, 'standard');
  });
});

test.describe('on a phone', () => {
  test.use({ pageOptions: PHONE });

  test('popups fill the screen, except classic ones and sheets', async ({ open, page }) => {
    await open(BLANK);
    await show(page, { title: 'Full', content: 'Text', initial_style: 'wide' });
    await size(page).toEqual({ width: 390, height: 844 });
    await show(page, { title: 'Classic', content: 'Text', initial_style: 'classic' });
    await size(page).toMatchObject({ width: 378 });
    expect((await surfaceOf(page).boundingBox())?.height).toBeLessThan(200);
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

test('popups stack, and share the history with the rest of Home Assistant', async ({ open, page, warnings }) => {
  const urlPath = await open(
    {
      views: [
        { path: 'main', cards: BLANK },
        { path: 'sub', subview: true, cards: BLANK },
      ],
    },
    { suffix: '/main' },
  );

  await test.step('one popup for each tag, closed by tag, from the top, or all at once', async () => {
    await show(page, { content: 'First', dismiss_action: note('replaced') });
    for (const tag of ['a', 'b', 'c']) await show(page, { content: tag, tag });
    await show(page, { content: 'Second' });
    await expectNotes(page, 'replaced');
    await expectOpen(page, 'a', 'b', 'c', 'standard');
    await call(page, 'set_popup_style', { tag: 'a', style: 'wide' });
    await expect(popupOf(page, 'a')).toHaveAttribute('wide');
    await call(page, 'close_popup', { tag: 'b' });
    await call(page, 'close_popup');
    await expectOpen(page, 'a', 'c');
    await call(page, 'close_popup', { tag: '' });
    await expectOpen(page, 'a', 'c');
    await call(page, 'close_popup', { all: true });
    await expectOpen(page);
  });

  await test.step('Back closes the top one, even if it is not dismissable, and navigation closes all', async () => {
    await show(page, { content: 'Under', tag: 'a' });
    await show(page, { content: 'Over', dismissable: false, dismiss_action: note('back') });
    await page.evaluate('history.back()');
    await expectOpen(page, 'a');
    await expectNotes(page, 'back');
    await show(page, { content: 'Over' });
    await call(page, 'navigate', { path: `/${urlPath}/main` });
    await expectOpen(page);
  });

  await test.step('more-info opens over a popup and leaves it there', async () => {
    const popup = await show(page, { content: { type: 'tile', entity: 'sensor.outside_temperature' } });
    await popup.locator('ha-card').click();
    await expect(moreInfo(page)).toBeVisible();
    await page.locator('ha-more-info-dialog').getByRole('button', { name: 'Close' }).click();
    await expect(moreInfo(page)).toBeHidden();
    await page.waitForFunction(`history.state?.dialog === 'browser-mod-popup'`);
    await expect(popup.locator('ha-card')).toBeVisible();
  });

  await test.step('a popup opens while another is closing', async () => {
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

  await test.step('Back leaves a subview after a popup was opened and closed in it', async () => {
    await navigate(page, `/${urlPath}/sub`);
    await show(page, { title: 'Inside' });
    await show(page, { title: 'Replaced' });
    await press(page, 'Close');
    await historyIsClear(page);
    await page.evaluate('history.back()');
    await expect(page).toHaveURL(`/${urlPath}/main`);
  });

  await test.step('an iframe adds no entry to the history', async () => {
    await show(page, { content: { type: 'vertical-stack', cards: [{ type: 'iframe', url: '/robots.txt' }] } });
    expect(await page.evaluate('history.state?.dialog')).toBeUndefined();
    await call(page, 'close_popup');
  });
  expect(warnings).toEqual([]);

  await test.step('popups that reopen themselves on being replaced come to rest', async () => {
    const code = `window.nag = { content: 'Nag', dismiss_action: { service: 'javascript', data: { code: 'service("popup", nag)' } } };
      service('popup', nag); service('popup', nag)`;
    await call(page, 'javascript', { code });
    await expect.poll(() => warnings.join()).toMatch(/nested more than 25 deep/);
  });
});

test('many popups leave nothing behind', async ({ open, page }) => {
  await open(BLANK);
  const devtools = await page.context().newCDPSession(page);
  const rounds = (count: number) =>
    page.evaluate(async (count) => {
      const api = (window as any).browser_mod;
      const contents = [
        'Text',
        { type: 'tile', entity: 'light.bed_light' },
        [{ name: 'pin', selector: { keypad: null } }],
      ];
      for (let round = 0; round < count; round++) {
        for (const content of contents) {
          await api.showPopup({ title: 'Round', content, timeout: 60_000, autoclose: true, right_button: 'OK' });
          await new Promise(requestAnimationFrame);
        }
        await api.closePopup({});
      }
    }, count);
  const counters = async () => {
    await devtools.send('HeapProfiler.collectGarbage');
    return devtools.send('Memory.getDOMCounters');
  };
  await show(page, { content: 'Warm' });
  await rounds(2);
  const before = await counters();
  await rounds(12);
  await expect.poll(async () => (await counters()).nodes).toBeLessThan(before.nodes + 400);
  await expect.poll(async () => (await counters()).jsEventListeners).toBeLessThan(before.jsEventListeners + 36);
});
