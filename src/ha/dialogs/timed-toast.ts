import { appElement } from '../core/hass';
import { showToast, type ToastParams } from './toast';

/** Home Assistant stretches every shorter duration to this. */
const SHORTEST_MS = 4000;
const MANAGER = 'notification-manager';

interface Manager extends HTMLElement {
  _parameters?: ToastParams;
}

let count = 0;

function hide(id: string): void {
  // Older releases show one toast at a time, and would hide whichever has taken our place.
  const showing = appElement()?.shadowRoot?.querySelector<Manager>(MANAGER)?._parameters;
  if (!showing || showing.id === id) showToast({ id, message: '', duration: 0 });
}

/** A toast that stays for just its duration. Zero clears the latest one, and a negative duration never ends. */
export function showTimedToast(params: ToastParams & { duration: number }): void {
  const { duration } = params;
  if (duration) count++;
  const id = `browser_mod-${count}`;
  showToast({ ...params, id });
  if (duration > 0 && duration < SHORTEST_MS) {
    void customElements.whenDefined(MANAGER).then(() => setTimeout(() => hide(id), duration));
  }
}
