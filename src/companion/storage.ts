// Local storage, which some web views refuse.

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
