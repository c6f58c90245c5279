// Cookies, and local storage, which some web views refuse.

const COOKIE_SECONDS = 400 * 86_400;

export function stored(key: string): string | undefined {
  try {
    return localStorage.getItem(key) ?? undefined;
  } catch {
    return undefined;
  }
}

export function store(key: string, value: string | undefined): void {
  try {
    if (value === undefined) localStorage.removeItem(key);
    else localStorage.setItem(key, value);
  } catch {
    // It is then lost with the page.
  }
}

/** Keeps `true` under the key, or nothing. */
export function storeFlag(key: string, isSet: boolean): void {
  store(key, isSet ? 'true' : undefined);
}

/** Sets one of Home Assistant's own keys, and removes it only if it was set this way. True if it changed. */
export function override(key: string, value: string | undefined): boolean {
  const mark = `browser_mod-overrides-${key}`;
  const mayChange = value !== undefined || stored(mark) !== undefined;
  const changes = mayChange && value !== stored(key);
  if (changes) store(key, value);
  storeFlag(mark, value !== undefined);
  return changes;
}

export function cookie(name: string): string | undefined {
  const found = document.cookie.split('; ').find((pair) => pair.startsWith(`${name}=`));
  // Unlike `decodeURIComponent`, this does not throw on a damaged value.
  return new URLSearchParams(found).get(name) || undefined;
}

export function setCookie(name: string, value: string | undefined): void {
  const seconds = value === undefined ? 0 : COOKIE_SECONDS;
  document.cookie = `${name}=${encodeURIComponent(value ?? '')}; path=/; max-age=${seconds}; samesite=strict`;
}
