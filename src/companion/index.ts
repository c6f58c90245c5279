// The part of Bobbin that means something only with the integration. The module loads it from there.
import { whenHass } from '../ha/core/hass';
import { currentProblems, problemFrom, report } from '../problems';
import { extendApi } from './accessors';
import { startAnswers } from './answers';
import { api, on } from './api';
import { startCards } from './cards';
import { startFully } from './fully';
import { startLink } from './identity';
import { startPlayer } from './player';
import { startReporting } from './reporting';
import { startScreen } from './screen';
import { startSettings } from './settings';
import { startUpdates } from './updates';

function offerReloadAfterUpdate(): void {
  on('browser-mod-ready', () => {
    if (api.store.version === api.version) return;
    const message = `This page runs Bobbin ${api.version}, and the server ${api.store.version}.`;
    void api.service('notification', {
      message,
      duration: -1,
      dismissable: true,
      action_text: 'Reload',
      action: 'refresh',
    });
  });
}

const connect = async () => startLink((await whenHass()).connection);

// This script has its own list of problems, which the doctor would not see.
api.onInspect(currentProblems);

const PARTS = [
  extendApi,
  startUpdates,
  startAnswers,
  startFully,
  startReporting,
  startScreen,
  startPlayer,
  startSettings,
  startCards,
];

for (const start of [...PARTS, offerReloadAfterUpdate, connect]) {
  new Promise((resolve) => resolve(start())).catch((error: unknown) =>
    report(problemFrom(error, { kind: 'hook', where: "Starting the integration's script", mend: 'Update Bobbin.' })),
  );
}
