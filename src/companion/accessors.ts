import { own, setOwn, type PlainMap } from '../input/values';
import { api, change } from './api';
import { switchCamera } from './camera';
import { setSessionSync, syncsSession } from './identity';
import { followStore, link, ownRecord } from './link';

interface Accessor {
  get(): unknown;
  set?(value: boolean): void;
}

let following = false;

/** Few pages look at other browsers, so only those that do are sent their changes. */
function wholeStore() {
  if (!following && api.user) {
    followStore();
    following = true;
  }
  return link.store;
}

/** A page that may not use its ID has no record, but is still told whether it is locked, and its settings. */
const lockAndSettings = () => ownRecord() ?? link.store.look;

/** Null while the browser is not registered. */
function entityEnabled(key: string): Accessor {
  return { get: () => (api.registered ? (api.browserEntities[key]?.enabled ?? false) : null) };
}

function recordFlag(key: 'camera' | 'go2rtc'): Accessor {
  return {
    get: () => ownRecord()?.[key] ?? null,
    set: (value) => switchCamera(key, Boolean(value)),
  };
}

const ACCESSORS: Record<string, Accessor> = {
  store: { get: () => link.store },
  browsers: { get: () => wholeStore().browsers },
  registered: {
    get: () => ownRecord()?.registered ?? false,
    set: (register) => api.changeIdentity({ register: Boolean(register) }),
  },
  getsCommands: { get: () => api.registered && !link.store.in_use },
  browser_locked: { get: () => lockAndSettings()?.locked ?? false },
  syncSession: { get: syncsSession, set: setSessionSync },
  global_settings: { get: () => link.store.settings },
  browser_settings: { get: () => lockAndSettings()?.settings ?? {} },
  user_settings: { get: () => own(link.store.user_settings, api.user?.id ?? '') ?? {} },
  settings: { get: () => ({ ...api.global_settings, ...api.browser_settings, ...api.user_settings }) },
  playerEnabled: entityEnabled('player'),
  screenEnabled: entityEnabled('screen'),
  cameraEnabled: recordFlag('camera'),
  go2rtcEnabled: recordFlag('go2rtc'),
};

function setSetting(level: string, target: string | null, values: PlainMap): void {
  // Null clears a setting, where undefined would be left out of the message.
  const settings = Object.fromEntries(Object.entries(values).map(([key, value]) => [key, value ?? null]));
  if (level === 'browser') {
    void change('register', { browserID: target, data: { settings } });
    return;
  }
  const whose = level === 'user' ? { user: target } : {};
  for (const [key, value] of Object.entries(settings)) void change('settings', { key, value, ...whose });
}

/** The value of a setting for everyone, and for each browser and user that has one of their own. */
function getSetting(key: string) {
  const { settings, browsers, user_settings } = wholeStore();
  const browser: PlainMap = {};
  const user: PlainMap = {};
  const note = (found: PlainMap, id: string, theirs: PlainMap | undefined) => {
    const value = own(theirs, key);
    if (value !== undefined) setOwn<unknown>(found, id, value);
  };
  for (const [id, record] of Object.entries(browsers)) note(browser, id, record.settings);
  for (const [id, theirs] of Object.entries(user_settings)) note(user, id, theirs);
  return { global: own(settings, key), browser, user };
}

/** Fills in the parts of `window.browser_mod` that need the server. */
export function extendApi(): void {
  for (const [name, accessor] of Object.entries(ACCESSORS)) {
    Object.defineProperty(api, name, { ...accessor, configurable: true });
  }
  api.followStore = followStore;
  api.getSetting = getSetting;
  api.setSetting = setSetting;
  api.set_setting = (key, value, level) => {
    const target = level === 'user' ? (api.user?.id ?? '') : api.browserID;
    setSetting(level, target, { [key]: value });
  };
}
