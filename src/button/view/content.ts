import { domainOf } from '../../ha/core/entity-state';
import { hassFor } from '../../ha/dashboard/card-parts';
import { asList, isMap } from '../../input/values';
import type { Button } from '../button';
import type { Look } from '../config/types';
import { htmlOf } from '../script/values';
import { escapeHtml } from './escape';
import { fieldParts } from './fields';
import { iconPart, type IconContext } from './icon';
import { partStyleText } from './inline-styles';
import type { Part } from './parts';
import { stateText, timerText } from './state-text';

/** The entity's name as plain text. */
export function entityName({ entity }: Button): string | undefined {
  return entity && (entity.attributes.friendly_name || entity.entity_id.split('.')[1]);
}

function nameOf(button: Button, written: unknown): unknown {
  const { entity, hass } = button;
  const isStructured = typeof written === 'object' && asList(written).some((part) => isMap(part) && part.type);
  if (written && !isStructured) return htmlOf(button, written);
  return escapeHtml((isStructured && entity && hass.formatEntityName?.(entity, written)) || entityName(button));
}

function stateOf(button: Button, written: unknown): unknown {
  const { entity, config } = button;
  const display = written ? htmlOf(button, written) : undefined;
  if (display !== undefined || !entity?.state) return display;
  const text = stateText(button.hass, entity, {
    precision: config.numeric_precision,
    showUnits: config.show_units,
    units: config.units,
    escape: escapeHtml,
  });
  return (domainOf(entity.entity_id) === 'timer' && timerText(entity, text)) || text;
}

/** button-card has white space around these texts. It only shows where a style sheet puts something before or after them. */
function spaced(content: unknown): unknown {
  if (!content) return content;
  return typeof content === 'object' ? [' ', content, ' '] : ` ${content} `;
}

function textPart(button: Button, entry: Look, id: 'name' | 'state' | 'label', content: unknown): Part | undefined {
  const { config, entity, hass } = button;
  const style = partStyleText(button, entry, id);
  if (id === 'label' && config.show_last_changed && entity) {
    const tag = 'ha-relative-time';
    return {
      tag,
      id,
      classes: 'ellipsis',
      style,
      properties: { hass: hassFor(tag, hass), datetime: entity.last_changed },
    };
  }
  return content ? { tag: 'div', id, classes: 'ellipsis', style, content, keepsAdded: true } : undefined;
}

export function containerPart(button: Button, entry: Look, context: IconContext, extraStyles: string): Part {
  const { config } = button;
  const { layout } = config;
  let name = config.show_name === false ? undefined : nameOf(button, entry.name || config.name);
  let state = config.show_state ? stateOf(button, entry.state_display || config.state_display) : undefined;
  if (layout === 'name_state' || layout === 'icon_name_state') {
    name = name && state ? `${name}: ${state}` : name || state;
    state = undefined;
  }
  const icon = iconPart(button, entry, context);
  const label = config.show_label ? htmlOf(button, entry.label || config.label) : undefined;
  const mayBeDecorated = config.uix || config.card_mod || /:(before|after)/.test(extraStyles);
  const text = (id: 'name' | 'state' | 'label', content: unknown) =>
    textPart(button, entry, id, mayBeDecorated ? spaced(content) : content);
  const children = [icon, text('name', name), text('state', state), text('label', label)];
  const classes = `${layout ?? ''}${icon ? '' : ' no-icon'}${name ? '' : ' no-name'}${state ? '' : ' no-state'}${children[3] ? '' : ' no-label'}`;
  const style = partStyleText(button, entry, 'grid');
  return { tag: 'div', id: 'container', classes, style, children: children.concat(fieldParts(button, entry)) };
}
