import type { HomeAssistantInstance } from '../../harness/ha/instance';
import { expect, test } from '../support/fixtures';
import { goTo, sharePage, takeWarnings } from '../support/shared-page';
import {
  call,
  callButton,
  closeAllPopups,
  expectNotes,
  expectOpen,
  moreInfo,
  note,
  popupOf,
  started,
  tap,
} from './calls';

const write = (value: string) => ({ entity_id: 'input_text.note', value });
const noted = (ha: HomeAssistantInstance) => expect.poll(async () => (await ha.getState('input_text.note'))?.state);

const cards = [
  callButton('Old', { service: 'input_text.set_value', service_data: write('old') }),
  callButton('New', {
    action: 'input_text.set_value',
    target: { entity_id: 'input_text.note' },
    data: { value: 'new' },
  }),
  callButton('Perform', {
    action: 'perform-action',
    perform_action: 'input_text.set_value',
    data: write('performed'),
  }),
  callButton('Steps', {
    service: 'browser_mod.sequence',
    data: {
      sequence: [
        note('first'),
        { action: 'browser_mod.delay', data: { time: '50' } },
        { service: 'navigate', data: { path: 'cellar' } },
        { service: 'popup', data: { content: 'Arrived' } },
        note('last'),
      ],
    },
  }),
];

test.describe('a browser call @smoke', () => {
  let urlPath: string;

  sharePage(async ({ open, page }) => {
    const views = [
      { path: 'hall', cards },
      { path: 'cellar', cards: [] },
    ];
    urlPath = await open({ views }, { suffix: '/hall' });
    await started(page);
  });

  test.beforeEach(async ({ page, ha }) => {
    await closeAllPopups(page);
    await goTo(page, `/${urlPath}/hall`);
    await ha.callService('input_text.set_value', write(''));
  });

  for (const [spelling, button, value] of [
    ['service and service_data', 'Old', 'old'],
    ['action and target', 'New', 'new'],
    ['perform-action', 'Perform', 'performed'],
  ]) {
    test(`written with ${spelling} goes to the server`, async ({ page, ha }) => {
      await tap(page, button);
      await noted(ha).toBe(value);
    });
  }

  test('runs a sequence in order, without waiting for its popup to close', async ({ page }) => {
    await tap(page, 'Steps');
    await expectNotes(page, 'first', 'last');
    await expect(page).toHaveURL(`/${urlPath}/cellar`);
    await expect(popupOf(page).getByText('Arrived')).toBeVisible();
    await call(page, 'close_popup');
    await expectOpen(page);
  });

  test('names the browser and its user to a script with THIS', async ({ page, ha }) => {
    const sequence = [
      { action: 'input_text.set_value', data: write('{{ browser_id }} {{ user_id }} {{ browser_entities }}') },
    ];
    ha.writeFile('scripts.yaml', JSON.stringify({ who: { sequence } }));
    await ha.callService('script.reload');
    await call(page, 'script.who', { browser_id: 'THIS', user_id: 'THIS', browser_entities: 'THIS' });
    const id = await page.evaluate(() => localStorage.getItem('browser_mod-browser-id'));
    expect(id).toMatch(/^browser_mod_[\da-f]{8}_[\da-f]{8}$/);
    await noted(ha).toBe(`${id} ${ha.admin.id} {}`);
  });

  test('opens a view of more-info, wide, until it is told to close', async ({ page }) => {
    await call(page, 'more_info', { entity: ' light.bed_light ', view: 'history', large: true });
    await expect(page.locator('ha-more-info-history-and-logbook')).toBeVisible();
    await expect(page.locator('ha-more-info-dialog')).toHaveJSProperty('large', true);
    await call(page, 'more_info', { entity: 'light.bed_light', close: true });
    await expect(moreInfo(page)).toBeHidden();
  });

  test('shows a notification whose button runs its actions', async ({ page }) => {
    await call(page, 'notification', {
      message: 'Kettle done',
      duration: -1,
      action_text: 'Pour',
      action: [note('a'), note('b')],
    });
    await page.getByRole('button', { name: 'Pour' }).click();
    await expectNotes(page, 'a', 'b');
  });

  test('takes a short notification down with its own timer', async ({ page }) => {
    await page.evaluate(
      `window.toasts = []; addEventListener('hass-notification', ({ detail }) => toasts.push(detail.duration), true)`,
    );
    await call(page, 'notification', { message: 'Brief' });
    await expect.poll(() => page.evaluate('toasts')).toEqual([3000, 0]);
    await expect(page.locator('ha-toast').getByText('Brief').first()).toBeHidden();
  });

  test('changes only those parts of the theme that it is given', async ({ page }) => {
    const selected = () => page.evaluate('browser_mod.hass.selectedTheme');
    await call(page, 'set_theme', { theme: 'default', dark: 'dark', primaryColor: [0, 128, 128] });
    await call(page, 'set_theme', { accentColor: '#aa00cc' });
    await expect
      .poll(selected)
      .toEqual({ theme: 'default', dark: true, primaryColor: '#008080', accentColor: '#aa00cc' });
    await expect(page.locator('html')).toHaveCSS('--accent-color', '#aa00cc');
    await call(page, 'set_theme', { theme: 'auto', dark: 'auto' });
    await expect.poll(() => page.evaluate('browser_mod.hass.themes.darkMode')).toBe(false);
  });

  test('prints to the console', async ({ page }) => {
    const printed = page.waitForEvent('console', (message) => message.text() === 'Hello console');
    await call(page, 'console', { message: 'Hello console' });
    await printed;
  });

  test('gives a script its helpers', async ({ page, ha }) => {
    await page.evaluate(`addEventListener('config-refresh', () => (window.notes ??= []).push('reloaded'))`);
    const code = `log('x'); lovelace_reload(); service('input_text.set_value', { entity_id: 'input_text.note', value: hass.user.name + data.extra })`;
    await call(page, 'javascript', { code, extra: '!' });
    await noted(ha).toBe('Admin!');
    await expectNotes(page, 'reloaded');
  });

  test('stops a sequence at a failed step, and says why', async ({ page, warnings }) => {
    await call(page, 'sequence', { sequence: [note('before'), { service: 'browser_mod.popop' }, note('after')] });
    await expectNotes(page, 'before');
    await takeWarnings(warnings, /browser_mod.popop: There is no such service. Did you mean "popup"/);
  });

  test('stops a script that calls itself', async ({ page, warnings }) => {
    await call(page, 'javascript', { code: 'service("javascript", data)' });
    await takeWarnings(warnings, /nested more than 25 deep/);
  });

  test('names a misspelt option', async ({ page, warnings }) => {
    await call(page, 'notification', { mesage: 'x', duration: 0 });
    await takeWarnings(warnings, /mesage: .*Did you mean "message"/);
  });
});

test('calls are left to a Browser Mod that started first, and that is reported once', async ({
  open,
  page,
  warnings,
}) => {
  await page.addInitScript(
    `window.browser_mod = { theirs: true }; addEventListener('ll-custom', () => (window.heard = true))`,
  );
  await open([callButton('Go', note('ours'))]);
  await expect.poll(() => warnings).toEqual([expect.stringContaining('Browser Mod is still installed')]);
  await tap(page, 'Go');
  await page.waitForFunction('window.heard');
  expect(await page.evaluate(`[window.notes, browser_mod, customElements.get('popup-card')]`)).toEqual([
    undefined,
    { theirs: true },
    undefined,
  ]);
});
