// What `ha-tile-icon` and `state-badge` take. Both come with every dashboard.
import { html, nothing, render } from 'lit';
import { domainOf, isActive } from '../core/entity-state';
import type { HassEntity, HomeAssistant } from '../core/types';
import { hassFor } from '../dashboard/card-parts';
import { cssColour } from './colours';

const TOGGLED = ['automation', 'fan', 'group', 'humidifier', 'input_boolean', 'light', 'switch', 'valve'];
const PRESSED = ['button', 'input_button', 'scene'];

/** What a tap on a tile card's icon does. */
export const defaultIconAction = (entity: string | undefined): { action: string } | undefined =>
  entity && [...TOGGLED, ...PRESSED].includes(domainOf(entity)) ? { action: 'toggle' } : undefined;

interface TileIcon {
  state: HassEntity | undefined;
  icon?: string;
  icon_path?: string;
  image_url?: string;
  gestures: { tap?: unknown; hold?: unknown; double_tap?: unknown };
}

/** The element recognises its gestures itself, and fires `action`. */
export function updateTileIcon(element: HTMLElement, hass: HomeAssistant, tile: TileIcon): void {
  const { state, icon, gestures } = tile;
  Object.assign(element, {
    icon,
    iconPath: tile.icon_path,
    imageUrl: state ? undefined : tile.image_url,
    interactive: Boolean(gestures.tap ?? gestures.hold ?? gestures.double_tap),
    actionHandlerOptions: { hasHold: Boolean(gestures.hold), hasDoubleClick: Boolean(gestures.double_tap) },
  });
  const iconHass = hassFor('ha-state-icon', hass);
  const stateIcon = html`<ha-state-icon
    slot="icon"
    .hass=${iconHass}
    .stateObj=${state}
    .icon=${icon}
  ></ha-state-icon>`;
  render(state ? stateIcon : nothing, element);
}

interface StateBadge {
  entity?: string;
  override_icon?: string;
  override_image?: string;
  color: string;
}

/** Older releases take only a CSS colour under `color`, and show it whatever the state. */
function olderColouring(color: string, state: HassEntity | undefined): object {
  const isShown = color !== 'state' && color !== 'none' && state && isActive(state);
  return { stateColor: color === 'state', color: isShown ? cssColour(color) : undefined };
}

export function updateStateBadge(element: HTMLElement, hass: HomeAssistant, badge: StateBadge): void {
  const { color } = badge;
  const stateObj = hass.states[badge.entity ?? ''];
  Object.assign(element, {
    hass: hassFor('state-badge', hass),
    stateObj,
    overrideIcon: badge.override_icon,
    overrideImage: badge.override_image,
    ...('_stateColor' in element ? olderColouring(color, stateObj) : { color }),
  });
}
