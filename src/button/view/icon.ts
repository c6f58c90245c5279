// The cell that shows an icon, a picture or a camera's stream.
import { domainOf } from '../../ha/core/entity-state';
import { loadCameraImage } from '../../ha/dashboard/card-parts';
import { stateIconProperties } from '../../ha/dashboard/state-icon';
import type { Look } from '../config/options';
import { bindIcon } from '../gestures/listeners';
import type { Gestures } from '../gestures/types';
import { iconAttributes } from './access';
import type { Attributes, Part } from './dom/part';
import type { Sources, ViewHost } from './host';
import { partStyles, partStyleText, styleText } from './inline-styles';
import { streamRatio } from './ratios';

export interface IconContext {
  colour: string;
  /** Whether the card's styles give it a height. */
  hasHeight: boolean;
  isCardClickable: boolean;
  gestures: Gestures | undefined;
}

function pictureOf({ config, entity, values }: Sources, entry: Look): unknown {
  if (!config.show_entity_picture) return undefined;
  const written = entry.entity_picture || config.entity_picture;
  return written ? values.text(written) : entity?.attributes.entity_picture;
}

function streamPart({ config, hass }: Sources, style: string): Part {
  const properties = {
    hass,
    cameraImage: config.entity,
    entity: config.entity,
    cameraView: 'live',
    aspectRatio: streamRatio(config.live_stream_aspect_ratio),
    fitMode: config.live_stream_fit_mode,
  };
  return { tag: 'hui-image', style, properties, setUp: loadCameraImage };
}

interface Image {
  icon: unknown;
  picture: unknown;
  style: string;
}

/** The picture if there is one, or else the icon. */
function imagePart(card: ViewHost, entry: Look, { icon, picture, style }: Image, context: IconContext): Part {
  const { config, entity, hass, values } = card;
  const { gestures } = context;
  const rotating = values.condition(entry.rotate) ?? values.condition(config.rotate) ?? false;
  const attributes: Attributes = picture
    ? { rotating, src: card.picture.addressOf(String(picture)), draggable: 'false', role: 'presentation' }
    : { rotating, 'data-state': entity?.state, 'data-domain': Boolean(entity) };
  return {
    tag: picture ? 'img' : 'ha-state-icon',
    id: 'icon',
    classes: context.isCardClickable || gestures ? 'enabled' : '',
    style,
    attributes: gestures ? { ...attributes, ...iconAttributes(card, gestures) } : attributes,
    properties: picture ? undefined : stateIconProperties(hass, entity, icon),
    setUp: gestures && ((element) => bindIcon(element, card)),
  };
}

export function iconPart(card: ViewHost, entry: Look, context: IconContext): Part | undefined {
  const { config, entity, values } = card;
  const icon = config.show_icon ? values.text(entry.icon || config.icon) : undefined;
  const picture = pictureOf(card, entry);
  // The scripts in these styles run even if there is nothing to show.
  const pictureStyles = partStyles(card, entry, 'entity_picture');
  const iconStyles = {
    color: context.colour,
    width: config.size,
    '--ha-icon-display': context.hasHeight ? 'inline' : undefined,
    position: context.hasHeight || config.aspect_ratio ? 'absolute' : 'relative',
    ...partStyles(card, entry, 'icon'),
  };
  const cellStyle = partStyleText(card, entry, 'img_cell');
  const hasIcon = config.show_icon && (icon || entity);
  if (!picture && !hasIcon) return undefined;

  const isStream = config.show_live_stream && config.entity && domainOf(config.entity) === 'camera';
  const style = styleText(picture || isStream ? { ...iconStyles, ...pictureStyles } : iconStyles);
  const part = isStream ? streamPart(card, style) : imagePart(card, entry, { icon, picture, style }, context);
  return { tag: 'div', id: 'img-cell', style: cellStyle, children: [part] };
}
