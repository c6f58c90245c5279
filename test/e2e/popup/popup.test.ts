import AxeBuilder from '@axe-core/playwright';
import { call, closeAllPopups, expectNotes, expectOpen, note, press, show, surfaceOf } from '../browser/calls';
import { expect, test } from '../support/fixtures';
import { sharePage } from '../support/shared-page';

sharePage(({ open }) => open([{ type: 'markdown', content: 'Home' }]));

test.beforeEach(({ page }) => closeAllPopups(page));

test.describe('a popup @smoke', () => {
  test('shows HTML, under a title that is text', async ({ page }) => {
    const popup = await show(page, { title: '<b>Plain</b>', content: '<em>Rich</em>' });
    await expect(popup.locator('span.title')).toHaveText('<b>Plain</b>');
    await expect(popup.locator('div.content > div.container > em')).toHaveText('Rich');
    expect(
      (await new AxeBuilder({ page }).include({ fromShadowDom: ['home-assistant', 'browser-mod-popup'] }).analyze())
        .violations,
    ).toEqual([]);
  });

  test('runs its dismiss action when it is closed, and leaves no dialog behind', async ({ page }) => {
    const popup = await show(page, { title: 'Plain', content: 'Text', dismiss_action: note('dismissed') });
    await press(page, 'Close');
    await expectNotes(page, 'dismissed');
    await expect(popup.locator('ha-dialog, .content')).toHaveCount(0);
  });

  test('shows a card without its frame, and no header without a title', async ({ page }) => {
    const popup = await show(page, { content: { type: 'entities', entities: ['light.bed_light'] } });
    await expect(popup.locator('ha-dialog-header')).toHaveCount(0);
    await expect(popup.locator('ha-card')).toHaveCSS('border-top-style', 'none');
    await expect(popup).toHaveAttribute('card');
  });

  test('keeps its card up to date', async ({ page, ha }) => {
    await ha.callService('light.turn_off', { entity_id: 'light.bed_light' });
    const popup = await show(page, { content: { type: 'entities', entities: ['light.bed_light'] } });
    await expect(popup.locator('ha-switch')).toHaveJSProperty('checked', false);
    await ha.callService('light.turn_on', { entity_id: 'light.bed_light' });
    await expect(popup.locator('ha-switch')).toHaveJSProperty('checked', true);
  });

  test('draws a card that is defined late', async ({ page }) => {
    const popup = await show(page, { title: 'Late', content: { type: 'custom:late-card' } });
    await page.evaluate(
      `customElements.define('late-card', class extends HTMLElement { setConfig() { this.textContent = 'Here now' } })`,
    );
    await expect(popup.getByText('Here now')).toBeVisible();
  });
});

test.describe("a popup's form @smoke", () => {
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

  test("gives its values to each of a button's actions", async ({ page }) => {
    await show(page, params);
    await page.getByRole('textbox', { name: 'Guest' }).fill('Ada');
    await press(page, 'Book');
    await expectNotes(page, 'a{"nights":2,"who":"Ada"}', 'b{"nights":2,"who":"Ada"}');
  });

  test('starts anew each time, and gives its values to the dismiss action', async ({ page }) => {
    await show(page, params);
    await page.getByRole('textbox', { name: 'Guest' }).fill('Ada');
    await closeAllPopups(page);
    await show(page, params);
    await page.keyboard.press('Escape');
    await expectNotes(page, 'left{"nights":2}');
  });

  test('holds the right button back until its YAML is valid', async ({ page }) => {
    const popup = await show(page, { content: [{ name: 'extra', selector: { object: null } }], right_button: 'Send' });
    await popup.locator('.cm-content').fill('a: [');
    await expect(page.getByRole('button', { name: 'Send' })).toBeDisabled();
    await popup.locator('.cm-content').fill('a: 1');
    await press(page, 'Send');
    await expectOpen(page);
  });
});

test.describe("a popup's buttons and icons @smoke", () => {
  const count = { service: 'javascript', data: { code: `notes.push('open: ' + browser_mod.openPopups.length)` } };
  const params = {
    title: 'Choose',
    dismiss_icon: 'mdi:chevron-left',
    dismiss_action: note('dismissed'),
    left_button: 'Stay',
    left_button_close: false,
    left_button_action: count,
    left_button_variant: 'danger',
    right_button: 'Go',
    right_button_action: count,
    right_button_appearance: 'accent',
    icon: 'mdi:ghost',
    icons: [
      { icon: 'mdi:pin', title: 'Pin', close: false, action: note('pin'), class: 'pin' },
      { icon: 'mdi:bell', title: 'Ring', action: count },
    ],
  };

  test('look as they are told to', async ({ page }) => {
    const popup = await show(page, params);
    await expect(popup.locator('ha-button.action-button').first()).toHaveAttribute('variant', 'danger');
    await expect(popup.locator('ha-button.action-button').last()).toHaveAttribute('appearance', 'accent');
    await expect(popup.locator('ha-icon-button[slot=headerNavigationIcon] > ha-icon')).toHaveJSProperty(
      'icon',
      'mdi:chevron-left',
    );
  });

  test('can leave it open, and then disarm its dismiss action', async ({ page }) => {
    const popup = await show(page, params);
    await press(page, 'Stay');
    await popup.locator('.pin').click();
    await press(page, 'Close');
    await expectOpen(page);
    await expectNotes(page, 'open: 1', 'pin');
  });

  for (const name of ['Go', 'Ring']) {
    test(`close it before their action runs: ${name}`, async ({ page }) => {
      await show(page, params);
      await press(page, name);
      await expectNotes(page, 'open: 0');
    });
  }

  test('include a single icon with options of its own', async ({ page }) => {
    const popup = await show(page, {
      title: 'One icon',
      icon: 'mdi:ghost',
      icon_title: 'Boo',
      icon_action: note('boo'),
      icon_class: 'ghost',
    });
    await popup.locator('.ghost').click();
    await expectNotes(page, 'boo');
  });
});

test.describe('dismissing a popup @smoke', () => {
  test('one that is not dismissable ignores Escape and the scrim', async ({ page }) => {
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
  });

  test('a click on the scrim dismisses any other', async ({ page }) => {
    await show(page, { content: 'Loose', dismiss_action: note('scrim') });
    await page.mouse.click(5, 800);
    await expectNotes(page, 'scrim');
  });

  test('autoclose dismisses it on input', async ({ page }) => {
    await show(page, { content: 'Saver', autoclose: true, dismiss_action: note('woken') });
    await page.mouse.move(300, 300);
    await expectNotes(page, 'woken');
  });

  test('a timeout shows its progress along the top', async ({ page }) => {
    const popup = await show(page, { title: 'Slow', timeout: 600_000 });
    await expect(popup.locator('.browser-mod-progress-bar')).toHaveCSS('height', '3px');
    expect((await popup.locator('.browser-mod-progress-bar').boundingBox())?.y).toBe(
      (await surfaceOf(page).boundingBox())?.y,
    );
    await expect(popup).toHaveAttribute('style', /--progress: [\d.]+%/);
  });

  test("a timeout's progress can be hidden", async ({ page }) => {
    const popup = await show(page, { title: 'Slow', timeout: 600_000 });
    await show(page, { title: 'Quiet', timeout: 600_000, timeout_hide_progress: true });
    await expect(popup.locator('.browser-mod-progress-bar')).toHaveCount(0);
  });

  test('a timeout runs only its own action', async ({ page }) => {
    await call(page, 'popup', {
      content: 'Quick',
      timeout: '300',
      timeout_action: note('late'),
      dismiss_action: note('dismissed'),
    });
    await expectNotes(page, 'late');
    await expectOpen(page);
  });
});
