import { isCast } from '../ha/core/hass';
import { fullyKiosk } from './fully-kiosk';

const ID_KEY = 'browser_mod-browser-id';
const SYNC_KEY = 'browser_mod-sync-session';
/** card-tools and state-switch read the ID here. */
const MIRROR_KEY = 'lovelace-player-device-id';

/** Logging out clears the storage, but it is still the same browser. */
const KEPT_AT_LOGOUT = [ID_KEY, SYNC_KEY, 'suspendWhenHidden'];

/** What storage holds after a script has saved a missing value. */
const NOT_IDS = ['', 'undefined', 'null'];

export const MAX_ID_LENGTH = 255;

let remembered: string | undefined;
let madeUp: string | undefined;

function readId(text: unknown): string | undefined {
  const id = typeof text === 'string' ? text.trim() : '';
  return NOT_IDS.includes(id) ? undefined : id;
}

/** Some web views refuse access to storage. The ID then lasts as long as the page. */
function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

function newId(): string {
  const device = fullyKiosk()?.getDeviceId?.();
  const random = [...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(16).padStart(8, '0'));
  return `browser_mod_${device ? device.replace(/-/g, '_') : random.join('_')}`;
}

/** Blank text asks for a new one. */
export const idFrom = (text: unknown): string => readId(text) ?? newId();

export function setBrowserId(text: unknown): string {
  const id = idFrom(text);
  remembered = id;
  withStorage((storage) => {
    for (const key of [ID_KEY, MIRROR_KEY]) {
      if (storage.getItem(key) !== id) storage.setItem(key, id);
    }
  });
  return id;
}

export function browserId(): string {
  if (isCast()) return 'CAST';
  const stored = withStorage((storage) => storage.getItem(ID_KEY));
  const known = readId(stored) ?? remembered;
  if (known) return setBrowserId(known);
  madeUp = newId();
  return setBrowserId(madeUp);
}

/** True if this page found no ID and made one up, so that the browser may have lost its own. */
export const idIsNew = (): boolean => browserId() === madeUp;

export const idInAddress = (): string | undefined => new URLSearchParams(location.search).get('BrowserID') ?? undefined;

function keepThroughLogout(): void {
  const clear = Storage.prototype.clear;
  Storage.prototype.clear = function () {
    const kept = KEPT_AT_LOGOUT.map((key) => ({ key, value: this.getItem(key) }));
    clear.call(this);
    for (const { key, value } of kept) {
      if (value !== null) this.setItem(key, value);
    }
  };
}

export function startIdentity(): void {
  // Other cards read the ID from storage, so it must be there before anyone has asked for it.
  browserId();
  keepThroughLogout();
}
