// The foundries that a forge can name: the integration's, and over them the open dashboard's.
import { storedFoundries, watchStoredFoundries } from '../../ha/uix/foundries';
import type { PlainMap } from '../../input/values';
import { Libraries, type Collection } from '../../library';

export interface FoundryLibrary extends Collection {
  /** The integration's, as they were when this was put together. */
  stored: PlainMap | undefined;
}

const ofDashboards = new Libraries('uix_foundries', (collection) => collection);
const withStored = new WeakMap<Collection, FoundryLibrary>();

/** The same object for as long as no foundry changes. */
export function currentFoundries(): FoundryLibrary {
  const collection = ofDashboards.current();
  const stored = storedFoundries();
  const known = withStored.get(collection);
  if (known && known.stored === stored) return known;
  const definitions = { ...stored, ...collection.definitions };
  const library = { ...collection, stored, definitions, loading: collection.loading || !stored };
  withStored.set(collection, library);
  return library;
}

export function followFoundries(listener: () => void): void {
  ofDashboards.follow(listener);
  watchStoredFoundries(listener);
}
