// What lies over the card's content, or under it: the lock, the spinner, the ripple and the slider's fill.
import { RIPPLE_OFF, RIPPLE_ON, UNUSED_RIPPLE, wakeRippleOnPointer } from '../../ha/dashboard/ripple';
import type { PlainMap } from '../../input/values';
import type { Look } from '../config/options';
import { guardCovered } from '../gestures/listeners';
import type { Direction, SliderRange } from '../gestures/slider-range';
import type { Part } from './dom/part';
import type { ViewHost } from './host';
import { partStyles, styleText } from './inline-styles';

export function lockPart(card: ViewHost, styles: PlainMap, colour: string | undefined): Part | undefined {
  const { config, values, lock } = card;
  // A template that fails must not leave the card open.
  if (!values.condition(config.lock?.enabled, true)) {
    lock.disable();
    return undefined;
  }
  lock.enable(values.duration('lock.duration', config.lock?.duration, 'seconds'));
  const { icon, className } = lock.look;
  const whenOpen = lock.isOpen ? { 'pointer-events': 'none' } : {};
  return {
    tag: 'div',
    id: 'overlay',
    style: styleText({ color: colour, ...styles, ...whenOpen }),
    setUp(overlay) {
      guardCovered(card, lock);
      lock.bind(overlay);
    },
    children: [{ tag: 'ha-icon', id: 'lock', classes: className, attributes: { icon } }],
  };
}

export function spinnerPart(card: ViewHost, entry: Look, style: string): Part | undefined {
  const { config, values } = card;
  const isConfigured = values.condition(entry.spinner) || values.condition(config.spinner);
  if (!isConfigured && !card.isBusy) return undefined;
  return {
    tag: 'div',
    id: 'spinner',
    style,
    setUp: () => guardCovered(card, card.lock),
    children: [{ tag: 'div', id: 'spinner-background' }, { tag: 'ha-spinner' }],
  };
}

export const ripplePart = (root: ShadowRoot, isEnabled: boolean): Part => ({
  tag: 'ha-ripple',
  classes: UNUSED_RIPPLE,
  properties: isEnabled ? RIPPLE_ON : RIPPLE_OFF,
  setUp: () => wakeRippleOnPointer(root),
});

/** The side on which the fill leaves the card empty. */
const EMPTY_SIDE: Record<Direction, string> = { right: 'right', left: 'left', up: 'top', down: 'bottom' };

export function sliderPart(card: ViewHost, entry: Look, { min, max, value, direction }: SliderRange): Part {
  const percentFull = (100 * (value - min)) / (max - min);
  return {
    tag: 'div',
    id: 'slider-fill',
    style: styleText({ [EMPTY_SIDE[direction]]: `${100 - percentFull}%`, ...partStyles(card, entry, 'slider') }),
    setUp: () => card.slider.bind(),
  };
}
