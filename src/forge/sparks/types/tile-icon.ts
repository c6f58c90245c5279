import { tileColour } from '../../../ha/sparks/colours';
import { defaultIconAction, updateTileIcon } from '../../../ha/sparks/icons';
import { icon, text } from '../../../input/kinds';
import { ACTION_OPTIONS, gesturesOf, keepInputFromCard, runActionsOn, type Actions } from '../parts/input';
import { insertSibling, markedElement, setStyles } from '../parts/own-elements';
import { sparkType } from '../spark';

/** Adds a round icon such as the tile card has. */
export const tileIcon = sparkType({
  isSibling: true,
  options: {
    icon: { kind: icon },
    icon_path: { kind: text },
    image_url: { kind: text },
    color: { kind: text },
    ...ACTION_OPTIONS,
  },
  create({ host, id }) {
    const element = markedElement('ha-tile-icon', 'data-uix-forge-tile-icon-id', id);
    let actions: Actions = {};
    runActionsOn(element, () => actions);
    keepInputFromCard(element);

    return {
      reads: (hass, { entity = '' }) => hass.states[entity],
      show(config, place) {
        const { entity, color } = config;
        if (!entity && !config.icon && !config.icon_path && !config.image_url) return;
        const state = host.hass.states[entity ?? ''];
        actions = { tap_action: defaultIconAction(entity), ...config };
        updateTileIcon(element, host.hass, { ...config, state, gestures: gesturesOf(actions) });
        setStyles(element, { '--tile-icon-color': state ? tileColour(state, color) : color });
        insertSibling(element, place);
      },
    };
  },
});
