import { expectNotes, historyIsClear, note, popupOf, show, started } from '../browser/calls';
import { online, register, withId } from '../integration/browsers';
import { expect, navigate, test } from '../support/fixtures';

// Only the integration puts Bobbin on pages that are no dashboard.
test.use({ setup: 'integration', pageOptions: withId('anywhere') });

const cardCode = (name: string) => `(window.runs ??= []).push('${name}');
  customElements.define('${name}-card', class extends HTMLElement {
    setConfig() { this.textContent = 'From a ${name}'; }
  });`;

for (const path of ['/home', '/config/dashboard']) {
  test(`a popup on ${path} shows custom cards from every type of resource`, async ({ page, ha }) => {
    const files = { module: cardCode('module'), js: cardCode('script'), css: ':root { --from-resource: 1 }' };
    const ids: string[] = [];
    for (const [res_type, code] of Object.entries(files)) {
      const name = `anywhere-${res_type}.${res_type === 'css' ? 'css' : 'js'}`;
      ha.writeFile(`www/${name}`, code);
      ids.push((await ha.ws<any>({ type: 'lovelace/resources/create', res_type, url: `/local/${name}` })).id);
    }
    try {
      const cards = [{ type: 'custom:module-card' }, { type: 'custom:script-card' }];
      const dashboard = await ha.createDashboard({ views: [{ cards }] });
      await page.goto(path);
      await page.locator(path === '/home' ? 'hui-root' : 'ha-config-dashboard').waitFor({ state: 'attached' });
      const popup = await show(page, { content: { type: 'vertical-stack', cards } });
      await expect(popup.getByText('From a module')).toBeVisible();
      await expect(popup.getByText('From a script')).toBeVisible();
      await expect(page.locator('html')).toHaveCSS('--from-resource', '1');

      await page.evaluate('browser_mod.closePopup()');
      await historyIsClear(page);
      await navigate(page, `/${dashboard}`);
      await expect(page.locator('ha-panel-lovelace').getByText('From a script')).toBeVisible();
      await expect(page.locator('script[src$="anywhere-js.js"]')).toHaveCount(1);
    } finally {
      for (const resource_id of ids) await ha.ws({ type: 'lovelace/resources/delete', resource_id });
    }
  });
}

test('an action that is no button gets only the form values that it can take', async ({ open, page, ha }) => {
  await register(ha, 'anywhere');
  await open([{ type: 'markdown', content: 'Home' }]);
  await online(page);
  await ha.callService('counter.reset', { entity_id: 'counter.taps' });
  const content = Object.entries({ reason: 'unknown to both', value: 'taken' }).map(([name, preset]) => ({
    name,
    default: preset,
    selector: { text: null },
  }));
  const count = { service: 'counter.increment', target: { entity_id: 'counter.taps' } };
  const write = { service: 'input_text.set_value', target: { entity_id: 'input_text.note' } };
  const actions = [count, write, note('script')];
  const endings = {
    timeout_action: async () => undefined,
    dismiss_action: () => page.keyboard.press('Escape'),
    icon_action: () => popupOf(page).getByRole('button', { name: 'Do it' }).click(),
  };
  let taps = 0;
  for (const [key, end] of Object.entries(endings)) {
    await ha.callService('input_text.set_value', { entity_id: 'input_text.note', value: '' });
    const popup = { title: 'Form', content, icon: 'mdi:check', icon_title: 'Do it', [key]: actions };
    if (key === 'timeout_action')
      await page.evaluate((data) => (window as any).browser_mod.showPopup(data), { ...popup, timeout: 50 });
    else await show(page, popup);
    await end();
    await expectNotes(page, 'script{"reason":"unknown to both","value":"taken"}');
    await expect.poll(async () => (await ha.getState('counter.taps'))?.state).toBe(String(++taps));
    await expect.poll(async () => (await ha.getState('input_text.note'))?.state).toBe('taken');
  }
  await ha.ws({ type: 'browser_mod/unregister', browserID: 'anywhere' });
});

test("on Cast, more-info opens the shown view's popup card", async ({ open, page }) => {
  const view = (title: string) => ({
    cards: [{ type: 'custom:popup-card', entity: 'sun.sun', title, card: { type: 'markdown', content: title } }],
  });
  await open({ views: [view('First'), view('Second')] }, { suffix: '/1' });
  await started(page);
  // Cast's receiver is not in Home Assistant's package, so its two outer elements are put around the real view.
  await page.locator('hui-view').evaluate((realView) => {
    const app = document.querySelector('home-assistant') as any;
    const main = Object.assign(document.createElement('hc-main'), { hass: app.hass });
    const lovelace = main.attachShadow({ mode: 'open' }).appendChild(document.createElement('hc-lovelace'));
    lovelace.attachShadow({ mode: 'open' }).append(realView);
    main.addEventListener(
      'show-dialog',
      ({ detail }: any) => ((window as any).opened = detail.dialogParams.config.title),
    );
    app.replaceWith(main);
    realView.dispatchEvent(
      new CustomEvent('hass-more-info', { detail: { entityId: 'sun.sun' }, bubbles: true, composed: true }),
    );
  });
  await expect.poll(() => page.evaluate('window.opened')).toBe('Second');
});
