import type { Page } from '@playwright/test';

/** Options for a page in that language. */
export const speaking = (language: string) => ({ localStorage: { selectedLanguage: JSON.stringify(language) } });

export const localize = (page: Page, key: string) =>
  page.locator('home-assistant').evaluate((app: any, name) => app.hass.localize(name), key);
