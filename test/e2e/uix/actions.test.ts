// The actions `event`, `locked_action` and `popover`.
import type { Page } from '@playwright/test';
import { BLUE, expectMark } from '../styles/support';
import { expect, navigate, test } from '../support/fixtures';
import { goTo, sharePage, takeWarnings } from '../support/shared-page';

const call = (action: string, data: object, rest: object = {}) => ({
  action: 'fire-dom-event',
  uix: { action, data, ...rest },
});
const tell = (word: string) => call('event', { word }, { name: 'told' });
const does = (name: string, tap_action: object, type = 'button') => ({ type, name, tap_action });

const cards = [
  does('Event', tell('hello')),
  does('Nameless', call('event', {})),
  does('Locked', call('locked_action', { locks: [{ code: 'open', admins: true }], locked_action: tell('passed') })),
  does(
    'Words',
    call('popover', {
      title: 'Porch',
      subtitle: 'Quick controls',
      content: '<p>The light goes off by itself at midnight.</p>',
      style: { '--inline': 'set' },
      uix: { style: 'ha-adaptive-popover p { --mark: {{ config.title }}; }' },
      icons: [{ icon: 'mdi:cog', label: 'Settings', tap_action: tell('cog') }],
      buttons: {
        secondary: { label: 'Cancel' },
        primary: { label: 'Go', end_icon: 'mdi:check', tap_action: tell('go'), hold_action: tell('held') },
      },
    }),
  ),
  does(
    'Card',
    call('popover', {
      title: 'Reading',
      card: { type: 'entity', entity: 'sensor.in_popover' },
      uix: { style: { '.uix-popover-card $': 'ha-card { color: blue; }' } },
    }),
    'custom:button-card',
  ),
  does(
    'Ask',
    call('popover', {
      card: {
        type: 'custom:uix-forge',
        forge: { mold: 'card', sparks: [{ type: 'form', schema: [{ name: 'word', selector: { text: {} } }] }] },
      },
      buttons: { primary: { label: 'Send', tap_action: tell('nothing') } },
    }),
  ),
  does('Middle', call('popover', { content: 'Centred', target: 'none' })),
  does('Brief', call('popover', { content: 'Soon gone', dismissible: false, timeout: '1s' })),
  does('Firm', call('popover', { content: 'Choose', dismissable: false, buttons: { primary: 'Fine' } })),
  does('Trap', call('popover', { content: 'No way out', dismissible: false })),
];

const card = (page: Page, name: string) => page.locator('hui-view hui-card > *', { hasText: name });
const popover = (page: Page) => page.locator('ha-adaptive-popover');
const told = (page: Page) => expect.poll(() => page.evaluate('window.told'));
let urlPath: string;

async function show(page: Page, name: string): Promise<void> {
  await page.evaluate('window.shown = false');
  await card(page, name).click();
  await page.waitForFunction('window.shown');
}

async function dismiss(page: Page): Promise<void> {
  await page.keyboard.press('Escape');
  await expect(popover(page)).toHaveCount(0);
}

sharePage(async ({ open, page }) => {
  urlPath = await open({ views: [{ path: 'first', cards }, { path: 'second' }] }, { suffix: '/first' });
  await page.waitForFunction('window.uix_path');
  await page.evaluate(`
    addEventListener('told', ({ detail }) => window.told.push(detail.word));
    addEventListener('after-show', () => (window.shown = true), true);
  `);
});

test.beforeEach(async ({ page }) => {
  await goTo(page, `/${urlPath}/first`);
  await page.evaluate('window.told = []');
});

test('event fires on the window, with its data', async ({ page }) => {
  await card(page, 'Event').click();
  await told(page).toEqual(['hello']);
});

test('an event without a name is reported', async ({ page, warnings }) => {
  await card(page, 'Nameless').click();
  await takeWarnings(warnings, /"event": It needs the name of the event/);
});

test('locked_action runs its action only for the right code', async ({ page }) => {
  for (const code of ['shut', 'open']) {
    await card(page, 'Locked').click();
    const field = page.locator('dialog-enter-code input');
    await field.fill(code);
    await page.locator('dialog-enter-code').getByRole('button', { name: 'Submit' }).click();
    await expect(field).toHaveCount(0);
  }
  await told(page).toEqual(['passed']);
});

test('a popover shows its words, styled @smoke', async ({ page }) => {
  await show(page, 'Words');
  await expect(popover(page).getByText('Quick controls')).toBeVisible();
  await expectMark(popover(page).locator('p'), 'Porch');
  await expectMark(popover(page), 'set', '--inline');
  await dismiss(page);
});

test('a header icon acts and leaves it open, and a footer button acts and closes it', async ({ page }) => {
  await show(page, 'Words');
  await popover(page).getByRole('button', { name: 'Settings' }).click();
  await popover(page).getByRole('button', { name: 'Go' }).click();
  await expect(popover(page)).toHaveCount(0);
  await told(page).toEqual(['cog', 'go']);
});

test('a footer button can be held', async ({ page }) => {
  await show(page, 'Words');
  await popover(page).getByRole('button', { name: 'Go' }).hover();
  await page.mouse.down();
  await page.waitForFunction("document.querySelector('action-handler').held");
  await page.mouse.up();
  await told(page).toEqual(['held']);
  await expect(popover(page)).toHaveCount(0);
});

test('a popover stands beside a button card, which hands its action to the app', async ({ page }) => {
  await show(page, 'Card');
  expect(await popover(page).evaluate((element: any) => element.dialogAnchor.localName)).toBe('button-card');
  await dismiss(page);
});

test('the card in a popover is live, and a path reaches it', async ({ page, ha }) => {
  await show(page, 'Card');
  await ha.setState('sensor.in_popover', 'fresh');
  await expect(popover(page).getByText('fresh')).toBeVisible();
  await expect(popover(page).locator('ha-card')).toHaveCSS('color', BLUE);
  await dismiss(page);
});

test("a footer button sends the values of the card's form", async ({ page }) => {
  await show(page, 'Ask');
  await popover(page).locator('input').fill('typed');
  await popover(page).getByRole('button', { name: 'Send' }).click();
  await told(page).toEqual(['typed']);
  await expect(popover(page)).toHaveCount(0);
});

test('without a target it is a dialog', async ({ page }) => {
  await show(page, 'Middle');
  await expect(popover(page).locator('ha-dialog')).toHaveCount(1);
  await dismiss(page);
});

test('a timeout closes it', async ({ page }) => {
  await card(page, 'Brief').click();
  await expect(popover(page)).toHaveCount(1);
  await expect(popover(page)).toHaveCount(0);
});

test('one that is not dismissible waits for its button', async ({ page }) => {
  await show(page, 'Firm');
  await page.keyboard.press('Escape');
  await expect(popover(page).getByRole('button')).toHaveCount(1);
  await expect(popover(page).locator('wa-popover')).toHaveJSProperty('open', true);
  await popover(page).getByRole('button', { name: 'Fine' }).click();
  await expect(popover(page)).toHaveCount(0);
});

test('one that nothing could close is reported, and can be dismissed', async ({ page, warnings }) => {
  await show(page, 'Trap');
  await takeWarnings(warnings, /dismissible: Nothing could close it/);
  await dismiss(page);
});

test('leaving the view closes it', async ({ page }) => {
  await show(page, 'Words');
  await navigate(page, `/${urlPath}/second`);
  await expect(popover(page)).toHaveCount(0);
});
