// Every uix-<thing> key of a theme styles its element, as CSS and as YAML.
import type { Page } from '@playwright/test';
import type { HomeAssistantInstance } from '../../harness/ha/instance';
import { historyIsClear } from '../browser/calls';
import { expect, test } from '../support/fixtures';
import { goTo, sharePage } from '../support/shared-page';
import { expectMark, fire, PICTURE, tile } from './support';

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

/** Each key whose element is on that dashboard, and the element. */
const ON_THE_DASHBOARD = {
  card: 'hui-tile-card',
  row: 'hui-toggle-entity-row',
  glance: 'hui-glance-card div.entity',
  badge: 'hui-entity-badge',
  'heading-badge': 'hui-entity-heading-badge',
  'assist-chip': 'ha-assist-chip',
  element: 'hui-state-icon-element',
  'grid-section': 'hui-grid-section',
  root: 'hui-root',
  view: 'hui-view',
  sidebar: 'ha-sidebar',
  drawer: 'ha-drawer',
};

const HISTORY = '/history?entity_id=sun.sun';

/** Each key whose element is in another panel, that panel's address, and the element. */
const IN_PANELS = [
  ['calendar', '/calendar', 'ha-panel-calendar'],
  ['todo', '/todo', 'ha-panel-todo'],
  ['history', HISTORY, 'ha-panel-history'],
  ['top-app-bar-fixed', HISTORY, 'ha-top-app-bar-fixed'],
  ['state-history-charts', HISTORY, 'state-history-charts'],
  ['profile', '/profile/general', 'ha-panel-profile'],
  ['panel-custom', '/pantry', 'ha-panel-custom'],
];

const IN_THE_TOOLS = { config: 'ha-panel-config', 'developer-tools': 'ha-panel-tools, ha-panel-developer-tools' };

const expectStyled = (page: Page, type: string, selector: string) =>
  expectMark(page.locator(selector), 'styled', `--${type}`);

/** No integration here has these two panels, so they join the app's list. */
async function addPanels(page: Page, ha: HomeAssistantInstance): Promise<void> {
  ha.writeFile('www/pantry.js', `customElements.define('pantry-panel', class extends HTMLElement {})`);
  await page.evaluate(() => {
    const app = document.querySelector('home-assistant') as any;
    const config = { _panel_custom: { name: 'pantry-panel', module_url: '/local/pantry.js' } };
    const pantry = { component_name: 'custom', url_path: 'pantry', config };
    app._updateHass({ panels: { ...app.hass.panels, pantry, todo: { component_name: 'todo', url_path: 'todo' } } });
  });
}

for (const form of ['', '-yaml']) {
  test.describe(form ? 'a YAML key styles its element' : 'a key styles its element @smoke', () => {
    const theme = Object.fromEntries(
      Object.entries(VARIABLES).map(([type, selector]) => {
        const css = `${selector} { --${type}: styled; }`;
        return [`uix-${type}${form}`, form ? `.: |\n  ${css}\n` : css];
      }),
    );

    sharePage(({ open }) => open(EVERYTHING, { theme }));

    for (const [type, selector] of Object.entries(ON_THE_DASHBOARD)) {
      test(`uix-${type}${form}`, ({ page }) => expectStyled(page, type, selector));
    }

    test(`uix-toast${form}`, async ({ page }) => {
      await fire(page, 'hass-notification', { message: 'Kettle boiled' });
      await expectStyled(page, 'toast', 'ha-toast');
    });

    test(`uix-more-info${form}`, async ({ page }) => {
      await fire(page, 'hass-more-info', { entityId: 'sun.sun' });
      await expectStyled(page, 'more-info', 'ha-more-info-dialog ha-adaptive-dialog');
      await page.keyboard.press('Escape');
      await expect(page.locator('ha-more-info-dialog ha-adaptive-dialog')).toHaveCount(0);
      await historyIsClear(page);
    });

    test(`uix-persistent-notification-item${form}`, async ({ page, ha }) => {
      await ha.callService('persistent_notification.create', { notification_id: 'post', message: 'A parcel came' });
      await page.locator('ha-sidebar .notifications').click();
      await expectStyled(page, 'persistent-notification-item', 'persistent-notification-item');
      await ha.callService('persistent_notification.dismiss', { notification_id: 'post' });
      await page.keyboard.press('Escape');
      await expect(page.locator('notification-drawer ha-header-bar')).toBeHidden();
    });

    for (const [type, path, selector] of IN_PANELS) {
      test(`uix-${type}${form}`, async ({ page, ha }) => {
        await addPanels(page, ha);
        await goTo(page, path);
        await expectStyled(page, type, selector);
      });
    }

    for (const [type, selector] of Object.entries(IN_THE_TOOLS)) {
      test(`uix-${type}${form}`, async ({ page, ha }) => {
        await goTo(
          page,
          ha.handle.version.startsWith('2026.7') ? '/config/developer-tools/yaml' : '/config/tools/yaml',
        );
        await expectStyled(page, type, selector);
      });
    }

    test(`uix-dialog${form}`, async ({ page }) => {
      await goTo(page, '/config/system');
      await page.getByRole('button', { name: 'Restart Home Assistant' }).first().click();
      await expectStyled(page, 'dialog', '.type-dialog-restart');
      await page.keyboard.press('Escape');
      await expect(page.locator('.type-dialog-restart')).toHaveCount(0);
    });
  });
}
