import type { PlainMap } from '../../input/values';
import { fire } from '../core/events';
import { appElement, originFor } from '../core/hass';

export interface ToastParams {
  [key: string]: unknown;
  message: string;
  id?: string;
  duration?: number;
  dismissable?: boolean;
  action?: { text: string; action: () => void };
}

/** A user's own options are passed on as they are. A toast for a card starts there, so that what holds the card hears it. */
export function showToast(params: ToastParams | PlainMap, card?: HTMLElement): void {
  const origin = card ? originFor(card) : appElement();
  fire(origin ?? document.body, 'hass-notification', params);
}
