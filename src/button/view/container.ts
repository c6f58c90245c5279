// The grid inside the card, with the icon, the three texts and the custom fields.
import { domainOf } from '../../ha/core/entity-state';
import type { HassEntity } from '../../ha/core/types';
import { hassFor } from '../../ha/dashboard/card-parts';
import { asList, isMap } from '../../input/values';
import type { ButtonConfig, Look } from '../config/options';
import { timerText } from '../format/clock';
import { escapeHtml } from '../format/escape';
import { stateText } from '../format/state-text';
import type { Part } from './dom/part';
import { fieldParts } from './fields';
import type { Sources, ViewHost } from './host';
import { iconPart, type IconContext } from './icon';
import { partStyleText } from './inline-styles';

const JOINED_LAYOUTS = ['name_state', 'icon_name_state'];

function ownName({ attributes, entity_id }: HassEntity): string | undefined {
  const [, objectId] = entity_id.split('.');
  return attributes.friendly_name || objectId;
}

/** Home Assistant's way to name a card, such as `[{type: area}, {type: entity}]`. */
const isStructured = (name: unknown) =>
  typeof name === 'object' && asList(name).some((part) => isMap(part) && part.type);

function nameOf({ entity, hass, values }: Sources, written: unknown): unknown {
  if (written && !isStructured(written)) return values.html(written);
  if (!entity) return '';
  const composed = written ? hass.formatEntityName?.(entity, written) : undefined;
  return escapeHtml(composed || ownName(entity));
}

function stateOf({ entity, config, hass, timer, values }: ViewHost, written: unknown): unknown {
  const display = written ? values.html(written) : undefined;
  if (display !== undefined || !entity?.state) return display;
  const text = stateText(hass, entity, {
    precision: config.numeric_precision,
    showUnits: Boolean(config.show_units),
    units: config.units,
    escape: escapeHtml,
  });
  if (domainOf(entity.entity_id) !== 'timer') return text;
  return timerText(entity, text, timer.lastTickOf(entity)) ?? text;
}

/** Whether a style sheet may put something before or after the texts. */
const mayBeDecorated = (config: ButtonConfig, extraStyles: string) =>
  Boolean(config.uix || config.card_mod) || /:(before|after)/.test(extraStyles);

/** button-card has white space around its texts, which shows only between them and a decoration. */
const spaced = (content: unknown) => (typeof content === 'object' ? [' ', content, ' '] : ` ${content} `);

interface Text {
  id: 'name' | 'state' | 'label';
  content: unknown;
  isSpaced: boolean;
}

function textPart(card: Sources, entry: Look, { id, content, isSpaced }: Text): Part | undefined {
  // Its scripts run even if there is no text to show.
  const style = partStyleText(card, entry, id);
  if (!content) return undefined;
  return {
    tag: 'div',
    id,
    classes: 'ellipsis',
    style,
    content: isSpaced ? spaced(content) : content,
    keepsAdded: true,
  };
}

function lastChangedPart(card: Sources, entry: Look, entity: HassEntity): Part {
  const tag = 'ha-relative-time';
  const properties = { hass: hassFor(tag, card.hass), datetime: entity.last_changed };
  return { tag, id: 'label', classes: 'ellipsis', style: partStyleText(card, entry, 'label'), properties };
}

export function containerPart(card: ViewHost, entry: Look, iconContext: IconContext, extraStyles: string): Part {
  const { config, values } = card;
  const layout = config.layout ?? '';
  let name = config.show_name === false ? undefined : nameOf(card, entry.name || config.name);
  let state = config.show_state ? stateOf(card, entry.state_display || config.state_display) : undefined;
  if (JOINED_LAYOUTS.includes(layout)) {
    name = name && state ? `${name}: ${state}` : name || state;
    state = undefined;
  }
  const icon = iconPart(card, entry, iconContext);
  const label = config.show_label ? values.html(entry.label || config.label) : undefined;

  const isSpaced = mayBeDecorated(config, extraStyles);
  const namePart = textPart(card, entry, { id: 'name', content: name, isSpaced });
  const statePart = textPart(card, entry, { id: 'state', content: state, isSpaced });
  const labelPart =
    config.show_last_changed && card.entity
      ? lastChangedPart(card, entry, card.entity)
      : textPart(card, entry, { id: 'label', content: label, isSpaced });

  let classes = layout;
  if (!icon) classes += ' no-icon';
  if (!namePart) classes += ' no-name';
  if (!statePart) classes += ' no-state';
  if (!labelPart) classes += ' no-label';
  const style = partStyleText(card, entry, 'grid');
  const children = [icon, namePart, statePart, labelPart, ...fieldParts(card, entry)];
  return { tag: 'div', id: 'container', classes, replacesClasses: true, style, children };
}
