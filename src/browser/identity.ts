import { isCast } from '../ha/core/hass';

const ID_KEY = 'browser_mod-browser-id';
const SYNC_KEY = 'browser_mod-sync-session';
/** card-tools and state-switch read the ID here. */
const MIRROR_KEY = 'lovelace-player-device-id';

export const MAX_ID_LENGTH = 255;

let remembered: string | undefined;
let madeUp: string | undefined;

const readId = (text: unknown): string | undefined =>
  typeof text === 'string' && !/^(|undefined|null)$/.test(text.trim()) ? text.trim() : undefined;

/** Some web views refuse access to storage. The ID then lasts as long as the page. */
function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

function newId(): string {
  const device = (window as { fully?: { getDeviceId?(): string } }).fully?.getDeviceId?.();
  const random = [...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(16).padStart(8, '0'));
  return `browser_mod_${device ? device.replace(/-/g, '_') : random.join('_')}`;
}

/** Blank text asks for a new one. */
export const idFrom = (text: unknown): string => readId(text) ?? newId();

export function setBrowserId(text: unknown): string {
  const id = idFrom(text);
  remembered = id;
  withStorage((storage) =>
    [ID_KEY, MIRROR_KEY].forEach((key) => storage.getItem(key) === id || storage.setItem(key, id)),
  );
  return id;
}

export function browserId(): string {
  if (isCast()) return 'CAST';
  return setBrowserId(readId(withStorage((storage) => storage.getItem(ID_KEY))) ?? remembered ?? (madeUp = newId()));
}

/** True if this page found no ID and made one up, so that the browser may have lost its own. */
export const idIsNew = (): boolean => browserId() === madeUp;

export const idInAddress = (): string | undefined => new URLSearchParams(location.search).get('BrowserID') ?? undefined;

export function startIdentity(): void {
  browserId();

  // Logging out clears the storage, but it is still the same browser.
  const clear = Storage.prototype.clear;
  Storage.prototype.clear = function () {
    const kept = [ID_KEY, SYNC_KEY, 'suspendWhenHidden'].map((key) => [key, this.getItem(key)] as const);
    clear.call(this);
    for (const [key, value] of kept) if (value !== null) this.setItem(key, value);
  };
}
