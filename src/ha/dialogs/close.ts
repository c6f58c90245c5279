import { appElement } from '../core/hass';

interface Dialog extends HTMLElement {
  closeDialog?(): void;
}

/** Closes one of Home Assistant's dialogs, if it is open. */
export function closeDialog(tag: string): void {
  appElement()?.shadowRoot?.querySelector<Dialog>(tag)?.closeDialog?.();
}
