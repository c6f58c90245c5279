// The small buttons inside a look, each a button of its own in a custom field.
import type { PlainMap } from '../../../input/values';
import { declare, give, IS_AVAILABLE, NEUTRAL } from './parts';

export const SMALL_BUTTON = {
  height: '40px',
  padding: 0,
  border: 'none',
  'border-radius': '11px',
  'box-shadow': 'none',
  background: NEUTRAL,
};

export const SMALL_ICON = { display: 'flex', width: '20px', height: '20px', '--mdc-icon-size': '20px' };

interface Control {
  icon: string;
  /** The key of Home Assistant's word for it, which a screen reader says. */
  word: string;
  action: string;
  data?: string;
  /** An expression for what it needs beyond an available entity. */
  needs: string;
}

/** The expression for one of an entity's `supported_features`, or for any of several. */
export const supports = (feature: number): string => `entity.attributes.supported_features & ${feature}`;

export function control({ icon, word, action, data, needs }: Control): PlainMap {
  const works = `${IS_AVAILABLE} && ${needs}`;
  return {
    card: {
      type: 'custom:button-card',
      icon,
      name: give(`hass.localize('${word}')`),
      show_name: false,
      tap_action: {
        action: give(`${works} ? 'perform-action' : 'none'`),
        perform_action: action,
        target: { entity_id: give('entity?.entity_id') },
        ...(data && { data }),
      },
      styles: {
        card: declare({ ...SMALL_BUTTON, opacity: give(`${works} ? 1 : 0.4`) }),
        icon: declare(SMALL_ICON),
      },
    },
  };
}
