import { reportOldPlugin } from './define';
import type { HomeAssistant } from './types';
import { onceHass } from './waiting';

/** Whether the server has `browser_mod` actions, from whichever integration. */
export const hasActions = (hass: HomeAssistant | undefined): boolean => !!hass?.services?.browser_mod?.popup;

/** Of the two integrations with this domain, only Bobbin's lets a popup answer. */
export const hasOurIntegration = (hass: HomeAssistant | undefined): boolean =>
  !!hass?.services?.browser_mod?.popup?.response;

/** An action that has just been registered is listed without its fields or response for some seconds. */
const hasOldIntegration = (hass: HomeAssistant) =>
  !!hass.services.browser_mod?.popup?.fields.title && !hasOurIntegration(hass);

let decision: Promise<boolean> | undefined;

/** False if Browser Mod has started, or its integration is about to load it. Popups and calls are then left to it. */
export function replacesBrowserMod(): Promise<boolean> {
  return (decision ??= new Promise((resolve) =>
    onceHass(
      (hass) => hass.services,
      (hass) => {
        const started = 'browser_mod' in window;
        resolve(!started && !hasOldIntegration(hass));
        onceHass(
          (later) => started || hasOldIntegration(later),
          () => reportOldPlugin('Browser Mod'),
        );
      },
    ),
  ));
}
