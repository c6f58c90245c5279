import type { Page } from '@playwright/test';
import { expect, test } from '../support/fixtures';
import { goTo, sharePage } from '../support/shared-page';
import { button, cardOf, clearNotes, expectNotes, gridView, js, markCards, note, partOf } from './support';

const FLAG = 'input_boolean.flag';

const tapped = (id: string, tap_action: object, rest = {}) => button(id, { name: id, tap_action, ...rest });
const count = {
  action: 'perform-action',
  perform_action: 'counter.increment',
  target: { entity_id: 'counter.taps' },
};
const again = js('this._config.tap_action');
const cards = [
  button('flag', { entity: FLAG, show_state: true }),
  button('count', { entity: 'counter.taps', show_state: true }),
  tapped('haptic', { ...count, haptic: 'heavy' }),
  tapped('confirm', { ...note('confirmed'), confirmation: { text: js('`Really, ${user.name}?`') } }),
  tapped('pin', note('opened'), { protect: { pin: '0420', failure_message: 'Not that one' } }),
  tapped('password', { ...note('entered'), protect: { password: 'moss' } }),
  tapped('toast', {
    action: 'toast',
    toast: { message: 'Saved', duration: -1, action: { text: 'Undo', action: js('() => notes.push("undone")') } },
  }),
  tapped('steps', {
    action: 'multi-actions',
    actions: [count, { wait_completion: js(`states['${FLAG}'].state === 'off'`) }, count],
  }),
  tapped('runaway', { action: 'multi-actions', actions: [again, again] }),
  tapped('locked', note('unlocked'), { lock: { enabled: true, duration: 600 } }),
  tapped('url', { action: 'url', url_path: '/manifest.json' }),
  tapped('leave', { action: 'navigate', navigation_path: js('location.pathname.replace(/0$/, 1)') }),
];

const tap = (page: Page, id: string) => partOf(page, id).click();
const counted = (page: Page) => partOf(page, 'count', '#state');
const flagState = (page: Page) => partOf(page, 'flag', '#state');
const toast = (page: Page, text: string) => page.locator('ha-toast', { hasText: text });

async function answer(page: Page, id: string, code: string): Promise<void> {
  await tap(page, id);
  const dialog = page.locator(id === 'pin' ? 'dialog-enter-code' : 'dialog-box');
  const input = dialog.locator('input');
  await input.fill(code);
  await dialog.locator('.submit, ha-button[slot=primaryAction]').click();
  await expect(input).toHaveCount(0);
}

let urlPath: string;

sharePage(
  async ({ open, page }) => {
    await markCards(page);
    const views = [gridView(cards), { cards: [{ type: 'markdown', content: 'Arrived' }] }];
    urlPath = await open({ views }, { suffix: '/0' });
  },
  { mayWarn: true },
);

test.beforeEach(async ({ ha, page }) => {
  await ha.callService('input_boolean.turn_off', { entity_id: FLAG });
  await ha.callService('counter.reset', { entity_id: 'counter.taps' });
  await goTo(page, `/${urlPath}/0`);
  await expect(flagState(page)).toHaveText('Off');
  await expect(counted(page)).toHaveText('0');
  await clearNotes(page);
});

test('a tap toggles an entity that can be toggled', async ({ page }) => {
  await tap(page, 'flag');
  await expect(flagState(page)).toHaveText('On');
});

test('an action is performed with its own haptic', async ({ page }) => {
  await page.evaluate(`window.haptics = []; addEventListener('haptic', ({ detail }) => haptics.push(detail))`);
  await tap(page, 'haptic');
  await expect(counted(page)).toHaveText('1');
  expect(await page.evaluate('haptics')).toEqual(['heavy']);
});

test('a sequence shows a spinner while it waits for its condition', async ({ page }) => {
  await tap(page, 'flag');
  await expect(flagState(page)).toHaveText('On');
  await tap(page, 'steps');
  await expect(counted(page)).toHaveText('1');
  await expect(partOf(page, 'steps', '#spinner')).toBeVisible();
  await tap(page, 'flag');
  await expect(counted(page)).toHaveText('2');
  await expect(cardOf(page, 'steps').locator('#spinner')).toHaveCount(0);
});

test('an action with a confirmation runs only after a yes', async ({ page }) => {
  const question = page.locator('dialog-box').getByText('Really, Admin?');
  for (const slot of ['secondaryAction', 'primaryAction']) {
    await tap(page, 'confirm');
    await expect(question).toBeVisible();
    await page.locator(`dialog-box ha-button[slot=${slot}]`).click();
    await expect(question).toHaveCount(0);
  }
  await expectNotes(page, ['confirmed']);
});

test('an action with a PIN runs only after the right one', async ({ page }) => {
  await answer(page, 'pin', '420');
  await expect(toast(page, 'Not that one')).toHaveCount(1);
  await answer(page, 'pin', '0420');
  await expectNotes(page, ['opened']);
});

test('an action with a password runs after it is given', async ({ page }) => {
  await answer(page, 'password', 'moss');
  await expectNotes(page, ['entered']);
});

test("a toast's button runs its script", async ({ page }) => {
  await tap(page, 'toast');
  await toast(page, 'Saved').getByText('Undo').click();
  await expectNotes(page, ['undone']);
});

test('a sequence that runs itself is stopped with a toast', async ({ page }) => {
  await tap(page, 'runaway');
  await expect(toast(page, 'more than 25 deep')).toHaveCount(1);
});

test('a locked card acts at the tap after the one that opens it', async ({ page }) => {
  await partOf(page, 'locked', '#overlay').click();
  await expect(partOf(page, 'locked', '#lock')).toHaveClass('hidden');
  await tap(page, 'locked');
  await expectNotes(page, ['unlocked']);
});

test('a url action opens a tab', async ({ page }) => {
  const [tab] = await Promise.all([page.context().waitForEvent('page'), tap(page, 'url')]);
  await expect(tab).toHaveURL(/manifest.json$/);
  await tab.close();
});

test('a tap shows more-info for an entity that cannot be toggled', async ({ page }) => {
  await tap(page, 'count');
  await expect(page.locator('ha-more-info-dialog').getByText('Taps').first()).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.locator('ha-more-info-info')).toHaveCount(0);
  await page.waitForFunction('!history.state?.dialog');
});

test('a navigate action shows the other view', async ({ page }) => {
  await tap(page, 'leave');
  await expect(page.getByText('Arrived')).toBeVisible();
});
