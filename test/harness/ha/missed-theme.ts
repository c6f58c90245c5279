import type { Page } from 'playwright-core';

interface App extends HTMLElement {
  hass?: { config?: object; themes?: { theme?: string } };
  addController(controller: object): void;
  removeController(controller: object): void;
  _applyTheme(prefersDark: boolean): void;
}

async function applyMissedTheme(): Promise<void> {
  await customElements.whenDefined('home-assistant');
  const app = document.querySelector('home-assistant') as App;
  const controller = {
    hostUpdate() {
      if (!app.hass?.config || !app.hass.themes) return;
      app.removeController(controller);
      if (!app.hass.themes.theme) app._applyTheme(matchMedia('(prefers-color-scheme: dark)').matches);
    },
  };
  app.addController(controller);
}

/**
 * For comparing with other stacks, as only Bobbin mends this by itself. Home Assistant now and then misses its default theme, and
 * that would pass for a difference between the stacks.
 */
export async function guardAgainstMissedTheme(page: Page): Promise<void> {
  await page.addInitScript(applyMissedTheme);
}
