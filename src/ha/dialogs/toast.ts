import { fire } from '../core/events';
import { appElement } from '../core/hass';

export interface ToastParams {
  [key: string]: unknown;
  message: string;
  id?: string;
  duration?: number;
  dismissable?: boolean;
  action?: { text: string; action: () => void };
}

export function showToast(params: ToastParams): void {
  fire(appElement() ?? document.body, 'hass-notification', params);
}
