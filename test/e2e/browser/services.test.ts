import { expect, test } from '../support/fixtures';
import { call, callButton, expectNotes, expectOpen, moreInfo, note, popupOf, started, tap } from './calls';

test('browser calls work from a card, in old and new spellings @smoke', async ({ open, page, ha, warnings }) => {
  await ha.callService('input_text.set_value', { entity_id: 'input_text.note', value: '' });
  const write = (value: string) => ({ entity_id: 'input_text.note', value });
  const noted = () => expect.poll(async () => (await ha.getState('input_text.note'))?.state);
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
  const urlPath = await open(
    {
      views: [
        { path: 'hall', cards },
        { path: 'cellar', cards: [] },
      ],
    },
    { suffix: '/hall' },
  );
  await started(page);

  await test.step('actions of Home Assistant go to the server', async () => {
    for (const [button, value] of [
      ['Old', 'old'],
      ['New', 'new'],
      ['Perform', 'performed'],
    ] as const) {
      await tap(page, button);
      await noted().toBe(value);
    }
  });

  await test.step('a sequence runs in order, and does not wait for its popup to close', async () => {
    await tap(page, 'Steps');
    await expectNotes(page, 'first', 'last');
    await expect(page).toHaveURL(`/${urlPath}/cellar`);
    await expect(popupOf(page).getByText('Arrived')).toBeVisible();
    await call(page, 'close_popup');
    await expectOpen(page);
  });

  await test.step('THIS names the browser and its user to a script', async () => {
    const sequence = [
      { action: 'input_text.set_value', data: write('{{ browser_id }} {{ user_id }} {{ browser_entities }}') },
    ];
    ha.writeFile('scripts.yaml', JSON.stringify({ who: { sequence } }));
    await ha.callService('script.reload');
    await call(page, 'script.who', { browser_id: 'THIS', user_id: 'THIS', browser_entities: 'THIS' });
    const id = await page.evaluate(() => localStorage.getItem('browser_mod-browser-id'));
    expect(id).toMatch(/^browser_mod_[\da-f]{8}_[\da-f]{8}$/);
    await noted().toBe(`${id} ${ha.admin.id} {}`);
  });

  await test.step('more_info opens a view, wide, and closes', async () => {
    await call(page, 'more_info', { entity: ' light.bed_light ', view: 'history', large: true });
    await expect(page.locator('ha-more-info-history-and-logbook')).toBeVisible();
    await expect(page.locator('ha-more-info-dialog')).toHaveJSProperty('large', true);
    await call(page, 'more_info', { entity: 'light.bed_light', close: true });
    await expect(moreInfo(page)).toBeHidden();
  });

  await test.step('a notification has a button, and a short one is taken down by its own timer', async () => {
    await call(page, 'notification', {
      message: 'Kettle done',
      duration: -1,
      action_text: 'Pour',
      action: [note('a'), note('b')],
    });
    await page.getByRole('button', { name: 'Pour' }).click();
    await expectNotes(page, 'a', 'b');
    await page.evaluate(
      `window.toasts = []; addEventListener('hass-notification', ({ detail }) => toasts.push(detail.duration), true)`,
    );
    await call(page, 'notification', { message: 'Brief' });
    await expect.poll(() => page.evaluate('toasts')).toEqual([3000, 0]);
    await expect(page.locator('ha-toast').getByText('Brief').first()).toBeHidden();
  });

  await test.step('set_theme changes only what it is given', async () => {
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

  await test.step('console prints, and a script has its helpers', async () => {
    const printed = page.waitForEvent('console', (message) => message.text() === 'Hello console');
    await call(page, 'console', { message: 'Hello console' });
    await printed;
    await page.evaluate(`addEventListener('config-refresh', () => (window.notes ??= []).push('reloaded'))`);
    const code = `log('x'); lovelace_reload(); service('input_text.set_value', { entity_id: 'input_text.note', value: hass.user.name + data.extra })`;
    await call(page, 'javascript', { code, extra: '!' });
    await noted().toBe('Admin!');
    await expectNotes(page, 'reloaded');
  });
  expect(warnings).toEqual([]);

  await test.step('a failed step stops its sequence, and says why', async () => {
    await call(page, 'sequence', { sequence: [note('before'), { service: 'browser_mod.popop' }, note('after')] });
    await expectNotes(page, 'before');
    await call(page, 'javascript', { code: 'service("javascript", data)' });
    await call(page, 'notification', { mesage: 'x', duration: 0 });
    await expect
      .poll(() => warnings)
      .toEqual([
        expect.stringMatching(/browser_mod.popop: There is no such service. Did you mean "popup"/),
        expect.stringMatching(/nested more than 25 deep/),
        expect.stringMatching(/mesage: .*Did you mean "message"/),
      ]);
  });
});

test('a browser keeps, changes and reloads with its ID', async ({ open, page }) => {
  await open([callButton('Rename', { service: 'browser_mod.change_browser_id' })], { suffix: '/0?BrowserID=porch' });
  await started(page);
  const id = () => page.evaluate('window.browser_mod?.browserID');
  expect(await id()).toBe('porch');
  expect(await page.evaluate(() => localStorage.getItem('lovelace-player-device-id'))).toBe('porch');
  await page.evaluate(() => history.replaceState(null, '', location.pathname));

  await call(page, 'change_browser_id', { current_browser_id: 'other', new_browser_id: 'wrong', refresh: false });
  await call(page, 'change_browser_id', { current_browser_id: 'porch', new_browser_id: ' shed ', refresh: 'false' });
  expect(await id()).toBe('shed');

  await tap(page, 'Rename');
  await popupOf(page).getByRole('textbox', { name: 'New browser ID' }).fill('attic');
  await Promise.all([page.waitForEvent('load'), page.getByRole('button', { name: 'Change' }).click()]);
  await expect.poll(id).toBe('attic');

  await page.evaluate(() => {
    const tokens = localStorage.hassTokens;
    localStorage.clear();
    Object.assign(localStorage, { hassTokens: tokens, stale: '1', kept: '1' });
  });
  const refresh = `browser_mod.service('refresh', { local_storage_items: [{ item: 'stale' }] }), 0`;
  await Promise.all([page.waitForEvent('load'), page.evaluate(refresh)]);
  await expect.poll(id).toBe('attic');
  expect(await page.evaluate(() => [localStorage.getItem('stale'), localStorage.getItem('kept')])).toEqual([null, '1']);
});

test('the browser_mod_command event reaches the browsers that it names', async ({ open, page, newPage, ha }) => {
  const other = await newPage({ localStorage: { 'browser_mod-browser-id': 'study' } });
  const urlPath = await open([{ type: 'markdown', content: 'Ready' }], { suffix: '/0?BrowserID=hall' });
  await other.goto(`/${urlPath}`);
  const send = (name: string, target: object = {}) =>
    ha.fireEvent('browser_mod_command', { service: note(name).service, data: { ...note(name).data, ...target } });
  const listening = async () => {
    for (const each of [page, other])
      await expect.poll(() => send('hello').then(() => each.evaluate('window.notes?.length'))).toBeTruthy();
    await send('mark');
    for (const each of [page, other])
      await each.waitForFunction(`window.notes.includes('mark') && (window.notes = [])`);
  };
  await listening();

  await test.step('by browser, by user, or all, and an empty list reaches nobody', async () => {
    await send('one', { browser_id: ['study', 'gone'] });
    await send('nobody', { browser_id: [] });
    await send('stranger', { user_id: 'person.nobody' });
    await send('user', { user_id: ha.admin.id, browser_id: 'hall' });
    await send('all');
    await expectNotes(page, 'user', 'all');
    await expectNotes(other, 'one', 'user', 'all');
  });

  await test.step('a browser call with a target goes the same way, once', async () => {
    await call(page, 'javascript', { ...note('passed').data, browser_id: 'study' });
    await call(page, 'javascript', { ...note('self').data, browser_id: 'THIS' });
    await send('end');
    await expectNotes(other, 'passed', 'end');
    await expectNotes(page, 'self', 'end');
  });

  await test.step('commands resume after the connection drops', async () => {
    await page.evaluate('browser_mod.connection.reconnect(true)');
    await listening();
    await send('once');
    await send('end');
    await expectNotes(page, 'once', 'end');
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
