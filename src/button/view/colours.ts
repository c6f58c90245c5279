// The options `color` and `color_type`.
import { domainOf, isActive, stateColour } from '../../ha/core/entity-state';
import type { HassEntity } from '../../ha/core/types';
import { RETIRED_BACKGROUND, withoutRetiredVariables } from '../../ha/workarounds/retired-variables';
import type { PlainMap } from '../../input/values';
import type { Look } from '../config/options';
import type { Values } from '../templates/values';
import type { Sources } from './host';
import { channelsOf, contrastColour, mix } from './rgb';

export interface Palette {
  /** The colour of the icon, or of the whole card if it `fillsCard`. */
  main: string;
  fillsCard: boolean;
  /** For text on a card that is filled. */
  text: string | undefined;
  icon: string;
  light: string;
  lightWithoutTemperature: string;
}

const TEXT = 'var(--primary-text-color)';
const CARD_BACKGROUND = 'var(--ha-card-background, var(--card-background-color))';
const COLD = [166, 209, 255];
const WHITE = [255, 255, 255];
const WARM = [255, 160, 0];
const BLACK = [0, 0, 0];

/** The fallback for the retired background must not hide the text: white on white, where a dark theme was assumed. */
export function keepingTextReadable(styles: PlainMap, element: Element): PlainMap {
  if (styles['background-color'] !== RETIRED_BACKGROUND || !styles.color) return styles;
  const hidesText = contrastColour(String(styles.color), element) === contrastColour(CARD_BACKGROUND, element);
  return hidesText ? { ...styles, 'background-color': RETIRED_BACKGROUND.replace(')', ',transparent)') } : styles;
}

/** An entity's object is replaced when it changes, so each colour is worked out once for all its cards. */
const iconColours = new WeakMap<HassEntity, string>();

function themeColour(entity: HassEntity | undefined, fillsCard: boolean): string {
  if (!entity) return TEXT;
  if (fillsCard) return stateColour(entity, CARD_BACKGROUND) ?? TEXT;
  let colour = iconColours.get(entity);
  if (!colour) {
    colour = stateColour(entity) ?? TEXT;
    iconColours.set(entity, colour);
  }
  return colour;
}

function temperatureColour({ attributes: { color_temp, min_mireds, max_mireds } }: HassEntity): string | undefined {
  if (!color_temp || !min_mireds || !max_mireds) return undefined;
  const warmth = (color_temp - min_mireds) / (max_mireds - min_mireds);
  return warmth < 0.5 ? mix(COLD, WHITE, 2 * warmth) : mix(WHITE, WARM, 2 * warmth - 1);
}

/** A light's own colour, darker the dimmer it is. `ofTheme` stands for what it does not say. */
function lightColour(
  entity: HassEntity | undefined,
  ofTheme: string,
  element: Element,
  byTemperature: boolean,
): string {
  if (!entity) return ofTheme;
  const { rgb_color, color_temp, brightness } = entity.attributes;
  if (!(rgb_color || color_temp || brightness) || !isActive(entity)) return ofTheme;
  let colour = ofTheme;
  if (Array.isArray(rgb_color)) colour = `rgb(${rgb_color.map(Number).join()})`;
  else if (byTemperature) colour = temperatureColour(entity) ?? ofTheme;
  const channels = brightness ? channelsOf(colour, element) : undefined;
  // The dimmest light is about half as bright, and never black.
  return channels ? mix(channels, BLACK, (255 - brightness) / 500) : colour;
}

/** Jinja works here, but a script does not: button-card takes this option as it is written. */
function writtenColour({ color }: Look, values: Values): string {
  if (!color) return '';
  return withoutRetiredVariables(String(values.isJinja(color) ? values.text(color) : color));
}

const isAuto = (colour: string) => colour === 'auto' || colour === 'auto-no-temperature';

function mainColour({ config, entity, values }: Sources, entry: Look, element: Element, fillsCard: boolean): string {
  const ofEntry = writtenColour(entry, values);
  const ofCard = writtenColour(config, values);
  if (ofEntry && !isAuto(ofEntry)) return ofEntry;
  if (ofCard && !isAuto(ofCard)) return !entity || isActive(entity) ? ofCard : themeColour(entity, fillsCard);
  const auto = ofEntry || ofCard;
  const ofTheme = themeColour(entity, fillsCard);
  const followsLight = auto && entity && domainOf(entity.entity_id) === 'light';
  return followsLight ? lightColour(entity, ofTheme, element, auto === 'auto') : ofTheme;
}

export function paletteOf(card: Sources, entry: Look, element: Element): Palette {
  const { config, entity } = card;
  const fillsCard = config.color_type === 'card' || config.color_type === 'label-card';
  const main = mainColour(card, entry, element, fillsCard);
  const ofTheme = themeColour(entity, false);
  const light = lightColour(entity, ofTheme, element, true);
  return {
    main,
    fillsCard,
    text: fillsCard ? contrastColour(main, element) : undefined,
    icon: fillsCard ? 'inherit' : main,
    light,
    lightWithoutTemperature: entity?.attributes.color_temp ? lightColour(entity, ofTheme, element, false) : light,
  };
}
