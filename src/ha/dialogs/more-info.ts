import { fire, listen } from '../core/events';
import { appElement } from '../core/hass';
import type { Undo } from '../core/types';

export interface MoreInfoRequest {
  entityId?: string;
  view?: string;
  large?: boolean;
  ignore_popup_card?: boolean;
}

export const showMoreInfo = (request: MoreInfoRequest): void => fire(appElement() ?? window, 'hass-more-info', request);

export function closeMoreInfo(): void {
  appElement()
    ?.shadowRoot?.querySelector<HTMLElement & { closeDialog?(): void }>('ha-more-info-dialog')
    ?.closeDialog?.();
}

/** Home Assistant's own dialog stays shut when `replace` gives true. */
export function interceptMoreInfo(replace: (request: MoreInfoRequest) => boolean): Undo {
  return listen<CustomEvent<MoreInfoRequest | null>>(
    window,
    'hass-more-info',
    (event) => event.detail && replace(event.detail) && event.stopPropagation(),
    { capture: true },
  );
}
