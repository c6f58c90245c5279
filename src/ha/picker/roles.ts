// What the elements in a card are to someone who looks at it.

/** The first that fits counts. Each is a part even if it paints nothing itself. */
const THINGS = [
  ['card', 'ha-card'],
  ['row', 'hui-generic-entity-row'],
  ['badge', 'ha-badge, ha-heading-badge, ha-label-badge, ha-tile-badge'],
  ['features', 'hui-card-features'],
  ['slider', 'ha-control-slider, ha-slider, ha-control-circular-slider, round-slider'],
  ['switch', 'ha-switch, ha-control-switch'],
  ['button', 'ha-button, ha-icon-button, ha-control-button, button'],
] as const;

/** Asked of a text, and of what wraps nothing but that text. */
const TEXTS = [
  ['title', 'h1, h2, h3, .card-header, .title, #title'],
  ['unit', '.measurement, .unit, #units'],
  ['name', '.name, #name, .info, [slot=primary], .primary'],
  ['state', 'state-display, .state, #state, .value, [slot=secondary]'],
  ['label', '.secondary, .label, #label, label'],
] as const;

export type ThingRole = (typeof THINGS)[number][0] | 'feature';
export type TextRole = (typeof TEXTS)[number][0];

export const thingRoleOf = (element: Element): ThingRole | undefined =>
  /^hui-.+-card-feature$/.test(element.localName) ? 'feature' : THINGS.find(([, tags]) => element.matches(tags))?.[0];

export const textRoleOf = (element: Element): TextRole | undefined =>
  TEXTS.find(([, selector]) => element.matches(selector))?.[0];

/** The element that draws an icon in its text colour. */
export const drawsIcon = ({ localName }: Element): boolean => localName === 'ha-svg-icon';

/** That one, or one that does no more than choose an icon for it. */
export const isIcon = ({ localName }: Element): boolean =>
  /^ha-(?:svg-|state-|attribute-|domain-)?icon$/.test(localName);

/** Covers what is pressed, and shows only then. */
export const isRipple = ({ localName }: Element): boolean => /^(?:ha|md|mwc)-(?:ripple|focus-ring)$/.test(localName);

/** Where this is set, an icon takes it in place of its text colour. */
export const ICON_COLOUR = '--icon-primary-color';

export const ICON_SIZE = '--mdc-icon-size';

/** A tile's icon and the disc behind it are one thing, with one colour. */
export const TILE_ICON = { tag: 'ha-tile-icon', colour: '--tile-icon-color' };

/** Variables with this start are meant to be set from outside, and so outlast the others. */
export const isPublicVariable = (name: string): boolean => name.startsWith('--ha-');
