import { expect, navigate, test } from '../support/fixtures';
import { BLUE, expectMark, fire, GREEN, PICTURE, RED, tile } from './support';

/** Each theme variable, and a selector that reaches its element from where the style lands. */
const VARIABLES = {
  card: ':host',
  row: ':host',
  glance: ':host',
  badge: ':host',
  'heading-badge': ':host',
  'assist-chip': ':host',
  element: ':host',
  root: ':host',
  view: 'hui-view',
  'more-info': 'ha-adaptive-dialog',
  sidebar: ':host',
  config: 'ha-panel-config',
  'panel-custom': 'ha-panel-custom',
  'top-app-bar-fixed': ':host',
  dialog: '.type-dialog-restart',
  toast: 'ha-toast.type-notification-manager',
  'developer-tools': ':host',
  'grid-section': ':host(.type-grid-section)',
  calendar: ':host',
  todo: ':host',
  history: ':host',
  'state-history-charts': ':host',
  profile: 'ha-panel-profile',
  drawer: ':host',
  'persistent-notification-item': ':host(.type-persistent-notification-item)',
};

const EVERYTHING = {
  views: [
    {
      type: 'sections',
      badges: [{ type: 'entity', entity: 'light.bed_light' }],
      sections: [
        {
          type: 'grid',
          cards: [
            { type: 'heading', heading: 'Hall', badges: [{ type: 'entity', entity: 'sun.sun' }] },
            tile('light.bed_light'),
            { type: 'entities', entities: ['switch.ac'] },
            { type: 'glance', entities: ['sun.sun'] },
            { type: 'picture-elements', image: PICTURE, elements: [{ type: 'state-icon', entity: 'sun.sun' }] },
            { type: 'alarm-panel', entity: 'alarm_control_panel.security' },
          ],
        },
      ],
    },
  ],
};

for (const form of ['', '-yaml']) {
  test(`every uix-<thing>${form} variable styles its element${form ? '' : ' @smoke'}`, async ({
    page,
    open,
    ha,
    warnings,
  }) => {
    const theme = Object.fromEntries(
      Object.entries(VARIABLES).map(([type, selector]) => {
        const css = `${selector} { --${type}: styled; }`;
        return [`uix-${type}${form}`, form ? `.: |\n  ${css}\n` : css];
      }),
    );
    const styled = (type: string, selector: string) =>
      test.step(type, () => expectMark(page.locator(selector), 'styled', `--${type}`));
    await open(EVERYTHING, { theme });

    await styled('card', 'hui-tile-card');
    await styled('row', 'hui-toggle-entity-row');
    await styled('glance', 'hui-glance-card div.entity');
    await styled('badge', 'hui-entity-badge');
    await styled('heading-badge', 'hui-entity-heading-badge');
    await styled('assist-chip', 'ha-assist-chip');
    await styled('element', 'hui-state-icon-element');
    await styled('grid-section', 'hui-grid-section');
    await styled('root', 'hui-root');
    await styled('view', 'hui-view');
    await styled('sidebar', 'ha-sidebar');
    await styled('drawer', 'ha-drawer');

    await fire(page, 'hass-notification', { message: 'Kettle boiled' });
    await styled('toast', 'ha-toast');
    await fire(page, 'hass-more-info', { entityId: 'sun.sun' });
    await styled('more-info', 'ha-more-info-dialog ha-adaptive-dialog');
    await page.keyboard.press('Escape');
    await expect(page.locator('ha-more-info-dialog ha-adaptive-dialog')).toHaveCount(0);

    await ha.callService('persistent_notification.create', { notification_id: 'post', message: 'A parcel came' });
    await page.locator('ha-sidebar .notifications').click();
    await styled('persistent-notification-item', 'persistent-notification-item');
    await ha.callService('persistent_notification.dismiss', { notification_id: 'post' });
    await page.keyboard.press('Escape');
    await expect(page.locator('notification-drawer ha-header-bar')).toBeHidden();

    // No integration here has these two panels, so they join the app's list.
    ha.writeFile('www/pantry.js', `customElements.define('pantry-panel', class extends HTMLElement {})`);
    await page.evaluate(() => {
      const app = document.querySelector('home-assistant') as any;
      const config = { _panel_custom: { name: 'pantry-panel', module_url: '/local/pantry.js' } };
      const pantry = { component_name: 'custom', url_path: 'pantry', config };
      app._updateHass({ panels: { ...app.hass.panels, pantry, todo: { component_name: 'todo', url_path: 'todo' } } });
    });
    await navigate(page, '/calendar');
    await styled('calendar', 'ha-panel-calendar');
    await navigate(page, '/todo');
    await styled('todo', 'ha-panel-todo');
    await navigate(page, '/history?entity_id=sun.sun');
    await styled('history', 'ha-panel-history');
    await styled('top-app-bar-fixed', 'ha-top-app-bar-fixed');
    await styled('state-history-charts', 'state-history-charts');
    await navigate(page, '/profile/general');
    await styled('profile', 'ha-panel-profile');
    await navigate(
      page,
      ha.handle.version.startsWith('2026.7') ? '/config/developer-tools/yaml' : '/config/tools/yaml',
    );
    await styled('config', 'ha-panel-config');
    await styled('developer-tools', 'ha-panel-tools, ha-panel-developer-tools');
    await navigate(page, '/config/system');
    await page.getByRole('button', { name: 'Restart Home Assistant' }).first().click();
    await styled('dialog', '.type-dialog-restart');
    await page.keyboard.press('Escape');
    await expect(page.locator('.type-dialog-restart')).toHaveCount(0);

    await navigate(page, '/pantry');
    await styled('panel-custom', 'ha-panel-custom');
    expect(warnings).toEqual([]);
  });
}

test('a theme has classes, paths, templates and macros, and -yaml outranks the plain key', async ({
  page,
  open,
  ha,
}) => {
  await ha.callService('input_boolean.turn_off', { entity_id: 'input_boolean.flag' });
  const rows = [
    { entity: 'input_boolean.flag', uix: { class: 'urgent' } },
    { entity: 'switch.ac', uix: { macros: { shade: { template: 'green' } } } },
  ];
  await open([{ type: 'entities', entities: rows }], {
    theme: {
      'uix-row': ':host { --plain: used; }',
      'uix-row-yaml': `
        .: |
          :host { color: {{ shade(config.entity) }}; }
          :host(.urgent) { --mark: urgent; }
        hui-generic-entity-row $ state-badge $: |
          ha-state-icon { opacity: 0.25; }`.replace(
        'shade(config.entity)',
        "shade(config.entity) if 'flag' in config.entity else shade()",
      ),
      'uix-macros-yaml': `
        raised:
          params: [id, {name: word, default: "'on'"}]
          returns: true
          template: "{% do returns(is_state(id, word)) %}"
        shade:
          params: [id, {name: calm, default: "'blue'"}]
          template: "{{ 'red' if raised(id) else calm }}"`,
    },
  });
  const row = page.locator('hui-toggle-entity-row');
  await expect(row.first()).toHaveCSS('color', BLUE);
  await expect(row.last()).toHaveCSS('color', GREEN);
  await expectMark(row, 'urgent');
  await expectMark(row.last(), '');
  await expectMark(row, '', '--plain');
  await expect(row.last().locator('ha-state-icon')).toHaveCSS('opacity', '0.25');
  await ha.callService('input_boolean.turn_on', { entity_id: 'input_boolean.flag' });
  await expect(row.first()).toHaveCSS('color', RED);
});

const marking = (name: string, rest: object = {}) => ({
  'uix-theme': name,
  'uix-card': `ha-card { --mark: ${name}; }`,
  'uix-sidebar': `:host { --mark: ${name}; }`,
  'uix-more-info': `ha-adaptive-dialog { --mark: ${name} {{ config.entityId }}; }`,
  ...rest,
});

test('the nearest theme is in force, and a change of theme restyles at once', async ({ page, open, ha }) => {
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
  const path = await open(dashboard, { themes });
  const card = (type: string) => page.locator(`hui-${type}-card ha-card`);
  const choose = (name: string) => ha.callService('frontend.set_theme', { name });

  await test.step("a card's own theme counts where there is no other", async () => {
    await expectMark(card('button'), 'ash');
    await expectMark(card('markdown'), 'ash');
    await expectMark(card('markdown'), GREEN, '--primary-color');
    await expectMark(card('tile'), '');
  });
  await test.step('a local theme without uix-theme leaves the outer one in force', async () => {
    await choose('oak');
    await expectMark(card('tile'), 'oak');
    await expectMark(card('entity'), 'oak');
    await expectMark(card('button'), 'ash');
  });
  await test.step("a view's theme reaches its cards and more-info, not the sidebar", async () => {
    await navigate(page, `/${path}/garden`);
    await expectMark(card('light'), 'ash');
    await expectMark(page.locator('ha-sidebar'), 'oak');
    await fire(page, 'hass-more-info', { entityId: 'sun.sun' });
    await expectMark(page.locator('ha-adaptive-dialog'), 'ash sun.sun');
    await page.keyboard.press('Escape');
    await expect(page.locator('ha-adaptive-dialog')).toHaveCount(0);
  });
  await test.step('a view that was out of sight catches up', async () => {
    await choose('old');
    await expectMark(page.locator('ha-sidebar'), '');
    await navigate(page, `/${path}/0`);
    await expectMark(card('tile'), 'old');
  });
  await test.step('dark mode', async () => {
    await choose('moody');
    await expectMark(card('tile'), 'oak');
    await page.emulateMedia({ colorScheme: 'dark' });
    await expectMark(card('tile'), 'ash');
  });
  await test.step('reloaded themes', async () => {
    await ha.setThemes({ ash: marking('ash', { 'uix-card': 'ha-card { --mark: new; }', 'primary-color': RED }) });
    await expectMark(card('markdown'), 'new');
    await expectMark(card('markdown'), RED, '--primary-color');
    await expectMark(card('tile'), '');
  });
});

test('dialogs and toasts get their parameters, and templates follow the page', async ({ page, open }) => {
  const path = await open(
    { views: [{ title: 'Hall', path: 'hall', cards: [tile('sun.sun')] }, { cards: [tile('sun.sun')] }] },
    {
      theme: {
        'uix-root':
          ':host { --mark: {{ user }}|{{ panel.title }}|{{ panel.viewUrlPath }}|{{ hash }}|{{ panel.globalTheme }}; }',
        'uix-toast-yaml': '$: ":host { --mark: {{ params.message }}; }"',
        'uix-dialog-yaml':
          '"&.type-dialog-box $": ":host { --mark: {{ params.title }} {{ params.confirm is defined }}; }"',
      },
    },
  );
  await expectMark(page.locator('hui-root'), 'Admin|Test - Hall|hall||test');
  await navigate(page, `/${path}/1#porch`);
  await expectMark(page.locator('hui-root'), 'Admin|Test|1|porch|test');

  for (const message of ['Washed', 'Dried']) {
    await fire(page, 'hass-notification', { id: 'laundry', message });
    await expectMark(page.locator('ha-toast'), message);
  }
  await page.evaluate(async () => {
    const helpers = await (window as any).loadCardHelpers();
    void helpers.showAlertDialog(document.querySelector('home-assistant'), {
      title: 'Frost',
      text: 'Cover the plants',
    });
  });
  await expectMark(page.locator('dialog-box ha-dialog'), 'Frost False');
});

test('mistakes in a theme are named once, and cost only their own key', async ({ page, open, ha, warnings }) => {
  await ha.setState('sensor.tank', 40);
  const own = { uix: { style: 'ha-card { color: {{ "green" }}; }' } };
  const logBefore = ha.log().length;
  await open(
    [tile('sensor.tank', own), tile('sun.sun', own), tile('sun.sun'), { type: 'entities', entities: ['sun.sun'] }],
    {
      theme: {
        'uix-card': 'ha-card { --mark: {{ states(config.entity) | int if config.entity is defined else 0 }}; }',
        'uix-row-yaml': '.: |\n  :host { --row: yaml; }\n oops: [',
        'uix-row': ':host { --row: plain; }',
        'uix-sidbar': ':host { color: red; }',
        uix_root: ':host { --root: styled; }',
        'uix-view-yaml': '\uFEFF.: |\r\n\thui-view { --view: styled; }\r\n',
      },
    },
  );
  const cards = page.locator('hui-tile-card ha-card');
  await expectMark(cards, '40');
  await expect(cards.nth(1)).toHaveCSS('color', GREEN);
  await expectMark(page.locator('hui-root'), 'styled', '--root');
  await expectMark(page.locator('hui-view'), 'styled', '--view');
  await expectMark(page.locator('hui-entities-card #states > div > *'), '', '--row');
  await expect
    .poll(() => [...warnings].sort())
    .toEqual([
      expect.stringMatching(/Theme "test", uix-card: .*int got invalid input/),
      expect.stringMatching(/Theme "test", uix-row-yaml: It is not valid YAML.*line 3/),
      expect.stringMatching(/uix-sidbar: .*Did you mean uix-sidebar\?/),
    ]);
  expect(ha.log().slice(logBefore)).not.toMatch(/template/i);

  await test.step('a template that recovers is used again', async () => {
    await ha.setState('sensor.tank', 'unavailable');
    await expectMark(cards, '');
    await expect(cards.first()).toHaveCSS('color', GREEN);
    await ha.setState('sensor.tank', 41);
    await expectMark(cards, '41');
  });
  await test.step('uix-theme in another case, or missing', async () => {
    await ha.setThemes({ Slate: { 'uix-theme': 'slate', 'uix-card': 'a {}' } }, 'Slate');
    await expect.poll(() => warnings.join()).toMatch(/no theme "slate".*uix-theme: Slate/);
    await ha.setThemes({ Slate: { 'uix-card': 'a {}' } }, 'Slate');
    await expect.poll(() => warnings.join()).toMatch(/uix-theme: It is missing.*uix-theme: Slate/);
  });
});
