interface App extends HTMLElement {
  hass?: { config?: object; themes?: { theme?: string } };
  addController(controller: object): void;
  removeController(controller: object): void;
  _applyTheme(prefersDark: boolean): void;
}

/**
 * Run in the page, before it loads. Home Assistant never applies its default theme if the themes reach it before its
 * config. That happens now and then on a busy machine, with or without plugins, and would look like a fault in styles.
 */
export async function applyMissedTheme(): Promise<void> {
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
