import { test } from '../support/fixtures';
import { expectMark } from './support';

test.use({ setup: 'integration' });

test('with the integration, a settings page that is opened first is styled', async ({ page, ha }) => {
  const theme = {
    'uix-config': 'ha-panel-config { --mark: panel; }',
    'uix-sidebar': ':host { --mark: {{ panel.fullUrlPath }}; }',
  };
  await ha.setThemes({ slate: { 'uix-theme': 'slate', ...theme } }, 'slate');
  try {
    await page.goto('/config/system');
    await expectMark(page.locator('ha-panel-config'), 'panel');
    await expectMark(page.locator('ha-sidebar'), 'config/system');
  } finally {
    await ha.setThemes({});
  }
});
