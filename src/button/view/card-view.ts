// Describes a card. This runs its templates and may read computed styles, but writes nothing to the DOM.
import { sitsInSquareGrid } from '../../ha/dashboard/card-place';
import type { PlainMap } from '../../input/values';
import type { ButtonConfig, Look } from '../config/options';
import { bindCard } from '../gestures/listeners';
import type { SliderRange } from '../gestures/slider-range';
import { gesturesOf } from '../gestures/slots';
import type { Gestures } from '../gestures/types';
import { controlAttributes } from './access';
import { keepingTextReadable, paletteOf, type Palette } from './colours';
import { containerPart } from './container';
import type { HostStyles } from './dom/painter';
import type { Part } from './dom/part';
import { hasNestedCards } from './fields';
import type { View, ViewHost } from './host';
import { partStyles, partStyleText, styleText } from './inline-styles';
import { lockPart, ripplePart, sliderPart, spinnerPart } from './overlays';
import { cssRatio } from './ratios';
import { matchState } from './state-match';
import { tooltipPart } from './tooltip';

const NO_ENTRY: Look = {};
/** The start of a tag such as `<button>` or `<ha-slider …>`. */
const CONTROL_TAG = /<(a|button|input|select|textarea|[\w-]+-(slider|switch|button|toggle))[\s>]/;

/** What the card's size asks of its own element. */
function hostSize(element: HTMLElement, { width, height }: PlainMap): HostStyles {
  const styles: HostStyles = width ? { flex: '0 0 auto', 'max-width': 'fit-content' } : {};
  if (height === '100%' && sitsInSquareGrid(element)) styles.height = '100%';
  return styles;
}

function hostStyles(element: HTMLElement, declared: PlainMap, palette: Palette): HostStyles {
  const styles = hostSize(element, declared);
  styles['--button-card-color'] = palette.text ?? palette.main;
  styles['--button-card-light-color'] = palette.light;
  styles['--button-card-light-color-no-temperature'] = palette.lightWithoutTemperature;
  styles['--button-card-ripple-color'] = palette.icon;
  return styles;
}

function blankView({ config, element, painter }: ViewHost, declared: PlainMap): View {
  const style = styleText({ background: 'none', 'box-shadow': 'none', 'border-style': 'none', ...declared });
  painter.wantHost(hostSize(element, declared), Boolean(config.section_mode));
  return { parts: [{ tag: 'ha-card', classes: 'disabled', style, children: [{ tag: 'div' }] }] };
}

function cardStyleText(config: ButtonConfig, declared: PlainMap, palette: Palette): string {
  const filled = palette.fillsCard ? { color: palette.text, 'background-color': palette.main, ...declared } : declared;
  return styleText(config.aspect_ratio ? { ...filled, position: 'absolute' } : filled);
}

function extraStylesOf({ definition, values }: ViewHost): string {
  if (!definition.extraStyles.length) return '';
  const sheets = definition.extraStyles.map((written) => String(values.text(written) || '').trim());
  return sheets.join('\n').trim();
}

/** What the card holds, and how it takes input. */
interface Inside {
  container: Part;
  gestures: Gestures | undefined;
  slider: SliderRange | undefined;
  isClickable: boolean;
  hasRipple: boolean;
  /** Nested cards, or an icon with actions of its own. */
  hasInnerControls: boolean;
}

function classesOf(config: ButtonConfig, { isClickable, slider }: Inside): string {
  let classes = 'button-card-main';
  if (!isClickable) classes += ' disabled';
  if (config.section_mode) classes += ' section';
  if (slider) classes += slider.vertical ? ' slider-y' : ' slider-x';
  return classes;
}

const hasControlsInHtml = ({ children = [] }: Part) =>
  children.some((part) => typeof part?.content === 'string' && CONTROL_TAG.test(part.content));

function cardPart(card: ViewHost, entry: Look, style: string, inside: Inside): Part {
  const { container, gestures, slider } = inside;
  const takesInput = gestures !== undefined || slider !== undefined;
  // A control may not hold other controls, so then an element beside the content stands for the card.
  const standsApart = takesInput && (inside.hasInnerControls || hasControlsInHtml(container));
  const name = container.children?.find((part) => part?.id === 'name')?.content;
  const control = takesInput ? controlAttributes(card, { name, gestures, slider, standsApart }) : undefined;
  return {
    tag: 'ha-card',
    id: 'card',
    classes: classesOf(card.config, inside),
    style,
    attributes: standsApart ? undefined : control,
    properties: { config: card.definition.publicConfig },
    setUp: takesInput ? (element) => bindCard(element, card) : undefined,
    children: [
      container,
      ripplePart(card.root, inside.hasRipple),
      slider && sliderPart(card, entry, slider),
      standsApart ? { tag: 'div', id: 'card-control', attributes: control } : undefined,
    ],
  };
}

const wrapperPart = ({ aspect_ratio: ratio }: ButtonConfig, children: Part['children']): Part => ({
  tag: 'div',
  id: 'aspect-ratio',
  style: ratio ? `--aspect-ratio:${cssRatio(ratio)};` : 'display:inline;',
  children,
});

/** The order is button-card's: scripts may be there for their effects, and count on those before them. */
export function describeCard(card: ViewHost): View {
  const { config, element, values } = card;
  const entry = matchState(card) ?? NO_ENTRY;
  const cardGestures = gesturesOf('card', card.config, values);
  const iconGestures = gesturesOf('icon', card.config, values);
  const hasRipple = values.condition(config.show_ripple) ?? Boolean(cardGestures ?? iconGestures);
  // The scripts in the styles of overlays run whether those show or not.
  const lockStyles = partStyles(card, entry, 'lock');
  const spinnerStyle = partStyleText(card, entry, 'spinner');
  const declared = keepingTextReadable(partStyles(card, entry, 'card'), element);
  const tooltipStyle = partStyleText(card, entry, 'tooltip');
  if (config.color_type === 'blank-card') return blankView(card, declared);

  const palette = paletteOf(card, entry, element);
  card.painter.wantHost(hostStyles(element, declared, palette), Boolean(config.section_mode));
  const extraStyles = extraStylesOf(card);
  const slider = card.slider.range();
  const nests = hasNestedCards(config) || hasNestedCards(entry);
  const isClickable = Boolean(cardGestures ?? slider) || nests;
  const iconContext = {
    colour: palette.icon,
    hasHeight: Boolean(declared.height),
    isCardClickable: isClickable,
    gestures: iconGestures,
  };
  const container = containerPart(card, entry, iconContext, extraStyles);
  const lock = lockPart(card, lockStyles, palette.text);
  const spinner = spinnerPart(card, entry, spinnerStyle);
  const hasInnerControls = nests || iconGestures !== undefined;
  const inside = { container, gestures: cardGestures, slider, isClickable, hasRipple, hasInnerControls };
  const main = cardPart(card, entry, cardStyleText(config, declared, palette), inside);
  const tooltip = tooltipPart(card, entry, tooltipStyle);

  const sheet = extraStyles ? { tag: 'style', content: extraStyles } : undefined;
  return {
    parts: [sheet, wrapperPart(config, [main, lock, spinner, tooltip])],
    controls: { cardGestures, iconGestures, slider, hasLock: Boolean(lock), hasSpinner: Boolean(spinner) },
  };
}
