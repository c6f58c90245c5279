import type { Connection } from 'home-assistant-js-websocket';
import type { BrowserEntities } from '../browser/this-browser';
import type { BrowserRecord, Store } from '../browser/integration-api';
import type { Undo } from '../ha/core/types';
import { own, setOwn, type PlainMap } from '../input/values';
import { api } from './api';
import { keepSubscribed, type Refusal } from '../ha/core/subscription';

interface Message extends PlainMap {
  command?: string | null;
  result?: Store;
  browserEntities?: BrowserEntities;
}

/** The whole store, or one entry of it. An entry without a value has been removed. */
type StoreMessage =
  | { store: Store; damage: string | null }
  | { section: 'settings'; key: null; value: PlainMap }
  | { section: 'browsers' | 'settings' | 'user_settings'; key: string; value: unknown };

/** The ID under which this page is connected, and what the server has told it. */
export const link: { id: string; store: Store } = { id: '', store: { browsers: {}, settings: {}, user_settings: {} } };

let disconnect: Undo | undefined;
let followers = 0;
let stopFollowing: Undo | undefined;

export const ownRecord = (): BrowserRecord | undefined => own(link.store.browsers, api.browserID);

function setEntities(entities: BrowserEntities): void {
  if (JSON.stringify(entities) === JSON.stringify(api.browserEntities)) return;
  api.browserEntities = entities;
  api.emit('browser-mod-entities-update');
}

function markReady(): void {
  api.ready = true;
  api.markConnected();
  api.emit('browser-mod-ready');
  api.emit('browser-mod-user-ready');
}

/** After the first, a message holds only this browser's part. */
function takeConfig(config: Store): void {
  const isCurrent = api.ready || followers > 0;
  const known = isCurrent ? link.store : config;
  // If the message has no record for this browser, it has none any more.
  const others = { ...known.browsers };
  delete others[link.id];
  link.store = {
    ...known,
    ...config,
    browsers: { ...others, ...config.browsers },
    user_settings: { ...known.user_settings, ...config.user_settings },
  };
  if (!api.registered) setEntities({});
  if (!api.ready) markReady();
  api.emit('browser-mod-config-update');
}

function lose(): void {
  if (!api.ready) return;
  api.ready = false;
  api.emit('browser-mod-disconnected');
}

/** Connects under the browser's current ID. Resolves at the server's first word. */
export function connect(connection: Connection, onIdRefused: (reason: string) => void): Promise<void> {
  disconnect?.();
  lose();
  link.id = api.browserID;
  setEntities({});
  return new Promise((resolve) => {
    const receive = (message: Message) => {
      if (message.command) api.emit(`command-${message.command}`, message);
      else if (message.browserEntities) setEntities(message.browserEntities);
      else if (message.result) takeConfig(message.result);
      resolve();
    };
    const onRefused = ({ translation_key, message }: Refusal) => {
      if (translation_key === 'invalid_browser_id') onIdRefused(message);
    };
    const request = { type: 'browser_mod/connect', browserID: link.id };
    disconnect = keepSubscribed(connection, request, receive, { onLost: lose, onRefused });
  });
}

function takeStoreChange(message: StoreMessage): void {
  if ('store' in message) Object.assign(link.store, message.store, { damage: message.damage });
  else if (message.key === null) link.store.settings = message.value;
  else if (message.value) setOwn<unknown>(link.store[message.section], message.key, message.value);
  else delete link.store[message.section][message.key];
  api.emit('browser-mod-store-update');
}

/** Keeps the other browsers' and users' parts current too. Only an administrator can. */
export function followStore(): Undo {
  if (!api.user?.is_admin || !api.connection) return () => undefined;
  if (followers === 0) {
    stopFollowing = keepSubscribed(api.connection, { type: 'browser_mod/subscribe_store' }, takeStoreChange);
  }
  followers += 1;
  return () => {
    followers -= 1;
    if (followers === 0) stopFollowing?.();
  };
}
