import type { Connection } from 'home-assistant-js-websocket';
import type { IdChange } from '../browser/this-browser';
import { listen } from '../ha/core/events';
import { atMost } from '../ha/core/waiting';
import { report } from '../problems';
import { api, change, on, request } from './api';
import { connect, link } from './link';
import { cookie, setCookie, stored, storeFlag } from './storage';

const SYNC_KEY = 'browser_mod-sync-session';
const COOKIE = 'browser_mod-browser-id';
/** How long the start, or a change of ID, waits for the server. */
const PATIENCE_MS = 5000;

export const syncsSession = (): boolean => stored(SYNC_KEY) === 'true';

export async function setSessionSync(wanted: boolean): Promise<void> {
  const allowed = wanted ? await change('store_session', { browserID: api.browserID }) : await change('delete_session');
  if (allowed) storeFlag(SYNC_KEY, wanted);
  api.emit('browser-mod-config-update');
}

/** Clearing local storage also ends the login, so the server's memory of that login is not enough. */
const idInCookie = () => cookie(COOKIE);

function keepCookie(): void {
  setCookie(COOKIE, api.registered || link.store.in_use ? api.browserID : undefined);
}

/** The ID that this browser had before it lost its own. */
async function formerId(): Promise<string | undefined> {
  const known = await request<{ browserID: string; via_session: boolean } | null>('recall_id').catch(() => undefined);
  return known?.via_session ? known.browserID : (idInCookie() ?? known?.browserID);
}

async function recoverId(): Promise<void> {
  const id = await formerId();
  if (id && !api.ready) api.storeId(id);
}

/** Only the server can tell that a stored ID is of no use, as it still accepts any that Browser Mod registered. */
async function replaceRefusedId(connection: Connection, reason: string): Promise<void> {
  const refused = api.browserID;
  const former = await formerId();
  // Without an ID to store, a new one is made up.
  const id = api.storeId(former === refused ? undefined : former);
  report({ kind: 'call', where: "This browser's ID", what: reason, mend: `It is now ${id}.` });
  if (id !== refused) await connectUnderOwnId(connection);
}

const connectUnderOwnId = (connection: Connection): Promise<void> =>
  connect(connection, (reason) => replaceRefusedId(connection, reason));

/** Every change of ID comes through here. The server decides first, and the page follows only if it agrees. */
async function changeIdentity(connection: Connection, { id, register, keepRecord }: IdChange): Promise<boolean> {
  const oldId = api.browserID;
  const allowed = await change('change_id', { browserID: oldId, new_id: id, register, keep_record: keepRecord });
  if (!allowed) return false;
  if (id !== undefined && id !== oldId) {
    api.storeId(id);
    await atMost(PATIENCE_MS, connectUnderOwnId(connection));
  }
  return true;
}

/** A login that is tied to an ID hands it to each address that it is used at. Where it was tied, the browser's own ID wins. */
async function settleSession(): Promise<void> {
  const tied = link.store.synced_id;
  if (syncsSession()) {
    if (tied !== api.browserID) await setSessionSync(true);
    return;
  }
  if (!tied) return;
  const hasTiedId = tied === api.browserID || (await api.changeIdentity({ id: tied, keepRecord: true }));
  if (!hasTiedId) return;
  storeFlag(SYNC_KEY, true);
  api.emit('browser-mod-config-update');
}

export async function startLink(connection: Connection): Promise<void> {
  api.applyIdChange = (wanted) => changeIdentity(connection, wanted);
  on('browser-mod-ready', () => queueMicrotask(settleSession));
  on('browser-mod-config-update', keepCookie);
  if (api.idIsNew()) await atMost(PATIENCE_MS, recoverId());
  // Another tab has changed the ID.
  listen(window, 'storage', () => {
    if (api.browserID !== link.id) void connectUnderOwnId(connection);
  });
  await api.takeIdFromAddress();
  api.markLinked();
  if (link.id !== api.browserID) await connectUnderOwnId(connection);
}
