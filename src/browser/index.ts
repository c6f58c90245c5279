import { hasOurIntegration, replacesBrowserMod } from '../ha/core/browser-mod';
import { listen } from '../ha/core/events';
import { onceHass, whenHass } from '../ha/core/hass';
import type { HomeAssistant } from '../ha/core/types';
import { letPopupsOpenThemselves } from '../popup/opening';
import { replaceMoreInfo } from '../popup/popup-cards';
import { INPUT_EVENTS } from '../popup/session';
import { messageOf, report } from '../problems';
import { BrowserMod } from './api';
import { DOMAIN } from './call';
import { listenForCommands } from './event-commands';
import { startIdentity } from './identity';
import { startActions } from './run';
import { SERVICES } from './services';
import { ownerFor } from './services/popups';

/** Registration, entities and settings mean nothing without the integration, so it serves their code. */
function loadCompanion(hass: HomeAssistant): void {
  import(/* @vite-ignore */ hass.hassUrl(`/browser_mod_companion.js?${BOBBIN_VERSION}`)).catch((error: unknown) =>
    report({ kind: 'hook', where: "The integration's script", what: messageOf(error), mend: 'Reload the page.' }),
  );
}

/** Cards call through `fire-dom-event`, and the integration's script passes on the server's commands as events. */
function listenForCalls(api: BrowserMod): void {
  listen<CustomEvent>(document.body, 'll-custom', ({ detail }) => api.perform(detail?.[DOMAIN]));
  for (const service of Object.keys(SERVICES)) {
    listen<CustomEvent>(api, `command-${service}`, ({ detail }) => {
      const { command, ...data } = detail ?? {};
      void api.service(service, data);
    });
  }
}

export async function startBrowser(): Promise<void> {
  if (!(await replacesBrowserMod())) return;
  startIdentity();
  const api = new BrowserMod();
  Object.assign(window, { [DOMAIN]: api });
  // With the integration its script does this, as a browser that has an ID may be locked.
  if (api.idIsNew() || !hasOurIntegration(api.hass)) void api.takeIdFromAddress();

  listenForCalls(api);
  for (const type of INPUT_EVENTS) listen(window, type, () => api.emit('browser-mod-activity'), { capture: true });
  replaceMoreInfo(api.showPopup);
  letPopupsOpenThemselves(
    ownerFor({ data: {}, browser: api, start: (actions, { form } = {}) => startActions(api, actions, form) }),
  );
  window.dispatchEvent(new Event('browser-mod-bootstrap'));

  onceHass(hasOurIntegration, loadCompanion);
  if (!hasOurIntegration(await whenHass())) api.markConnected();
  await listenForCommands(() => api.browserID, api.perform);
}
