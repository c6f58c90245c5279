// What the keyboard and screen readers make of a card.
import { actionLabel } from '../../ha/core/actions';
import { isActive } from '../../ha/core/entity-state';
import type { SliderState } from '../actions/slider';
import type { Gestures } from '../actions/slots';
import type { Button } from '../button';
import type { Attributes, Part } from './parts';

const firstAction = ({ tap, hold, double_tap, press, release }: Gestures) =>
  tap ?? hold ?? double_tap ?? press ?? release ?? '';

/** For a card that shows no words of its own. */
function spokenName({ config, entity, hass }: Button, gestures: Gestures | undefined): string {
  const literal = (value: unknown) =>
    typeof value === 'string' && !value.includes('[[[') ? value.replace(/<[^>]*>|^\w+:(?=\S)/g, '').trim() : '';
  return (
    literal(config.name) ||
    entity?.attributes.friendly_name ||
    literal(config.tooltip) ||
    literal(config.icon) ||
    config.entity ||
    actionLabel(hass, gestures ? firstAction(gestures) : 'perform-action')
  );
}

const hasWords = (content: unknown) =>
  typeof content === 'string' ? /\S/.test(content.replace(/<[^>]*>/g, '')) : typeof content === 'number';

const tabindex = ({ config }: Button) => (config.disable_kbd ? undefined : 0);

export function controlAttributes(
  button: Button,
  container: Part,
  gestures: Gestures | undefined,
  slider: SliderState | undefined,
  standsApart: boolean,
): Attributes {
  const { entity } = button;
  const attributes: Attributes = { role: slider ? 'slider' : 'button', tabindex: tabindex(button) };
  const name = container.children?.[1];
  if (!name || !hasWords(name.content)) attributes['aria-label'] = spokenName(button, gestures);
  else if (slider || standsApart) attributes['aria-labelledby'] = slider ? 'name' : 'name state label';
  if (slider) {
    attributes['aria-valuemin'] = slider.min;
    attributes['aria-valuemax'] = slider.max;
    attributes['aria-valuenow'] = slider.value;
    attributes['aria-valuetext'] = slider.value + slider.unit;
    attributes['aria-orientation'] = slider.vertical ? 'vertical' : undefined;
  } else if (entity && gestures?.tap === 'toggle') attributes['aria-pressed'] = String(isActive(entity));
  return attributes;
}

export const iconAttributes = (button: Button, gestures: Gestures): Attributes => ({
  role: 'button',
  tabindex: tabindex(button),
  'aria-label': `${spokenName(button, gestures)}: ${actionLabel(button.hass, firstAction(gestures))}`,
});
