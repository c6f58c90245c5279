/** Local storage, which some web views refuse. */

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

export function parseJson(text: unknown): unknown {
  try {
    return typeof text === 'string' ? JSON.parse(text) : text;
  } catch {
    return undefined;
  }
}

/** Sets one of Home Assistant's own keys, and removes it only if it was set this way. True if it changed. */
export function override(key: string, value: string | undefined): boolean {
  const mark = `browser_mod-overrides-${key}`;
  const changes = value !== stored(key) && (value !== undefined || !!stored(mark));
  if (changes) store(key, value);
  store(mark, value && 'true');
  return changes;
}
