import { fire, listen } from '../core/events';
import { appElement } from '../core/hass';
import type { Undo } from '../core/types';
import { closeDialog } from './close';

export interface MoreInfoRequest {
  entityId?: string;
  view?: string;
  large?: boolean;
  ignore_popup_card?: boolean;
}

export const showMoreInfo = (request: MoreInfoRequest): void => fire(appElement() ?? window, 'hass-more-info', request);

export const closeMoreInfo = (): void => closeDialog('ha-more-info-dialog');

/** Home Assistant's own dialog stays shut when `replace` gives true. */
export function interceptMoreInfo(replace: (request: MoreInfoRequest) => boolean): Undo {
  const onRequest = (event: CustomEvent<MoreInfoRequest | null>) => {
    if (event.detail && replace(event.detail)) event.stopPropagation();
  };
  return listen(window, 'hass-more-info', onRequest, { capture: true });
}
