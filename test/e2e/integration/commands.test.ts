import { tokensFor } from '../../harness/ha/accounts';
import { subscriptionCounter } from '../../harness/subscriptions';
import { call, expectNotes, expectOpen, note, popupOf } from '../browser/calls';
import { expect, openDashboard, test } from '../support/fixtures';
import { attributesOf, forgetEverything, online, register, saveScripts, stateOf, withId } from './browsers';

test.use({ setup: 'integration', pageOptions: withId('hall') });
test.afterEach(({ ha }) => forgetEverything(ha));

const HOME = { views: [{ title: 'Start', path: 'start', cards: [{ type: 'markdown', content: 'Home' }] }] };

test("automations reach every user's browser, and ask it questions @smoke", async ({
  open,
  page,
  newPage,
  ha,
  warnings,
}) => {
  const guest = await ha.createUser('Guest');
  const shed = await newPage({ user: guest, ...withId('shed') });
  const subscriptions = subscriptionCounter(page);
  const urlPath = await open(HOME);
  await openDashboard(shed, urlPath);
  const send = (name: string, target = {}) =>
    ha.callService('browser_mod.javascript', { ...note(name).data, ...target });

  await test.step('registering needs no reload, and each command runs once', async () => {
    await send('too early');
    for (const id of ['hall', 'shed']) await register(ha, id);
    await Promise.all([online(page), online(shed)]);
    await send('nobody', { browser_id: [] });
    await send('guest', { user_id: guest.id });
    await call(page, 'javascript', { ...note('self').data, browser_id: 'THIS' });
    await send('all');
    await expectNotes(page, 'self', 'all');
    await expectNotes(shed, 'guest', 'all');
  });

  await test.step("a guest's script is refused by an administrator's browser, unless a script sends it", async () => {
    const sequence = [
      {
        action: 'browser_mod.javascript',
        data: { ...note('{{ browser_entities.path.entity_id }}').data, browser_id: 'hall' },
      },
    ];
    await saveScripts(ha, { relay: { sequence } });
    await call(shed, 'javascript', { ...note('direct').data, browser_id: 'hall' });
    await call(shed, 'script.relay', { browser_entities: 'THIS' });
    await expectNotes(page, 'sensor.shed_browser_path');
    await expect
      .poll(() => warnings)
      .toEqual([expect.stringContaining('Only an administrator, a script or an automation')]);
  });

  await test.step('the first answer is the response, and closes the popup elsewhere', async () => {
    const popup = {
      title: 'PIN',
      content: [{ name: 'pin', selector: { keypad: { mask: '*' } } }],
      right_button: 'Check',
      dismiss_action: note('dismissed'),
    };
    const value = '{{ answer.result }} {{ answer.data.pin }} {{ answer.browser_id }} {{ answer.user_id }}';
    const sequence = [
      { action: 'browser_mod.popup', data: popup, response_variable: 'answer' },
      { action: 'input_text.set_value', data: { entity_id: 'input_text.note', value } },
    ];
    await saveScripts(ha, { ask: { sequence } });
    await ha.callService('script.turn_on', { entity_id: 'script.ask' });
    await expectOpen(page, 'standard');
    for (const name of ['0', '4', 'Check']) await popupOf(shed).getByRole('button', { name, exact: true }).click();
    await stateOf(ha, 'input_text.note').toBe(`right_button 04 shed ${guest.id}`);
    await expectOpen(page);
    await expectNotes(page);
    const timed = {
      type: 'call_service',
      domain: 'browser_mod',
      service: 'popup',
      service_data: { timeout: 200 },
      return_response: true,
    };
    expect((await ha.ws<any>(timed)).response.result).toBe('timeout');
  });

  await test.step('dropped connections leave no subscriptions behind', async () => {
    const before = await subscriptions();
    for (let drop = 0; drop < 5; drop++) {
      await page.evaluate('browser_mod.connection.reconnect(true)');
      await online(page);
    }
    // A leak would be one for each drop. Home Assistant may add one of its own meanwhile.
    await expect.poll(subscriptions).toBeLessThan(before + 5);
    await send('once', { browser_id: 'hall' });
    await send('end', { browser_id: 'hall' });
    await expectNotes(page, 'once', 'end');
  });

  await test.step('commands resume after a hidden tab is suspended, and after a restart', async () => {
    const setHidden = (hidden: boolean) =>
      shed.evaluate((value) => {
        Object.defineProperty(document, 'hidden', { value, configurable: true });
        document.dispatchEvent(new Event('visibilitychange'));
        document.dispatchEvent(new Event(value ? 'freeze' : 'resume'));
        if (!value) window.dispatchEvent(new Event('focus'));
      }, hidden);
    await setHidden(true);
    await stateOf(ha, 'sensor.shed_browser_id').toBe('unavailable');
    await setHidden(false);
    await stateOf(ha, 'sensor.shed_browser_id').toBe('shed');
    await page.evaluate('window.notes = ["same page"]');
    await ha.restart();
    for (const id of ['hall', 'shed']) await stateOf(ha, `sensor.${id}_browser_path`).toContain(urlPath);
    await send('back');
    await send('end');
    await expectNotes(page, 'same page', 'back', 'end');
    await expectNotes(shed, 'back', 'end');
    expect(warnings.join()).not.toContain('still installed');
  });
});

test('a browser is a device, with sensors, a screen, a player and cards', async ({ open, page, ha, warnings }) => {
  const dark = [{ condition: 'state', entity: 'browser_entities.darkMode', state: 'off' }];
  const cards = [
    { type: 'custom:browser-mod-tile-card', entity: 'browser_entities.width', name: 'Width' },
    { type: 'custom:browser-mod-tile-card', entity: 'browser_entities.height', name: 'By day', visibility: dark },
    { type: 'custom:browser-player' },
  ];
  const badges = [{ type: 'custom:browser-mod-badge', entity: 'browser_entities.browserID' }];
  const urlPath = await open({ views: [{ title: 'Start', path: 'start', cards, badges }] });
  await expect(page.locator('browser-mod-tile-card').first()).toContainText('not registered');
  await expect(page.locator('browser-player')).toBeHidden();
  await page.evaluate('browser_mod.registered = true');
  await online(page);

  await test.step('sensors and cards', async () => {
    await stateOf(ha, 'sensor.hall_panel').toBe('Test - Start');
    await attributesOf(ha, 'sensor.hall_panel').toMatchObject({ fullUrlPath: `${urlPath}/start`, popupOpen: false });
    await stateOf(ha, 'sensor.hall_browser_user').toBe('Admin');
    await expect(page.locator('hui-tile-card').filter({ hasText: 'Width' }).locator('state-display')).toHaveText(
      /1,?280\spx/,
    );
    await expect(page.getByText('By day')).toBeVisible();
    await expect(page.locator('browser-mod-badge state-display')).toHaveText('hall');
    await page.mouse.click(600, 800);
    await stateOf(ha, 'binary_sensor.hall').toBe('on');
    await page.emulateMedia({ colorScheme: 'dark' });
    await expect(page.getByText('By day')).toBeHidden();
  });

  await test.step('the screen dims, goes dark, and wakes on input', async () => {
    const shade = page.locator('.browser-mod-blackout');
    await ha.callService('light.turn_on', { entity_id: 'light.hall_screen', brightness: 51 });
    await expect(shade).toHaveCSS('background-color', 'rgba(0, 0, 0, 0.8)');
    await ha.callService('light.turn_off', { entity_id: 'light.hall_screen' });
    await expect(shade).toHaveCSS('background-color', 'rgb(0, 0, 0)');
    await stateOf(ha, 'light.hall_screen').toBe('off');
    await page.keyboard.press('Shift');
    await attributesOf(ha, 'light.hall_screen').toMatchObject({ brightness: 51 });
  });

  await test.step('the player plays sound, and shows video in a popup', async () => {
    // Two minutes of silence: mono, 8 bits, 8000 samples a second.
    const header = Buffer.from(
      '5249464624a60e0057415645666d74201000000001000100401f0000401f0000010008006461746100a60e00',
      'hex',
    );
    ha.writeFile('www/quiet.wav', Buffer.concat([header, Buffer.alloc(960_000, 128)]));
    const player = (action: string, data = {}) =>
      ha.callService(`media_player.${action}`, { entity_id: 'media_player.hall', ...data });
    await stateOf(ha, 'media_player.hall').toBe('off');
    await player('play_media', {
      media_content_id: '/local/quiet.wav',
      media_content_type: 'music',
      extra: { title: 'Quiet' },
    });
    await stateOf(ha, 'media_player.hall').toBe('playing');
    await page.locator('browser-player').getByRole('button', { name: 'Pause' }).click();
    await stateOf(ha, 'media_player.hall').toBe('paused');
    await player('volume_set', { volume_level: 0.4 });
    await player('media_seek', { seek_position: 60 });
    await attributesOf(ha, 'media_player.hall').toMatchObject({
      volume_level: 0.4,
      media_position: 60,
      media_duration: 120,
      media_title: 'Quiet',
    });
    await player('media_stop');
    await stateOf(ha, 'media_player.hall').toBe('idle');
    await player('play_media', { media_content_id: '/local/quiet.wav', media_content_type: 'video/mp4' });
    await expect(popupOf(page, 'media_player').locator('video')).toBeVisible();
    await stateOf(ha, 'media_player.hall').toBe('playing');
    await page.keyboard.press('Escape');
    await stateOf(ha, 'media_player.hall').toBe('paused');
    await player('turn_off');
    await stateOf(ha, 'media_player.hall').toBe('off');
  });

  await test.step("the tile's editor keeps the reference to the browser's entity", async () => {
    await page.getByRole('button', { name: 'Edit dashboard' }).click();
    await page.locator('hui-card-options').getByRole('button', { name: 'Edit', exact: true }).first().click();
    await page.locator('browser-mod-tile-card-editor').getByText('Content', { exact: true }).click();
    await page
      .locator('browser-mod-tile-card-editor ha-selector-boolean')
      .filter({ hasText: 'Hide state' })
      .locator('ha-switch')
      .click();
    await page.locator('hui-dialog-edit-card').getByRole('button', { name: 'Save' }).click();
    const saved = async () => (await ha.ws<any>({ type: 'lovelace/config', url_path: urlPath })).views[0].cards[0];
    await expect.poll(saved).toMatchObject({ ...cards[0], hide_state: true });
  });
  expect(warnings).toEqual([]);
});

test('a browser gets its ID back after local storage is cleared', async ({ open, page, ha }) => {
  await register(ha, 'hall');
  await open(HOME);
  await online(page);
  const reloadWithoutId = async () => {
    await page.evaluate(() =>
      Object.keys(localStorage).forEach((key) => key === 'hassTokens' || localStorage.removeItem(key)),
    );
    const address = page.url();
    await page.goto('/robots.txt');
    await page.evaluate(() => localStorage.removeItem('browser_mod-browser-id'));
    await stateOf(ha, 'sensor.porch_browser_id').toBe('unavailable');
    await page.goto(address);
    await online(page);
    return page.evaluate('browser_mod.browserID');
  };
  await ha.callService('browser_mod.change_browser_id', {
    current_browser_id: 'hall',
    new_browser_id: 'porch',
    refresh: false,
  });
  await stateOf(ha, 'sensor.porch_browser_id').toBe('porch');
  expect(await ha.getState('sensor.hall_browser_id')).toBeUndefined();
  await page.waitForFunction(`document.cookie.includes('porch')`);

  await test.step('from its login', async () => {
    await page.context().clearCookies();
    expect(await reloadWithoutId()).toBe('porch');
  });

  await test.step('from its cookie, after a new login', async () => {
    const tokens = await tokensFor(ha.url, await ha.createUser('Next'));
    await page.evaluate((text) => localStorage.setItem('hassTokens', text), JSON.stringify(tokens));
    expect(await reloadWithoutId()).toBe('porch');
  });
});
