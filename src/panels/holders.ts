import type { Store } from '../browser/integration-api';
import type { PlainMap } from '../input/values';
import { t } from '../words';

export interface User {
  id: string;
  name: string;
  system_generated: boolean;
}

/** Whom a setting is for. */
export interface Holder {
  label: string;
  level: 'global' | 'user' | 'browser';
  id: string;
  settings: PlainMap;
}

/** Every person, and any other user that has settings, such as one who has since been deleted. */
function userHolders({ user_settings }: Store, users: User[]): Holder[] {
  const people = users.filter((user) => !user.system_generated);
  const ids = new Set([...people.map(({ id }) => id), ...Object.keys(user_settings)]);
  return [...ids].map((id) => {
    const name = users.find((user) => user.id === id)?.name ?? id;
    return { label: t('User {name}', { name }), level: 'user', id, settings: user_settings[id] ?? {} };
  });
}

function browserHolders({ browsers }: Store): Holder[] {
  return Object.entries(browsers).map(([id, { settings }]) => ({
    label: t('Browser {name}', { name: id }),
    level: 'browser',
    id,
    settings,
  }));
}

/** In the order in which they win. */
export function holdersOf(store: Store, users: User[]): Holder[] {
  const everyone: Holder = { label: t('Everyone'), level: 'global', id: '', settings: store.settings };
  return [...userHolders(store, users), ...browserHolders(store), everyone];
}
