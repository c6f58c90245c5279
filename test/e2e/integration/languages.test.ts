import { expect, test } from '../support/fixtures';
import { localize, speaking } from '../support/languages';

test.use({ setup: 'integration', pageOptions: speaking('de') });

test('the panel and the actions are in the language of the page, and follow a change of it', async ({ page }) => {
  await page.goto('/browser-mod-config');
  await expect(page.getByText('Automatisch registrieren', { exact: true })).toBeVisible();
  await page.evaluate(`document.querySelector('home-assistant').hass.loadBackendTranslation('services')`);
  await expect.poll(() => localize(page, 'component.browser_mod.services.popup.name')).toBe('Popup anzeigen');
  await page.locator('home-assistant').evaluate((app: any) => app._selectLanguage('fr', false));
  await expect(page.getByText('Enregistrer automatiquement', { exact: true })).toBeVisible();
});
