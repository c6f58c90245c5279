import type { HomeAssistant } from '../core/types';

/** Template packs read translations from `hass.resources`, which Home Assistant no longer has. */
export const retiredFields = ({ language, localize }: HomeAssistant): object => ({
  resources: { [language]: new Proxy({}, { get: (_, key) => localize(String(key)) || undefined }) },
});
