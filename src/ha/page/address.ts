// The page's address, and the entries of the history that hold it.
import { listen } from '../core/events';
import { wrapMethod } from '../core/wrap-method';

/** `pushedOver` is the address before, if a new entry was put on top of an ordinary one. */
type Watcher = (pushedOver?: string) => void;

const watchers: Watcher[] = [];

/** Home Assistant gives all its open dialogs one entry, which Back takes away. */
export const isOnDialogEntry = (): boolean => Boolean(history.state?.dialog);

/** The entry below that one. Home Assistant closes the top dialog on arriving here. */
export const isBelowDialogEntry = (): boolean => Boolean(history.state?.opensDialog);

const tell: Watcher = (pushedOver) => watchers.forEach((watcher) => watcher(pushedOver));

function followHistory(): void {
  for (const type of ['popstate', 'location-changed']) listen(window, type, () => tell());
  for (const method of ['pushState', 'replaceState'] as const) {
    wrapMethod(
      history,
      method,
      (original) =>
        function (this: History, ...args) {
          const pushedOver = method === 'pushState' && !isOnDialogEntry() ? location.href : undefined;
          original.apply(this, args);
          queueMicrotask(() => tell(pushedOver));
        },
    );
  }
}

/** Calls back whenever the address may have changed, also if no event tells of it. */
export function watchAddress(watcher: Watcher): void {
  if (!watchers.length) followHistory();
  watchers.push(watcher);
}

export const addressWith = (hash: string): string => `${location.href.replace(/#.*/, '')}${hash}`;

/** On a reload, Home Assistant leaves a dialog's entry, unless that has a `refreshUrl`. */
export function replaceHash(hash: string): void {
  const address = addressWith(hash);
  const state = isOnDialogEntry() ? { ...history.state, refreshUrl: hash ? address : undefined } : history.state;
  history.replaceState(state, '', address);
}

let before: string | undefined;

/** Home Assistant sends `/home#cellar` on to its first view without the hash. Call this at each change to put that back. */
export function keepHashThroughRedirect(): void {
  const { pathname, hash } = new URL(
    before ?? performance.getEntriesByType('navigation')[0]?.name ?? '',
    location.href,
  );
  before = location.href;
  const dashboard = pathname.replace(/\/$/, '');
  const hadNoView = dashboard.split('/').length <= 2;
  if (hash && hadNoView && !location.hash && location.pathname.startsWith(`${dashboard}/`)) replaceHash(hash);
}
