import { html, nothing, render } from 'lit';
import { bindGestures } from '../../../button/gestures/recognise';
import { BUTTON_CSS } from '../../../ha/sparks/sheets';
import { icon, text } from '../../../input/kinds';
import { attributeField } from '../overrides';
import { ACTION_OPTIONS, gesturesOf, keepInputFromCard, runActionsOn, type Actions } from '../parts/input';
import { anyText, buttonAppearance, variant } from '../parts/kinds';
import {
  insertSibling,
  markedElement,
  setAttributes,
  setStyles,
  slottedIcon,
  styleElement,
} from '../parts/own-elements';
import { safeHtml } from '../parts/safe-html';
import { sparkType } from '../spark';

function faceOf(iconName: string | undefined, label: string | undefined): unknown {
  if (iconName) return html`<ha-icon class="uix-button-icon" .icon=${iconName}></ha-icon>`;
  return label ? html`<span class="uix-button-label">${safeHtml(label)}</span>` : nothing;
}

/** Adds one of Home Assistant's buttons, with actions of its own. */
export const button = sparkType({
  isSibling: true,
  options: {
    label: { kind: anyText },
    icon: { kind: icon },
    color: { kind: text },
    start_icon: { kind: icon },
    end_icon: { kind: icon },
    variant: { kind: variant },
    appearance: { kind: buttonAppearance },
    size: { kind: text },
    ...ACTION_OPTIONS,
  },
  create({ id }) {
    const wrapper = markedElement('div', 'data-uix-forge-button-id', id);
    const control = document.createElement('ha-button');
    let actions: Actions = {};
    setStyles(wrapper, { display: 'contents', 'pointer-events': 'auto' });
    wrapper.append(styleElement(BUTTON_CSS.cssText), control);
    bindGestures(control, () => gesturesOf(actions));
    runActionsOn(control, () => actions);
    keepInputFromCard(wrapper);

    return {
      show(config, place) {
        const { icon: iconName, label, size } = config;
        const isRound = Boolean(iconName) && !label;
        actions = config;
        setAttributes(control, {
          class: isRound ? 'uix-forge-spark-icon-button' : 'uix-forge-spark-button',
          variant: config.variant ?? (iconName ? 'neutral' : 'brand'),
          appearance: config.appearance ?? (iconName ? 'plain' : 'accent'),
        });
        // The button writes its own size there.
        if (size) place.edits.change(attributeField(control, 'size'), () => size);
        place.edits.style(control, { color: isRound ? config.color : undefined });
        const face = faceOf(iconName, label);
        render([slottedIcon('start', config.start_icon), face, slottedIcon('end', config.end_icon)], control);
        insertSibling(wrapper, place);
      },
    };
  },
});
