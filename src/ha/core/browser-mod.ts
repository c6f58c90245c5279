import { reportOldPlugin } from './define';
import { onceHass } from './hass';
import type { HomeAssistant } from './types';

/** Whether the server has `browser_mod` actions, from whichever integration. */
export const hasActions = (hass: HomeAssistant | undefined): boolean => Boolean(hass?.services?.browser_mod?.popup);

/** Of the two integrations with this domain, only Bobbin's lets a popup answer. */
export const hasOurIntegration = (hass: HomeAssistant | undefined): boolean =>
  Boolean(hass?.services?.browser_mod?.popup?.response);

/** An action that has just been registered is listed without its fields or response for some seconds. */
const hasOldIntegration = (hass: HomeAssistant) =>
  Boolean(hass.services.browser_mod?.popup?.fields.title) && !hasOurIntegration(hass);

/** Browser Mod's integration may also turn up later, so the look-out for it goes on. */
function decide(hass: HomeAssistant): boolean {
  const hasStarted = 'browser_mod' in window;
  onceHass(
    (later) => hasStarted || hasOldIntegration(later),
    () => reportOldPlugin('Browser Mod'),
  );
  return !hasStarted && !hasOldIntegration(hass);
}

let decision: Promise<boolean> | undefined;

/** False if Browser Mod has started, or its integration is about to load it. Popups and calls are then left to it. */
export function replacesBrowserMod(): Promise<boolean> {
  decision ??= new Promise((resolve) => {
    onceHass(
      (hass) => hass.services,
      (hass) => resolve(decide(hass)),
    );
  });
  return decision;
}
