import { onceHass } from '../core/hass';
import { hookMethod } from '../core/hooks';
import type { HomeAssistant } from '../core/types';

interface BuiltInButton {
  hass?: HomeAssistant;
  requestUpdate(): void;
}

/** Until its formatters have loaded, Home Assistant has one that takes no name. */
const canName = (hass?: HomeAssistant) => hass?.formatEntityName?.length !== 1;

/**
 * Home Assistant's own button card stays without a name if it is first drawn before then, as it ignores a new `hass`.
 * Any script on every page makes that race likelier, so it is drawn again.
 */
export function redrawEarlyButtons(): void {
  hookMethod<BuiltInButton>('hui-button-card', 'update', {
    after(card) {
      if (canName(card.hass)) return;
      onceHass(canName, (hass) => {
        card.hass = hass;
        card.requestUpdate();
      });
    },
  });
}
