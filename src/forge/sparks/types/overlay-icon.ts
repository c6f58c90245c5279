import { MediaPicture } from '../../../button/view/media-picture';
import { isActive, stateColour } from '../../../ha/core/entity-state';
import type { HassEntity } from '../../../ha/core/types';
import { stateIconProperties } from '../../../ha/dashboard/state-icon';
import { cssColour } from '../../../ha/sparks/colours';
import { isRow, overlayIconLook, type IconLook, type Styles } from '../../../ha/sparks/targets';
import { icon, text } from '../../../input/kinds';
import type { ConfigOf, Kind, OptionTable } from '../../../input/option-table';
import { stateColourChoice } from '../parts/kinds';
import { COVER, ICON_OPTIONS, insertOverlay } from '../parts/overlay';
import { markedElement, setStyles, variable } from '../parts/own-elements';
import { sparkType } from '../spark';

/** YAML makes true and false of a bare `on` and `off`. */
const state: Kind<string> = {
  ...text,
  read(written, complain) {
    if (typeof written === 'boolean') return written ? 'on' : 'off';
    return text.read(written, complain);
  },
};

const OPTIONS = {
  entity: { kind: text },
  value: { kind: state },
  color: { kind: stateColourChoice, oldNames: ['state_color'], default: 'state' },
  image_url: { kind: text },
  icon: { kind: icon },
  icon_color: { kind: text },
  icon_background: { kind: text },
  ...ICON_OPTIONS,
} satisfies OptionTable;

type Config = ConfigOf<typeof OPTIONS>;

const setting = (names: string | string[], fallback: string) => variable('overlay-icon', names, fallback);

function tagFor({ entity, image_url, icon: iconName }: Config): string | undefined {
  if (entity) return 'ha-state-icon';
  if (image_url) return 'div';
  return iconName && 'ha-icon';
}

function entityColour(entity: HassEntity | undefined, choice: string): string | undefined {
  if (!entity || choice === 'none') return undefined;
  // An active entity that has no colour of its own, such as a sensor, takes that of the text around it.
  if (choice === 'state') return stateColour(entity) ?? (isActive(entity) ? 'inherit' : undefined);
  return isActive(entity) ? cssColour(choice) : undefined;
}

function iconStyles(config: Config, look: IconLook, entity: HassEntity | undefined): Styles {
  const { icon_size = look.size, icon_background } = config;
  const size = setting('size', icon_size);
  const offsets = config.icon_position ?? look.position;
  const { top, bottom, left, right } = offsets ?? {};
  const fromFarSide = (gap: string | undefined) => gap && `calc(100% - ${size} - ${gap})`;
  return {
    display: 'inline-flex',
    position: offsets && 'relative',
    top: top ?? fromFarSide(bottom),
    left: left ?? fromFarSide(right),
    translate: setting('position', 'none'),
    '--mdc-icon-size': size,
    'line-height': icon_size,
    padding: setting('padding', look.padding),
    'border-radius': setting('border-radius', look.radius),
    color: setting('color', config.icon_color ?? entityColour(entity, config.color) ?? look.colour),
    background: icon_background,
    'background-color': icon_background ? undefined : setting('background', look.background),
  };
}

const pictureStyles = (address: string | undefined): Styles => ({
  width: 'var(--mdc-icon-size)',
  height: 'var(--mdc-icon-size)',
  'background-image': address && `url(${JSON.stringify(address)})`,
  'background-repeat': 'no-repeat',
  'background-position': 'center',
  'background-size': 'contain',
});

/** Lays an icon or a small picture over its target. Taps pass through it. */
export const overlayIcon = sparkType({
  options: OPTIONS,
  create({ host, id, refresh }) {
    const overlay = markedElement('div', 'data-uix-forge-overlay-icon-id', id);
    const picture = new MediaPicture({
      get hass() {
        return host.hass;
      },
      redraw: refresh,
    });
    let shown: HTMLElement | undefined;

    return {
      reads: (hass, { entity = '' }) => hass.states[entity],
      show(config, place) {
        const tag = tagFor(config);
        if (!tag) return;
        if (shown?.localName !== tag) {
          shown = document.createElement(tag);
          overlay.replaceChildren(shown);
        }
        const look = overlayIconLook(place.element);
        const actual = host.hass.states[config.entity ?? ''];
        const entity = actual && config.value ? { ...actual, state: config.value } : actual;
        const styles = iconStyles(config, look, entity);
        if (config.entity) Object.assign(shown, stateIconProperties(host.hass, entity, undefined));
        else if (config.image_url) Object.assign(styles, pictureStyles(picture.addressOf(config.image_url)));
        else Object.assign(shown, { icon: config.icon });
        setStyles(shown, styles);
        setStyles(overlay, {
          ...COVER,
          'pointer-events': 'none',
          'z-index': setting('z-index', '1'),
          display: setting('display', 'block'),
          'align-items': 'center',
          'justify-content': 'center',
          opacity: setting('opacity', look.opacity),
          border: setting('border', 'unset'),
          'border-radius': setting(
            isRow(host.built) ? ['row-border-radius', 'border-radius'] : 'border-radius',
            'inherit',
          ),
        });
        insertOverlay(overlay, place);
      },
    };
  },
});
