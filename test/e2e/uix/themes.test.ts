// Fonts, events, the settings' overrides, and what the doctor says of the parts of UIX that are left out.
import type { Page } from '@playwright/test';
import type { HomeAssistantInstance } from '../../harness/ha/instance';
import { expectMark, fire, PICTURE, tile } from '../styles/support';
import { expect, test } from '../support/fixtures';
import { sharePage, takeWarnings } from '../support/shared-page';

const fontsOf = (...names: string[]) =>
  names
    .map((name) => `${name}:\n  source: url("/static/fonts/roboto/Roboto-Bold.woff2")\n  descriptors: {weight: 700}\n`)
    .join('');

const setTheme = (ha: HomeAssistantInstance, keys: object, others = {}) =>
  ha.setThemes({ test: { 'uix-theme': 'test', ...keys }, ...others }, 'test');

const fonts = (page: Page) =>
  expect.poll(() =>
    page.evaluate(() =>
      [...document.fonts]
        .filter(({ family }) => family.startsWith('Own'))
        .map(({ family, weight, status }) => `${family} ${weight} ${status}`),
    ),
  );

const override = (page: Page, name: string, value: unknown) =>
  page.evaluate(`uixCoordinator.set${name}Override(${JSON.stringify(value)})`);

/** Starts to collect the entities of the cards that the event comes from. */
const collect = (page: Page, type: string) =>
  page.evaluate(`
    window.heard = new Set();
    addEventListener('${type}', ({ detail }) => heard.add(detail.uix_node.variables?.config?.entity));
  `);
const heard = (page: Page) => expect.poll(() => page.evaluate('[...heard]'));

const style = `:host {
  --uix-icon: mdi:leaf; --uix-image-for-sensor_pictured: ${PICTURE};
  --mark: {{ hash | default("none") }}; --state: {{ states("sensor.watched") }};
}`;
const badge = { type: 'entity', entity: 'sensor.pictured', uix: { style } };
const cards = [tile('sun.sun', { uix: { style } }), tile('switch.ac'), { type: 'custom:bobbin-doctor' }];
const styled = (page: Page) => page.locator('hui-tile-card').first();

sharePage(async ({ open, page, ha }) => {
  await ha.setState('sensor.pictured', 'here');
  await open({ uix_broker: [], views: [{ badges: [badge], cards }] }, { theme: {}, suffix: '/0#porch' });
  await page.waitForFunction('window.uixCoordinator');
});

test('without the integration there are no foundries, at once', async ({ page }) => {
  expect(await page.evaluate('[uixCoordinator.ready, uixCoordinator.foundries]')).toEqual([true, {}]);
});

test('an entity badge takes a picture, until pictures are switched off', async ({ page }) => {
  const [picture, icon] = [page.locator('hui-entity-badge img'), page.locator('hui-entity-badge ha-state-icon')];
  await expect(picture).toHaveAttribute('src', new RegExp(PICTURE));
  await expect(icon).toBeHidden();
  await override(page, 'DisableEntityPictureImageOverride', true);
  await expect(picture).toHaveCount(0);
  await expect(icon).toBeVisible();
  await override(page, 'DisableEntityPictureImageOverride', null);
  await expect(picture).toBeVisible();
});

test('icon overrides can be switched off and on', async ({ page }) => {
  const icon = expect.poll(() =>
    styled(page)
      .locator('ha-state-icon')
      .evaluate((element: any) => element.icon),
  );
  await icon.toBe('mdi:leaf');
  await override(page, 'DisableIconStyling', true);
  await icon.toBeUndefined();
  await override(page, 'DisableIconStyling', null);
  await icon.toBe('mdi:leaf');
});

test('the hash variable can be switched off and on', async ({ page }) => {
  await expectMark(styled(page), 'porch');
  await override(page, 'DisableHashTemplateVariable', true);
  await expectMark(styled(page), 'none');
  await override(page, 'DisableHashTemplateVariable', null);
  await expectMark(styled(page), 'porch');
});

test('the throttle is accepted and read back', async ({ page }) => {
  const read = () => page.evaluate('[uixCoordinator.hassThrottleEnable, uixCoordinator.hassThrottleMs]');
  await override(page, 'Throttle', { enable: true, ms: 500 });
  expect(await read()).toEqual([true, 500]);
  await override(page, 'Throttle', null);
  expect(await read()).toEqual([false, 200]);
});

for (const name of ['uix-update', 'uix_update']) {
  test(`${name} restyles, and each styled element says so with uix-applied`, async ({ page }) => {
    await collect(page, 'uix-applied');
    await page.evaluate(`document.dispatchEvent(new Event('${name}'))`);
    await heard(page).toEqual(expect.arrayContaining(['sun.sun', 'sensor.pictured']));
    await heard(page).not.toContain('switch.ac');
  });
}

test('a new template result fires uix-styles-update', async ({ page, ha }) => {
  await collect(page, 'uix-styles-update');
  await ha.setState('sensor.watched', Date.now());
  await heard(page).toContain('sun.sun');
});

test('a reload of themes fires uix-theme-update', async ({ page, ha }) => {
  await collect(page, 'uix-theme-update');
  await setTheme(ha, { 'primary-color': 'teal' });
  await heard(page).toContain('sun.sun');
});

test('fonts come and go with their theme', async ({ page, ha }) => {
  await setTheme(ha, { 'uix-fonts': fontsOf('OwnA', 'OwnB') });
  await fonts(page).toEqual(['OwnA 700 loaded', 'OwnB 700 loaded']);
  await setTheme(ha, { 'uix-theme': 'other' }, { other: { 'uix-theme': 'other', 'uix-fonts': fontsOf('OwnB') } });
  await fonts(page).toEqual(['OwnB 700 loaded']);
  await ha.setThemes({});
  await fonts(page).toEqual([]);
});

test("a mode's fonts replace the theme's", async ({ page, ha }) => {
  await setTheme(ha, { 'uix-fonts': fontsOf('OwnA'), modes: { light: {}, dark: { 'uix-fonts': fontsOf('OwnDark') } } });
  await fonts(page).toEqual(['OwnA 700 loaded']);
  await fire(page, 'settheme', { dark: true });
  await fonts(page).toEqual(['OwnDark 700 loaded']);
  await fire(page, 'settheme', { dark: false });
});

test('a bad font is reported, and costs only itself', async ({ page, ha, warnings }) => {
  await setTheme(ha, { 'uix-fonts': `OwnEmpty: {}\nLost: {source: url(/local/lost.woff2)}\n${fontsOf('OwnA')}` });
  await fonts(page).toEqual(['OwnA 700 loaded']);
  await takeWarnings(warnings, /uix-fonts, OwnEmpty: It has no source/, /uix-fonts, Lost: It did not load/);
});

test('the doctor names what is left out, in a dashboard and in a theme', async ({ page, ha }) => {
  await setTheme(ha, { element_config: 'rules' });
  await expect(page.locator('bobbin-doctor')).toContainText("Bobbin does not have UIX's Broker");
  await expect(page.locator('bobbin-doctor')).toContainText("UIX's defaults for elements, so element_config does");
});
