// Which of the `locks` applies to a user.
import type { HomeAssistant } from '../ha/core/types';
import type { LockRule, LocksConfig } from './options';

type User = Pick<NonNullable<HomeAssistant['user']>, 'name' | 'is_admin'>;

/** The rule that the user must pass. `free` needs none, and `blocked` has no way in. */
export type Access = LockRule | 'free' | 'blocked';

function covers({ users, except, admins }: LockRule, { name, is_admin }: User): boolean {
  if (users.length > 0) return users.includes(name) || (is_admin && admins);
  return (admins || !is_admin) && !except.includes(name);
}

export function accessOf({ locks, permissive }: LocksConfig, user: User = { name: '', is_admin: false }): Access {
  const rules = locks.filter((rule) => covers(rule, user));
  if (rules.length > 0) return rules.find(({ active }) => active) ?? 'free';
  return permissive || user.is_admin ? 'free' : 'blocked';
}
