import type { Connection } from 'home-assistant-js-websocket';
import { deviceIdsByBrowser } from '../browser/targets';
import { listen } from '../ha/events';
import { atMost } from '../ha/waiting';
import { report } from '../problems';
import { api, change, on, request } from './api';
import { connect, link } from './link';
import { store, stored } from './storage';

const SYNC_KEY = 'browser_mod-sync-session';
const COOKIE = 'browser_mod-browser-id';
const COOKIE_SECONDS = 400 * 86_400;
const PATIENCE = 5000;

export const syncsSession = (): boolean => stored(SYNC_KEY) === 'true';

export function setSessionSync(on: boolean): void {
  const before = syncsSession();
  store(SYNC_KEY, on ? 'true' : undefined);
  void (on ? change('store_session', { browserID: api.browserID }) : change('delete_session')).then((done) => {
    if (!done) store(SYNC_KEY, before ? 'true' : undefined);
    api.emit('browser-mod-config-update');
  });
}

/** Clearing local storage also ends the login, so the server's memory of that login is not enough. */
function idInCookie(): string | undefined {
  const value = new RegExp(`(?:^|; )${COOKIE}=([^;]*)`).exec(document.cookie)?.[1];
  return new URLSearchParams(`id=${value ?? ''}`).get('id') || undefined;
}

function keepCookie(): void {
  const seconds = api.registered ? COOKIE_SECONDS : 0;
  document.cookie = `${COOKIE}=${encodeURIComponent(api.browserID)}; path=/; max-age=${seconds}; samesite=strict`;
}

async function recoverId(): Promise<void> {
  const known = await request<{ browserID: string; via_session: boolean } | null>('recall_id').catch(() => undefined);
  const id = known?.via_session ? known.browserID : (idInCookie() ?? known?.browserID);
  if (id && !api.ready) api.storeId(id);
}

/** A login that is tied to an ID hands it to each address that it is used at. Where it was tied, the browser's own ID wins. */
function settleSession(connection: Connection): void {
  const tied = link.store.synced_id;
  if (syncsSession()) {
    if (tied !== api.browserID) setSessionSync(true);
  } else if (tied) {
    store(SYNC_KEY, 'true');
    if (tied !== api.browserID && api.storeId(tied) === api.browserID) void connect(connection);
  }
}

async function changeIdentity(connection: Connection, id: string | undefined, register?: boolean): Promise<void> {
  const { browserID: oldId, registered, hass } = api;
  if (api.browser_locked) {
    report({
      kind: 'call',
      where: `Browser ${oldId}`,
      what: 'It is locked.',
      mend: 'Unlock it in the settings of the integration.',
    });
    return;
  }
  if (id !== undefined && api.storeId(id) !== oldId) {
    const browserID = api.browserID;
    // To take the ID of a known browser is to recover it, and the record of the old ID stays.
    if (registered && hass && !deviceIdsByBrowser(hass).has(browserID))
      await change('register', { browserID: oldId, data: { browserID } });
    await atMost(PATIENCE, connect(connection));
  }
  if (register !== undefined && register !== api.registered)
    await change(register ? 'register' : 'unregister', { browserID: api.browserID });
}

export async function startLink(connection: Connection): Promise<void> {
  api.changeIdentity = (id, register) => changeIdentity(connection, id, register);
  on('browser-mod-ready', () => queueMicrotask(() => settleSession(connection)));
  on('browser-mod-config-update', keepCookie);
  if (api.idIsNew()) await atMost(PATIENCE, recoverId());
  // Another tab has changed the ID.
  listen(window, 'storage', () => api.browserID === link.id || void connect(connection));
  await connect(connection);
}
