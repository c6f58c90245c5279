import { loadCameraImage, mediaAddress } from '../../ha/dashboard/card-parts';
import { domainOf } from '../../ha/core/entity-state';
import { stateIconProperties } from '../../ha/dashboard/state-icon';
import { bindIcon, type Gestures } from '../actions/slots';
import type { Button } from '../button';
import type { Look } from '../config/types';
import { conditionOf, textOf } from '../script/values';
import { iconAttributes } from './access';
import { partStyles, partStyleText, styleText } from './inline-styles';
import type { Part } from './parts';
import { streamRatio } from './ratios';

export interface IconContext {
  iconColour: string;
  hasHeight: boolean;
  clickable: boolean;
  iconGestures: Gestures | undefined;
}

/** A media source's address takes a round trip, so it is asked for once and drawn when it comes. */
function addressOf(button: Button, picture: string): string | undefined {
  if (!picture.startsWith('media-source://')) return picture;
  if (button.media?.id !== picture) {
    const media: Button['media'] = (button.media = { id: picture });
    void mediaAddress(button.hass, picture).then((address) => {
      media.address = address;
      button.redraw();
    });
  }
  return button.media.address;
}

export function iconPart(
  button: Button,
  entry: Look,
  { iconColour, hasHeight, clickable, iconGestures }: IconContext,
): Part | undefined {
  const { config, entity, hass } = button;
  const icon = config.show_icon ? textOf(button, entry.icon || config.icon) : undefined;
  const writtenPicture = entry.entity_picture || config.entity_picture;
  const picture =
    config.show_entity_picture && (writtenPicture ? textOf(button, writtenPicture) : entity?.attributes.entity_picture);
  const pictureStyles = partStyles(button, entry, 'entity_picture');
  const styles = {
    color: iconColour,
    width: config.size,
    '--ha-icon-display': hasHeight ? 'inline' : undefined,
    position: hasHeight || config.aspect_ratio ? 'absolute' : 'relative',
    ...partStyles(button, entry, 'icon'),
  };
  const cellStyle = partStyleText(button, entry, 'img_cell');
  if (!picture && !(config.show_icon && (icon || entity))) return undefined;

  const live = config.show_live_stream && config.entity && domainOf(config.entity) === 'camera';
  const style = styleText(picture || live ? { ...styles, ...pictureStyles } : styles);
  let part: Part;
  if (live) {
    const { entity: camera, live_stream_fit_mode: fitMode } = config;
    const aspectRatio = streamRatio(config.live_stream_aspect_ratio);
    const properties = { hass, cameraImage: camera, entity: camera, cameraView: 'live', aspectRatio, fitMode };
    part = { tag: 'hui-image', style, properties, setUp: loadCameraImage };
  } else {
    const rotating = Boolean(
      conditionOf(button, entry.rotate ?? entry.spin) ?? conditionOf(button, config.rotate ?? config.spin),
    );
    const attributes = picture
      ? { rotating, src: addressOf(button, String(picture)), draggable: 'false', role: 'presentation' }
      : { rotating, 'data-state': entity?.state, 'data-domain': Boolean(entity) };
    part = {
      tag: picture ? 'img' : 'ha-state-icon',
      id: 'icon',
      classes: clickable || iconGestures ? 'enabled' : '',
      style,
      attributes: iconGestures ? { ...attributes, ...iconAttributes(button, iconGestures) } : attributes,
      properties: picture ? undefined : stateIconProperties(hass, entity, icon),
      setUp: iconGestures && bindIcon,
    };
  }
  return { tag: 'div', id: 'img-cell', style: cellStyle, children: [part] };
}
