// The part of Bobbin that means something only with the integration. The module loads it from there.
import { watchHass, whenHass } from '../ha/core/hass';
import { offerFoundryReload } from '../ha/uix/reload-button';
import { currentProblems, problemFrom, report } from '../problems';
import { loadWords } from '../words';
import { extendApi } from './accessors';
import { startAnswers } from './answers';
import { api } from './api';
import { startCamera } from './camera';
import { startCards } from './cards';
import { startFully } from './fully';
import { startLink } from './identity';
import { startPlayer } from './player';
import { startReporting } from './reporting';
import { startScreen } from './screen';
import { startSettings } from './settings';
import { offerReloadAfterUpdate } from './update-notice';
import { startUpdates } from './updates';

/** What this script has to say comes at any time, and mostly cannot wait for a file. */
function followLanguage(): void {
  void whenHass().then(loadWords);
  watchHass((hass, previous) => {
    if (hass.language !== previous?.language) void loadWords();
  });
}

async function connect(): Promise<void> {
  const { connection } = await whenHass();
  await startLink(connection);
}

/** In this order: the others use what the first adds, and all must be listening before the server speaks. */
const PARTS = [
  extendApi,
  followLanguage,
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
