import manifest from '../../../package.json' with { type: 'json' };
import { expect, test } from '../support/fixtures';

test.use({ setup: 'integration' });

test("twenty cold loads with the module on every page leave Home Assistant's own cards intact", async ({
  page,
  ha,
  warnings,
}) => {
  test.slow();
  const urlPath = await ha.createDashboard({ views: [{ cards: [{ type: 'button', name: 'Built in' }] }] });
  // A route also switches the cache off. On every other load, the module is there before Home Assistant's own code.
  let moduleFirst = false;
  await page.route(/frontend_latest\/app\.\w+\.js$/, async (route) => {
    if (moduleFirst) await page.evaluate(`import('/browser_mod.js?${manifest.version}').then(() => {})`);
    await route.continue();
  });
  for (let load = 0; load < 20; load++) {
    moduleFirst = load % 2 === 0;
    await page.goto(`/${urlPath}`, { waitUntil: 'commit' });
    await expect(page.locator('hui-button-card ha-card')).toContainText('Built in', { timeout: 90_000 });
    await page.waitForFunction('window.bobbin');
  }
  expect(warnings).toEqual([]);
});

test("Home Assistant's button gets its name even if it was drawn before names could be formatted", async ({
  open,
  page,
}) => {
  await open([{ type: 'markdown', content: 'Home' }]);
  await page.waitForFunction('window.bobbin');
  await page.evaluate(async () => {
    const app = document.querySelector('home-assistant') as any;
    const { hass } = app;
    app.hass = { ...hass, formatEntityName: (_entity: unknown) => '' };
    const card = (await (window as any).loadCardHelpers()).createCardElement({ type: 'button', name: 'Early' });
    await customElements.whenDefined(card.localName);
    card.hass = { ...hass, formatEntityName: (_entity: unknown) => '' };
    await app.shadowRoot.appendChild(card).updateComplete;
    app.hass = hass;
  });
  await expect(page.locator('hui-button-card ha-card')).toContainText('Early');
});
