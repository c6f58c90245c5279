import { cardHelpers } from '../dashboard/cards';
import { fire, listen } from '../core/events';
import { appElement } from '../core/hass';
import { reportBrokenHook } from '../core/hooks';
import { hostOf } from '../core/tree';
import { atMost } from '../core/waiting';

/** Home Assistant loads its dialogs late, with more-info. Fetching the code of its small alert dialog is quicker. */
export async function loadDialog(tag: 'ha-dialog' | 'ha-adaptive-dialog'): Promise<void> {
  if (customElements.get(tag) && customElements.get('ha-button')) return;
  const detached = document.createElement('div');
  listen<CustomEvent<{ dialogImport(): unknown }>>(detached, 'show-dialog', ({ detail }) => detail.dialogImport());
  void (await cardHelpers()).showAlertDialog(detached, {});
  await atMost(20_000, customElements.whenDefined(tag));
  if (!customElements.get(tag)) reportBrokenHook(`<${tag}>`, 'It did not load, and popups need it.');
}

/** Home Assistant makes the element once, keeps its `hass` current, calls `showDialog(params)`, and ties it to Back. */
export function showDialog(dialogTag: string, dialogParams: unknown, addHistory: boolean): void {
  fire(appElement() ?? document.body, 'show-dialog', {
    dialogTag,
    dialogImport: async () => undefined,
    dialogParams,
    addHistory,
  });
}

/** Drops the dialog's history entry. It must not bubble: more-info takes any such event for that of a child of its own. */
export function announceClosed(dialog: HTMLElement): void {
  dialog.dispatchEvent(new CustomEvent('dialog-closed', { detail: { dialog: dialog.localName } }));
}

/** The entry goes by a step back, which would undo any change of address that is made before it has ended. */
export async function historyEntryGone(dialogTag: string): Promise<void> {
  if (history.state?.dialog !== dialogTag) return;
  await atMost(1000, new Promise((resolve) => addEventListener('popstate', resolve, { once: true })));
}

/** The values that Home Assistant's scroll lock is about to set. It still has the last word. */
function setScrollLockVariables(): void {
  const page = document.documentElement;
  if (page.classList.contains('wa-scroll-lock')) return;
  const scrollbar = Math.abs(innerWidth - page.clientWidth);
  page.style.setProperty('--wa-scroll-lock-gutter', scrollbar < 2 ? '' : 'stable');
  page.style.setProperty('--wa-scroll-lock-size', `${scrollbar}px`);
}

/**
 * When a dialog opens, the browser works out the whole page's styles twice: once as the page turns inert, and again
 * when the scroll lock sets its variables. If those are set beforehand, one pass does for both.
 */
export function foreseeScrollLock(host: HTMLElement): void {
  listen(host, 'wa-show', setScrollLockVariables, { capture: true });
}

export function forceBottomSheet(adaptiveDialog: Element): void {
  Object.assign(adaptiveDialog, { mode: 'bottom-sheet', _modeSet: true });
}

export function focusedElement(): HTMLElement | null {
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused ? hostOf(focused) : null;
}
