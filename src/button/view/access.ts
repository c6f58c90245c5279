// What the keyboard and screen readers make of a card.
import { actionLabel } from '../../ha/core/actions';
import { isActive } from '../../ha/core/entity-state';
import { mayBeScript } from '../config/brackets';
import type { SliderRange } from '../gestures/slider-range';
import type { Gestures } from '../gestures/types';
import type { Attributes } from './dom/part';
import type { Sources } from './host';

const TAGS = /<[^>]*>/g;
/** The `mdi:` of `mdi:lamp`. */
const ICON_SET = /^\w+:(?=\S)/;

const firstAction = ({ tap, hold, double_tap, press, release }: Gestures) =>
  tap ?? hold ?? double_tap ?? press ?? release ?? '';

function literalWords(written: unknown): string {
  if (mayBeScript(written) || typeof written !== 'string') return '';
  return written.replace(ICON_SET, '').replace(TAGS, '').trim();
}

/** For a card that shows no words of its own. */
function spokenName({ config, entity, hass }: Sources, gestures: Gestures | undefined): string {
  return (
    literalWords(config.name) ||
    entity?.attributes.friendly_name ||
    literalWords(config.tooltip) ||
    literalWords(config.icon) ||
    config.entity ||
    actionLabel(hass, gestures ? firstAction(gestures) : 'perform-action')
  );
}

const hasWords = (content: unknown) =>
  typeof content === 'string' ? /\S/.test(content.replace(TAGS, '')) : typeof content === 'number';

const tabindex = ({ config }: Sources) => (config.disable_kbd ? undefined : 0);

export interface Control {
  /** The name as the card shows it. */
  name: unknown;
  gestures: Gestures | undefined;
  slider: SliderRange | undefined;
  /** Whether it is an element beside the card's content, and not around it. */
  standsApart: boolean;
}

export function controlAttributes(card: Sources, { name, gestures, slider, standsApart }: Control): Attributes {
  const attributes: Attributes = { role: slider ? 'slider' : 'button', tabindex: tabindex(card) };
  if (!hasWords(name)) attributes['aria-label'] = spokenName(card, gestures);
  else if (slider) attributes['aria-labelledby'] = 'name';
  else if (standsApart) attributes['aria-labelledby'] = 'name state label';

  if (slider) {
    attributes['aria-valuemin'] = slider.min;
    attributes['aria-valuemax'] = slider.max;
    attributes['aria-valuenow'] = slider.value;
    attributes['aria-valuetext'] = `${slider.value}${slider.unit}`;
    attributes['aria-orientation'] = slider.vertical ? 'vertical' : undefined;
  } else if (card.entity && gestures?.tap === 'toggle') attributes['aria-pressed'] = String(isActive(card.entity));
  return attributes;
}

export const iconAttributes = (card: Sources, gestures: Gestures): Attributes => ({
  role: 'button',
  tabindex: tabindex(card),
  'aria-label': `${spokenName(card, gestures)}: ${actionLabel(card.hass, firstAction(gestures))}`,
});
