import { appElement, onceHass, type AppElement } from '../core/hass';

interface ThemedApp extends AppElement {
  _applyTheme?(prefersDark: boolean): void;
}

/** Home Assistant never applies its default theme if the themes reach it before its config, as on 1 load in 90. */
export function applyMissedTheme(): void {
  onceHass(
    (hass) => hass.config && hass.themes,
    ({ themes }) => {
      const app: ThemedApp | undefined = appElement();
      if (!themes.theme) app?._applyTheme?.(matchMedia('(prefers-color-scheme: dark)').matches);
    },
  );
}
