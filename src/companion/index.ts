// The part of Bobbin that means something only with the integration. The module loads it from there.
import { whenHass } from '../ha/core/hass';
import { offerFoundryReload } from '../ha/uix/reload-button';
import { currentProblems, problemFrom, report } from '../problems';
import { extendApi } from './accessors';
import { startAnswers } from './answers';
import { api, on } from './api';
import { startCamera } from './camera';
import { startCards } from './cards';
import { startFully } from './fully';
import { startLink } from './identity';
import { startPlayer } from './player';
import { startReporting } from './reporting';
import { startScreen } from './screen';
import { startSettings } from './settings';
import { startUpdates } from './updates';

const UNTIL_DISMISSED = -1;

function offerReloadAfterUpdate(): void {
  on('browser-mod-ready', () => {
    if (api.store.version === api.version) return;
    const message = `This page runs Bobbin ${api.version}, and the server ${api.store.version}.`;
    void api.service('notification', {
      message,
      duration: UNTIL_DISMISSED,
      dismissable: true,
      action_text: 'Reload',
      action: 'refresh',
    });
  });
}

async function connect(): Promise<void> {
  const { connection } = await whenHass();
  await startLink(connection);
}

/** In this order: the others use what the first adds, and all must be listening before the server speaks. */
const PARTS = [
  extendApi,
  startUpdates,
  startAnswers,
  startFully,
  startReporting,
  startScreen,
  startPlayer,
  startCamera,
  startSettings,
  startCards,
  offerFoundryReload,
  offerReloadAfterUpdate,
  connect,
];

/** A part that fails does not stop the others. */
async function startPart(start: () => void | Promise<void>): Promise<void> {
  try {
    await start();
  } catch (error) {
    report(problemFrom(error, { kind: 'hook', where: "Starting the integration's script", mend: 'Update Bobbin.' }));
  }
}

// This script has its own list of problems, which the doctor would not see.
api.onInspect(currentProblems);
for (const part of PARTS) void startPart(part);
