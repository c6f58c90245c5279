import { hookMethod } from '../core/hooks';
import type { HomeAssistant } from '../core/types';
import { onceHass } from '../core/waiting';

/** Until its formatters have loaded, Home Assistant has one that takes no name. */
const canName = (hass?: HomeAssistant) => hass?.formatEntityName?.length !== 1;

/**
 * Home Assistant's own button card stays without a name if it is first drawn before then, as it ignores a new `hass`.
 * Any script on every page makes that race likelier, so it is drawn again.
 */
export function redrawEarlyButtons(): void {
  hookMethod<{ hass?: HomeAssistant; requestUpdate(): void }>('hui-button-card', 'update', {
    after: (card) => canName(card.hass) || onceHass(canName, (hass) => Object.assign(card, { hass }).requestUpdate()),
  });
}
