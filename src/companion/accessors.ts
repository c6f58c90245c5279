import { own, type PlainMap } from '../input/values';
import { api, change } from './api';
import { setSessionSync, syncsSession } from './identity';
import { followStore, link, ownRecord } from './link';

type Accessor = [get: () => unknown, set?: (value: boolean) => void];

let following = false;

/** Few pages look at other browsers, so only those that do are sent their changes. */
function wholeStore() {
  if (!following && api.user) followStore();
  following = !!api.user;
  return link.store;
}

const ownLook = () => ownRecord() ?? link.store.look;

const entityEnabled = (key: string): Accessor => [() => (api.registered ? !!api.browserEntities[key]?.enabled : null)];

const recordFlag = (key: 'camera' | 'go2rtc'): Accessor => [
  () => ownRecord()?.[key] ?? null,
  (value) => api.registered && void change('register', { browserID: api.browserID, data: { [key]: value } }),
];

const ACCESSORS: Record<string, Accessor> = {
  store: [() => link.store],
  browsers: [() => wholeStore().browsers],
  registered: [() => !!ownRecord()?.registered, (register) => void api.changeIdentity({ register: !!register })],
  getsCommands: [() => api.registered && !link.store.in_use],
  browser_locked: [() => !!ownLook()?.locked],
  syncSession: [syncsSession, (on) => void setSessionSync(on)],
  global_settings: [() => link.store.settings],
  browser_settings: [() => ownLook()?.settings ?? {}],
  user_settings: [() => own(link.store.user_settings, api.user?.id ?? '') ?? {}],
  settings: [() => ({ ...api.global_settings, ...api.browser_settings, ...api.user_settings })],
  playerEnabled: entityEnabled('player'),
  screenEnabled: entityEnabled('screen'),
  cameraEnabled: recordFlag('camera'),
  go2rtcEnabled: recordFlag('go2rtc'),
};

function setSetting(level: string, target: string | null, values: PlainMap): void {
  const entries = Object.entries(values).map(([key, value]) => [key, value ?? null] as const);
  if (level === 'browser')
    void change('register', { browserID: target, data: { settings: Object.fromEntries(entries) } });
  else
    for (const [key, value] of entries)
      void change('settings', { key, value, ...(level === 'user' && { user: target }) });
}

function getSetting(key: string) {
  const { settings, browsers, user_settings } = wholeStore();
  const having = (levels: [string, PlainMap | undefined][]) =>
    Object.fromEntries(
      levels.map(([name, level]) => [name, own(level, key)]).filter(([, value]) => value !== undefined),
    );
  return {
    global: own(settings, key),
    browser: having(Object.entries(browsers).map(([id, record]) => [id, record?.settings])),
    user: having(Object.entries(user_settings)),
  };
}

/** Fills in the parts of `window.browser_mod` that need the server. */
export function extendApi(): void {
  for (const [name, [get, set]] of Object.entries(ACCESSORS))
    Object.defineProperty(api, name, { get, set, configurable: true });
  api.followStore = followStore;
  api.getSetting = getSetting;
  api.setSetting = setSetting;
  api.set_setting = (key, value, level) =>
    setSetting(level, level === 'user' ? (api.user?.id ?? '') : api.browserID, { [key]: value });
}
