import type { Page } from '@playwright/test';
import type { HomeAssistantInstance } from '../../harness/ha/instance';
import { historyIsClear } from '../browser/calls';
import { expect, navigate, test } from '../support/fixtures';
import { goTo, sharePage } from '../support/shared-page';
import { BLUE, expectMark, fire, GREEN, RED, tile } from './support';

test.describe("a theme's style", () => {
  const rows = [
    { entity: 'input_boolean.flag', uix: { class: 'urgent' } },
    { entity: 'switch.ac', uix: { macros: { shade: { template: 'green' } } } },
  ];
  const theme = {
    'uix-row': ':host { --plain: used; }',
    'uix-row-yaml': `
        .: |
          :host { color: {{ shade(config.entity) if 'flag' in config.entity else shade() }}; }
          :host(.urgent) { --mark: urgent; }
        hui-generic-entity-row $ state-badge $: |
          ha-state-icon { opacity: 0.25; }`,
    'uix-macros-yaml': `
        raised:
          params: [id, {name: word, default: "'on'"}]
          returns: true
          template: "{% do returns(is_state(id, word)) %}"
        shade:
          params: [id, {name: calm, default: "'blue'"}]
          template: "{{ 'red' if raised(id) else calm }}"`,
  };
  const rowsOf = (page: Page) => page.locator('hui-toggle-entity-row');

  sharePage(async ({ open, ha }) => {
    await ha.callService('input_boolean.turn_off', { entity_id: 'input_boolean.flag' });
    await open([{ type: 'entities', entities: rows }], { theme });
  });

  test("follows an entity through the theme's macros", async ({ page, ha }) => {
    await expect(rowsOf(page).first()).toHaveCSS('color', BLUE);
    await ha.callService('input_boolean.turn_on', { entity_id: 'input_boolean.flag' });
    await expect(rowsOf(page).first()).toHaveCSS('color', RED);
  });

  test("uses a block's macro in place of the theme's", async ({ page }) => {
    await expect(rowsOf(page).last()).toHaveCSS('color', GREEN);
  });

  test('for a class reaches only the rows that have it', async ({ page }) => {
    await expectMark(rowsOf(page), 'urgent');
    await expectMark(rowsOf(page).last(), '');
  });

  test('follows a path', async ({ page }) => {
    await expect(rowsOf(page).last().locator('ha-state-icon')).toHaveCSS('opacity', '0.25');
  });

  test('under a -yaml key outranks the plain key', async ({ page }) => {
    await expectMark(rowsOf(page), 'urgent');
    await expectMark(rowsOf(page), '', '--plain');
  });
});

const marking = (name: string, rest: object = {}) => ({
  'uix-theme': name,
  'uix-card': `ha-card { --mark: ${name}; }`,
  'uix-sidebar': `:host { --mark: ${name}; }`,
  'uix-more-info': `ha-adaptive-dialog { --mark: ${name} {{ config.entityId }}; }`,
  ...rest,
});

test.describe('the nearest theme is in force', () => {
  const themes = {
    oak: marking('oak'),
    ash: marking('ash', { 'primary-color': 'rgb(0, 128, 0)' }),
    alias: { 'uix-theme': 'ash' },
    plain: { 'primary-color': 'pink' },
    old: { 'card-mod-theme': 'old', 'card-mod-card-yaml': '.: "ha-card { --mark: old; }"' },
    moody: { modes: { light: { 'uix-theme': 'oak' }, dark: { 'uix-theme': 'ash' } } },
  };
  const entity = 'light.bed_light';
  const dashboard = {
    views: [
      {
        cards: [
          tile(entity),
          { type: 'button', entity, theme: 'alias' },
          { type: 'entity', entity, theme: 'plain' },
          { type: 'markdown', content: 'Hello', uix: { theme: 'ash' } },
        ],
      },
      { path: 'garden', theme: 'ash', cards: [{ type: 'light', entity }] },
    ],
  };
  const card = (page: Page, type: string) => page.locator(`hui-${type}-card ha-card`);
  const choose = (ha: HomeAssistantInstance, name: string) => ha.callService('frontend.set_theme', { name });
  let path: string;

  sharePage(
    async ({ open }) => {
      path = await open(dashboard, { themes, suffix: '/0' });
    },
    { mayWarn: true },
  );

  test.beforeEach(({ page }) => goTo(page, `/${path}/0`));

  test("a card's own theme counts where there is no other", async ({ page, ha }) => {
    await choose(ha, 'default');
    await expectMark(card(page, 'button'), 'ash');
    await expectMark(card(page, 'markdown'), 'ash');
    await expectMark(card(page, 'markdown'), GREEN, '--primary-color');
    await expectMark(card(page, 'tile'), '');
  });

  test('a local theme without uix-theme leaves the outer one in force', async ({ page, ha }) => {
    await choose(ha, 'oak');
    await expectMark(card(page, 'tile'), 'oak');
    await expectMark(card(page, 'entity'), 'oak');
    await expectMark(card(page, 'button'), 'ash');
  });

  test("a view's theme reaches its cards and more-info, not the sidebar", async ({ page, ha }) => {
    await choose(ha, 'oak');
    await navigate(page, `/${path}/garden`);
    await expectMark(card(page, 'light'), 'ash');
    await expectMark(page.locator('ha-sidebar'), 'oak');
    await fire(page, 'hass-more-info', { entityId: 'sun.sun' });
    await expectMark(page.locator('ha-adaptive-dialog'), 'ash sun.sun');
    await page.keyboard.press('Escape');
    await expect(page.locator('ha-adaptive-dialog')).toHaveCount(0);
    await historyIsClear(page);
  });

  test('a view that was out of sight catches up', async ({ page, ha }) => {
    await choose(ha, 'oak');
    await expectMark(card(page, 'tile'), 'oak');
    await navigate(page, `/${path}/garden`);
    await expectMark(card(page, 'light'), 'ash');
    await choose(ha, 'old');
    await expectMark(page.locator('ha-sidebar'), '');
    await navigate(page, `/${path}/0`);
    await expectMark(card(page, 'tile'), 'old');
  });

  test('a theme can name another for dark mode', async ({ page, ha }) => {
    await choose(ha, 'moody');
    await expectMark(card(page, 'tile'), 'oak');
    await page.emulateMedia({ colorScheme: 'dark' });
    await expectMark(card(page, 'tile'), 'ash');
    await page.emulateMedia({ colorScheme: 'light' });
  });

  test('reloaded themes restyle at once', async ({ page, ha }) => {
    await choose(ha, 'oak');
    await expectMark(card(page, 'tile'), 'oak');
    await ha.setThemes({ ash: marking('ash', { 'uix-card': 'ha-card { --mark: new; }', 'primary-color': RED }) });
    await expectMark(card(page, 'markdown'), 'new');
    await expectMark(card(page, 'markdown'), RED, '--primary-color');
    await expectMark(card(page, 'tile'), '');
  });
});

test.describe("a theme's template", () => {
  const views = [{ title: 'Hall', path: 'hall', cards: [tile('sun.sun')] }, { cards: [tile('sun.sun')] }];
  const theme = {
    'uix-root':
      ':host { --mark: {{ user }}|{{ panel.title }}|{{ panel.viewUrlPath }}|{{ hash }}|{{ panel.globalTheme }}; }',
    'uix-toast-yaml': '$: ":host { --mark: {{ params.message }}; }"',
    'uix-dialog-yaml': '"&.type-dialog-box $": ":host { --mark: {{ params.title }} {{ params.confirm is defined }}; }"',
  };
  let path: string;

  sharePage(async ({ open }) => {
    path = await open({ views }, { theme });
  });

  test('follows the user, the panel, the view and the address', async ({ page }) => {
    await expectMark(page.locator('hui-root'), 'Admin|Test - Hall|hall||test');
    await navigate(page, `/${path}/1#porch`);
    await expectMark(page.locator('hui-root'), 'Admin|Test|1|porch|test');
  });

  test("gets each toast's parameters", async ({ page }) => {
    for (const message of ['Washed', 'Dried']) {
      await fire(page, 'hass-notification', { id: 'laundry', message });
      await expectMark(page.locator('ha-toast'), message);
    }
  });

  test("gets a dialog's parameters", async ({ page }) => {
    await page.evaluate(async () => {
      const helpers = await (window as any).loadCardHelpers();
      void helpers.showAlertDialog(document.querySelector('home-assistant'), {
        title: 'Frost',
        text: 'Cover the plants',
      });
    });
    await expectMark(page.locator('dialog-box ha-dialog'), 'Frost False');
  });
});
