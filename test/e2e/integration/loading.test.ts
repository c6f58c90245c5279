import { expect, test } from '../support/fixtures';

test.use({ setup: 'integration' });

test("twenty cold loads with the module on every page leave Home Assistant's own cards intact (R-26)", async ({
  page,
  ha,
  warnings,
}) => {
  test.slow();
  const urlPath = await ha.createDashboard({ views: [{ cards: [{ type: 'button', name: 'Built in' }] }] });
  // A route also switches the cache off. On every other load, the module is there before Home Assistant's own code.
  let moduleFirst = false;
  await page.route(/frontend_latest\/app\.\w+\.js$/, async (route) => {
    if (moduleFirst)
      await page.waitForFunction(`performance.getEntries().some(({ name }) => name.includes('/browser_mod.js'))`);
    await route.continue();
  });
  for (let load = 0; load < 20; load++) {
    moduleFirst = load % 2 === 0;
    await page.goto(`/${urlPath}`, { waitUntil: 'commit' });
    await expect(page.locator('hui-button-card ha-card')).toContainText('Built in');
    await page.waitForFunction('window.bobbin');
  }
  expect(warnings).toEqual([]);
});
