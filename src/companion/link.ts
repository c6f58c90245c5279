import type { Connection } from 'home-assistant-js-websocket';
import type { BrowserEntities } from '../browser/this-browser';
import type { BrowserRecord, Store } from '../browser/integration-api';
import type { Undo } from '../ha/core/types';
import { own, setOwn, type PlainMap } from '../input/values';
import { api } from './api';
import { keepSubscribed, type Refusal } from './subscription';

interface Message extends PlainMap {
  command?: string | null;
  result?: Store;
  browserEntities?: BrowserEntities;
}

type StoreMessage =
  | { store: Store; damage: string | null }
  | { section: 'browsers' | 'settings' | 'user_settings'; key: string | null; value: unknown };

export const link = { id: '', store: { browsers: {}, settings: {}, user_settings: {} } as Store };

let disconnect: Undo | undefined;
let followers = 0;
let stopFollowing: Undo | undefined;

export const ownRecord = (): BrowserRecord | undefined => own(link.store.browsers, api.browserID);

function setEntities(entities: BrowserEntities): void {
  if (JSON.stringify(entities) === JSON.stringify(api.browserEntities)) return;
  api.browserEntities = entities;
  api.emit('browser-mod-entities-update');
}

/** After the first, a message holds only this browser's part. */
function takeConfig(config: Store): void {
  const known = api.ready || followers ? link.store : config;
  const { [link.id]: _, ...others } = known.browsers;
  link.store = {
    ...known,
    ...config,
    browsers: { ...others, ...config.browsers },
    user_settings: { ...known.user_settings, ...config.user_settings },
  };
  if (!api.registered) setEntities({});
  if (!api.ready) {
    api.ready = true;
    api.markConnected();
    api.emit('browser-mod-ready');
    api.emit('browser-mod-user-ready');
  }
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
  else if (message.key === null) link.store.settings = message.value as PlainMap;
  else if (message.value) setOwn<unknown>(link.store[message.section], message.key, message.value);
  else delete link.store[message.section][message.key];
  api.emit('browser-mod-store-update');
}

/** Keeps the other browsers' and users' parts current too. Only an administrator can. */
export function followStore(): Undo {
  if (!api.user?.is_admin || !api.connection) return () => undefined;
  if (!followers++)
    stopFollowing = keepSubscribed(api.connection, { type: 'browser_mod/subscribe_store' }, takeStoreChange);
  return () => {
    if (!--followers) stopFollowing?.();
  };
}
