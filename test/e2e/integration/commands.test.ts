import type { Page } from '@playwright/test';
import type { Account } from '../../harness/ha/accounts';
import type { HomeAssistantInstance } from '../../harness/ha/instance';
import { subscriptionCounter } from '../../harness/subscriptions';
import { call, expectNotes, expectOpen, note, popupOf } from '../browser/calls';
import { expect, openDashboard, test } from '../support/fixtures';
import { sharePage, takeWarnings } from '../support/shared-page';
import { forgetEverything, online, register, saveScripts, stateOf, withId } from './browsers';

test.use({ setup: 'integration' });
test.afterAll(({ ha }) => forgetEverything(ha));

const HOME = { views: [{ title: 'Start', path: 'start', cards: [{ type: 'markdown', content: 'Home' }] }] };

const send = (ha: HomeAssistantInstance, name: string, target = {}) =>
  ha.callService('browser_mod.javascript', { ...note(name).data, ...target });

const setHidden = (page: Page, hidden: boolean) =>
  page.evaluate((value) => {
    Object.defineProperty(document, 'hidden', { value, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
    document.dispatchEvent(new Event(value ? 'freeze' : 'resume'));
    if (!value) window.dispatchEvent(new Event('focus'));
  }, hidden);

/** A lost connection may be warned of, but must not be taken for another Browser Mod. */
function takeWarningsOfReconnecting(warnings: string[]): void {
  expect(warnings.splice(0).join()).not.toContain('still installed');
}

test.describe("with an administrator's browser and a guest's @smoke", () => {
  let guest: Account;
  let shed: Page;
  let urlPath: string;
  let subscriptions: ReturnType<typeof subscriptionCounter>;

  sharePage(
    async ({ open, page, newPage, ha }) => {
      guest = await ha.createUser('Guest');
      shed = await newPage({ user: guest, ...withId('shed') });
      subscriptions = subscriptionCounter(page);
      urlPath = await open(HOME);
      await openDashboard(shed, urlPath);
      await send(ha, 'too early');
      for (const id of ['hall', 'shed']) await register(ha, id);
      await Promise.all([online(page), online(shed)]);
    },
    { pageOptions: withId('hall') },
  );

  test('commands arrive from the moment of registering, without a reload', async ({ page, ha }) => {
    await send(ha, 'all');
    await expectNotes(page, 'all');
    await expectNotes(shed, 'all');
  });

  test('a command runs once, in the browsers that it is for', async ({ page, ha }) => {
    await send(ha, 'nobody', { browser_id: [] });
    await send(ha, 'guest', { user_id: guest.id });
    await call(page, 'javascript', { ...note('self').data, browser_id: 'THIS' });
    await send(ha, 'all');
    await expectNotes(page, 'self', 'all');
    await expectNotes(shed, 'guest', 'all');
  });

  test("the guest's script is refused by the administrator's browser, unless a script sends it", async ({
    page,
    ha,
    warnings,
  }) => {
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
    await takeWarnings(warnings, /Only an administrator, a script or an automation/);
  });

  test("the first answer to a popup is the action's response, and closes it elsewhere", async ({ page, ha }) => {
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
  });

  test('a popup that nobody answers responds with its timeout', async ({ ha }) => {
    const timed = {
      type: 'call_service',
      domain: 'browser_mod',
      service: 'popup',
      service_data: { timeout: 200 },
      return_response: true,
    };
    expect((await ha.ws<any>(timed)).response.result).toBe('timeout');
  });

  test('dropped connections leave no subscriptions behind', async ({ page, ha, warnings }) => {
    const before = await subscriptions();
    for (let drop = 0; drop < 5; drop++) {
      await page.evaluate('browser_mod.connection.reconnect(true)');
      await online(page);
    }
    // A leak would be one for each drop. Home Assistant may add one of its own meanwhile.
    await expect.poll(subscriptions).toBeLessThan(before + 5);
    await send(ha, 'once', { browser_id: 'hall' });
    await send(ha, 'end', { browser_id: 'hall' });
    await expectNotes(page, 'once', 'end');
    takeWarningsOfReconnecting(warnings);
  });

  test('a hidden tab that was suspended comes back', async ({ ha, warnings }) => {
    await setHidden(shed, true);
    await stateOf(ha, 'sensor.shed_browser_id').toBe('unavailable');
    await setHidden(shed, false);
    await stateOf(ha, 'sensor.shed_browser_id').toBe('shed');
    takeWarningsOfReconnecting(warnings);
  });

  test('commands resume in the same page after a restart', async ({ page, ha, warnings }) => {
    await page.evaluate('window.notes = ["same page"]');
    await ha.restart();
    for (const id of ['hall', 'shed']) await stateOf(ha, `sensor.${id}_browser_path`).toContain(urlPath);
    await send(ha, 'back');
    await send(ha, 'end');
    await expectNotes(page, 'same page', 'back', 'end');
    await expectNotes(shed, 'back', 'end');
    takeWarningsOfReconnecting(warnings);
  });
});
