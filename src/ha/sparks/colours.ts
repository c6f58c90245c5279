// The colours that Home Assistant gives its tiles and labels.
import { domainOf, isActive, stateColour } from '../core/entity-state';
import type { HassEntity } from '../core/types';

/** A name such as `amber` or `primary` is the theme's colour of that name, if it has one. */
export const cssColour = (colour: string): string =>
  /^[a-z-]+$/.test(colour) ? `var(--${colour}-color, ${colour})` : colour;

const NEARLY_WHITE = 0.1;
const LEAST_SATURATION = 0.4;
const DIMMED_WHITE = 225;

/** A light's colour, changed just enough to be seen on a white card. */
function readableColour(channels: number[]): string {
  const brightest = Math.max(...channels);
  if (brightest === 0) return 'rgb(0,0,0)';
  const saturation = 1 - Math.min(...channels) / brightest;
  const adjust = (channel: number) => {
    if (saturation < NEARLY_WHITE) return (channel * DIMMED_WHITE) / brightest;
    return brightest - (brightest - channel) * Math.max(1, LEAST_SATURATION / saturation);
  };
  return `rgb(${channels.map((channel) => Math.round(adjust(channel))).join()})`;
}

/** Undefined for the icon's own grey. A `chosen` colour is for the time that the entity is active. */
export function tileColour(entity: HassEntity, chosen: string | undefined): string | undefined {
  if (chosen) return isActive(entity) ? cssColour(chosen) : undefined;
  const domain = domainOf(entity.entity_id);
  const { rgb_color } = entity.attributes;
  if (domain === 'person' || domain === 'device_tracker') return undefined;
  return domain === 'light' && Array.isArray(rgb_color) ? readableColour(rgb_color.map(Number)) : stateColour(entity);
}

export function badgeColours(variant: string, appearance: string): { fill: string; text: string; edge: string } {
  const token = (name: string) => `var(--wa-color-${variant}-${name})`;
  if (appearance === 'accent') return { fill: token('fill-loud'), text: token('on-loud'), edge: 'transparent' };
  if (appearance === 'outlined') return { fill: 'transparent', text: token('on-quiet'), edge: token('border-loud') };
  const edge = appearance === 'filled' ? 'transparent' : token('border-normal');
  return { fill: token('fill-normal'), text: token('on-normal'), edge };
}
