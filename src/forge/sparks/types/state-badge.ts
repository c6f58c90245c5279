import { updateStateBadge } from '../../../ha/sparks/icons';
import { icon, text } from '../../../input/kinds';
import { stateColourChoice } from '../parts/kinds';
import { insertSibling, markedElement } from '../parts/own-elements';
import { sparkType } from '../spark';

/** Adds an entity's icon or picture, such as a row begins with. */
export const stateBadge = sparkType({
  isSibling: true,
  options: {
    entity: { kind: text },
    override_icon: { kind: icon },
    override_image: { kind: text },
    color: { kind: stateColourChoice, oldNames: ['state_color'], default: 'state' },
  },
  create({ host, id }) {
    const element = markedElement('state-badge', 'data-uix-forge-state-badge-id', id);
    return {
      reads: (hass, { entity = '' }) => hass.states[entity],
      show(config, place) {
        if (!config.entity && !config.override_icon && !config.override_image) return;
        updateStateBadge(element, host.hass, config);
        insertSibling(element, place);
      },
    };
  },
});
