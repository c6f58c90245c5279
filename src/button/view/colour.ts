import { domainOf, isActive, stateColour } from '../../ha/core/entity-state';
import { RETIRED_BACKGROUND } from '../../ha/workarounds/retired-variables';
import { searchUp } from '../../ha/core/tree';
import type { HassEntity } from '../../ha/core/types';
import type { PlainMap } from '../../input/values';

type Channels = number[];

const TEXT = 'var(--primary-text-color)';
const CARD_BACKGROUND = 'var(--ha-card-background, var(--card-background-color))';
const COLD = [166, 209, 255];
const WHITE = [255, 255, 255];
const WARM = [255, 160, 0];
/** The luminance at which the two text colours stand out equally. */
const MID_LUMINANCE = 0.199;

let canvas: CanvasRenderingContext2D | null | undefined;

/** An element has no style until the card around it has drawn its slot. Until then the nearest one that has stands in. */
function inheritedStyle(host: Element): CSSStyleDeclaration {
  const own = getComputedStyle(host);
  if (own.display) return own;
  return getComputedStyle(searchUp(host, (around) => getComputedStyle(around).display && around) || host);
}

/** Red, green, blue and perhaps alpha. Variables are looked up on the card, and the browser reads the rest. */
function channelsOf(colour: string, host: Element): Channels | undefined {
  if (/^\s*var/.test(colour)) {
    const style = inheritedStyle(host);
    colour = colour.match(/--[\w-]+/g)?.reduce((found, name) => found || style.getPropertyValue(name), '') ?? '';
  }
  if (!/^rgb\([\d, ]+\)$/.test(colour)) {
    if (!CSS.supports('color', colour) || !(canvas ??= document.createElement('canvas').getContext('2d')))
      return undefined;
    canvas.fillStyle = '#000';
    canvas.fillStyle = colour;
    colour = canvas.fillStyle;
  }
  if (colour[0] === '#') return colour.match(/\w\w/g)?.map((pair) => parseInt(pair, 16));
  return colour.startsWith('rgb') ? colour.match(/[\d.]+/g)?.map(Number) : undefined;
}

const mix = (from: Channels, to: Channels, share: number) =>
  `rgb(${to.map((target, index) => Math.round((from[index] as number) * (1 - share) + target * share)).join(', ')})`;

/** A colour for text on this background. */
export function contrastColour(background: string, host: Element): string {
  const [red = 0, green = 0, blue = 0] = (channelsOf(background, host) ?? []).map((channel) =>
    channel <= 10 ? channel / 3294.6 : ((channel / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue < MID_LUMINANCE ? 'rgb(225, 225, 225)' : 'rgb(28, 28, 28)';
}

/** The fallback for the retired background must not hide the text: white on white, where a dark theme was assumed. */
export function keepingTextReadable(styles: PlainMap, host: Element): PlainMap {
  const hidesText =
    styles['background-color'] === RETIRED_BACKGROUND &&
    styles.color &&
    contrastColour(String(styles.color), host) === contrastColour(CARD_BACKGROUND, host);
  return hidesText ? { ...styles, 'background-color': RETIRED_BACKGROUND.replace(')', ',transparent)') } : styles;
}

/** A render asks three times, and an entity's object is replaced when it changes. */
const iconColours = new WeakMap<HassEntity, string>();

function themeColour(entity: HassEntity | undefined, fillsCard?: boolean): string {
  if (!entity) return TEXT;
  if (fillsCard) return stateColour(entity, CARD_BACKGROUND) ?? TEXT;
  let colour = iconColours.get(entity);
  if (!colour) iconColours.set(entity, (colour = stateColour(entity) ?? TEXT));
  return colour;
}

export function lightColour(
  entity: HassEntity | undefined,
  host: Element,
  byTemperature: boolean,
  fillsCard?: boolean,
): string {
  let colour = themeColour(entity, fillsCard);
  if (!entity) return colour;
  const { rgb_color, color_temp, min_mireds, max_mireds, brightness } = entity.attributes;
  if (!(rgb_color || color_temp || brightness) || !isActive(entity)) return colour;
  if (Array.isArray(rgb_color)) colour = `rgb(${rgb_color.map(Number)})`;
  else if (byTemperature && color_temp && min_mireds && max_mireds) {
    const warmth = (2 * (color_temp - min_mireds)) / (max_mireds - min_mireds);
    colour = warmth < 1 ? mix(COLD, WHITE, warmth) : mix(WHITE, WARM, warmth - 1);
  }
  const channels = brightness && channelsOf(colour, host);
  return channels ? mix(channels, [0, 0, 0], (255 - brightness) / 500) : colour;
}

const isAuto = (colour: string) => colour === 'auto' || colour === 'auto-no-temperature';

/** The colour of the icon, or of the whole card if `fillsCard`. */
export function mainColour(
  ofEntry: string,
  ofCard: string,
  entity: HassEntity | undefined,
  host: Element,
  fillsCard: boolean,
): string {
  if (ofEntry && !isAuto(ofEntry)) return ofEntry;
  if (ofCard && !isAuto(ofCard)) return !entity || isActive(entity) ? ofCard : themeColour(entity, fillsCard);
  const auto = ofEntry || ofCard;
  return auto && entity && domainOf(entity.entity_id) === 'light'
    ? lightColour(entity, host, auto === 'auto', fillsCard)
    : themeColour(entity, fillsCard);
}
