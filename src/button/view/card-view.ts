// Describes a card. This runs its templates and may read computed styles, but writes nothing to the DOM.
import { withoutRetiredVariables } from '../../ha/workarounds/retired-variables';
import { sitsInSquareGrid } from '../../ha/dashboard/card-place';
import type { PlainMap } from '../../input/values';
import { bindCard, gesturesOf, type Gestures } from '../actions/slots';
import { sliderOf, type SliderState } from '../actions/slider';
import type { Button } from '../button';
import type { Look } from '../config/types';
import { conditionOf, isLiveJinja, textOf } from '../script/values';
import { controlAttributes } from './access';
import { contrastColour, keepingTextReadable, lightColour, mainColour } from './colour';
import { containerPart } from './content';
import { hasNestedCards } from './fields';
import type { HostStyles } from './host-styles';
import { partStyles, partStyleText, styleText } from './inline-styles';
import { lockPart, spinnerPart, tooltipPart } from './overlays';
import type { Parts } from './parts';
import { cssRatio } from './ratios';
import { ripplePart } from './ripple';
import { sliderPart } from './slider-part';
import { matchState } from './state-match';

/** What the card's listeners need to know of its last render. */
export interface Controls {
  cardGestures?: Gestures;
  iconGestures?: Gestures;
  slider?: SliderState;
  locked?: boolean;
  spinning?: boolean;
}

export interface View {
  parts: Parts;
  controls?: Controls;
}

const NO_ENTRY: Look = {};
const HAS_CONTROLS = /<(a|button|input|select|textarea|[\w-]+-(slider|switch|button|toggle))[\s>]/;

function hostStyles({ element }: Button, card: PlainMap): HostStyles {
  const styles: Record<string, string> = card.width ? { flex: '0 0 auto', 'max-width': 'fit-content' } : {};
  if (card.height === '100%' && sitsInSquareGrid(element)) styles.height = '100%';
  return styles;
}

function blankView(button: Button, card: PlainMap): View {
  const style = styleText({ background: 'none', 'box-shadow': 'none', 'border-style': 'none', ...card });
  button.hostStyles.want(hostStyles(button, card));
  return {
    parts: [{ tag: 'ha-card', classes: 'disabled', style, children: [{ tag: 'div' }] }],
  };
}

const writtenColour = (button: Button, { color }: Look) =>
  color ? withoutRetiredVariables(String(isLiveJinja(button, color) ? textOf(button, color) : color)) : '';

export function describeCard(button: Button): View {
  const { config, entity, element } = button;
  const entry = matchState(button) ?? NO_ENTRY;
  const cardGestures = gesturesOf(button, '');
  const iconGestures = gesturesOf(button, 'icon_');
  const ripples = conditionOf(button, config.show_ripple) ?? cardGestures ?? iconGestures;
  // Scripts in the styles of overlays run whether those show or not, and in this order: some are there for their effects.
  const lockStyles = partStyles(button, entry, 'lock');
  const spinnerStyle = partStyleText(button, entry, 'spinner');
  const declared = keepingTextReadable(partStyles(button, entry, 'card'), element);
  const tooltipStyle = partStyleText(button, entry, 'tooltip');
  if (config.color_type === 'blank-card') return blankView(button, declared);

  const fillsCard = config.color_type === 'card' || config.color_type === 'label-card';
  const colour = mainColour(writtenColour(button, entry), writtenColour(button, config), entity, element, fillsCard);
  const contrast = fillsCard ? contrastColour(colour, element) : undefined;
  const iconColour = fillsCard ? 'inherit' : colour;
  const host = hostStyles(button, declared);
  host['--button-card-color'] = contrast ?? colour;
  host['--button-card-light-color'] = lightColour(entity, element, true);
  host['--button-card-light-color-no-temperature'] = lightColour(entity, element, false);
  host['--button-card-ripple-color'] = iconColour;
  button.hostStyles.want(host);

  let cardStyles = fillsCard ? { color: contrast, 'background-color': colour, ...declared } : declared;
  if (config.aspect_ratio) cardStyles = { ...cardStyles, position: 'absolute' };
  let extraStyles = '';
  for (const text of button.extraStyles) extraStyles += `${String(textOf(button, text) || '').trim()}\n`;
  extraStyles = extraStyles.trim();

  const slider = sliderOf(button);
  const nests = hasNestedCards(config) || hasNestedCards(entry);
  const clickable = Boolean(cardGestures || slider || nests);
  const iconContext = { iconColour, hasHeight: Boolean(declared.height), clickable, iconGestures };
  const container = containerPart(button, entry, iconContext, extraStyles);
  const lock = lockPart(button, lockStyles, contrast);
  const spinner = spinnerPart(button, entry, spinnerStyle);

  // A control may not hold other controls, so then an element beside the content stands for the card.
  const holdsControls =
    nests ||
    iconGestures ||
    container.children?.some((part) => part && typeof part.content === 'string' && HAS_CONTROLS.test(part.content));
  const control =
    (cardGestures || slider) && controlAttributes(button, container, cardGestures, slider, Boolean(holdsControls));

  const card = {
    tag: 'ha-card',
    id: 'card',
    classes: `button-card-main${clickable ? '' : ' disabled'}${config.section_mode ? ' section' : ''}${slider ? ` slider-${slider.vertical ? 'y' : 'x'}` : ''}`,
    style: styleText(cardStyles),
    attributes: holdsControls ? undefined : control,
    properties: { config: button.publicConfig },
    setUp: control && bindCard,
    children: [
      container,
      ripplePart(Boolean(ripples)),
      slider && sliderPart(button, entry, slider),
      holdsControls && control ? { tag: 'div', id: 'card-control', attributes: control } : undefined,
    ],
  };
  const wrapper = {
    tag: 'div',
    id: 'aspect-ratio',
    style: config.aspect_ratio ? `--aspect-ratio:${cssRatio(config.aspect_ratio)};` : 'display:inline;',
    children: [card, lock, spinner, tooltipPart(button, entry, tooltipStyle)],
  };
  const parts = extraStyles ? [{ tag: 'style', content: extraStyles }, wrapper] : [wrapper];
  return {
    parts,
    controls: { cardGestures, iconGestures, slider, locked: Boolean(lock), spinning: Boolean(spinner) },
  };
}
