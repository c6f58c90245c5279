// What sparks do differently for some of Home Assistant's elements.
import { hostOf, type Base } from '../core/tree';
import { shadowOf } from '../styling/late-roots';

/** CSS properties and their values. One that is undefined is not set. */
export type Styles = Record<string, string | undefined>;

export const MARKDOWN_TEXT = 'hui-markdown-card $ ha-markdown';

const TILE_ICON = 'ha-tile-icon';

/** A row has no wrapper, and a custom one may have any name. */
const WRAPPERS = ['card', 'badge', 'section', 'view-footer', 'card-feature', 'conditional-element'];

export const isRow = ({ localName }: Element): boolean => !WRAPPERS.some((name) => localName === `hui-${name}`);

/** How an icon that lies over an element looks, unless it is told otherwise. */
export interface IconLook {
  size: string;
  padding: string;
  radius: string;
  position?: Partial<Record<'top' | 'bottom' | 'left' | 'right', string>>;
  colour: string;
  background: string;
  opacity: string;
}

const PLAIN_ICON: IconLook = {
  size: '24px',
  padding: '0',
  radius: '0',
  colour: 'var(--primary-color)',
  background: 'transparent',
  opacity: '0.5',
};

/** Like the tile card's own badge. */
const ON_TILE_ICON: IconLook = {
  size: '12px',
  padding: '2px',
  radius: '50%',
  position: { top: '2px', left: '30px' },
  colour: 'var(--white-color)',
  background: 'var(--primary-color)',
  opacity: '1',
};

export function overlayIconLook({ localName }: Element): IconLook {
  if (localName === TILE_ICON) return ON_TILE_ICON;
  // Between the row's icon and its name.
  return localName === 'hui-generic-entity-row'
    ? { ...PLAIN_ICON, position: { top: '8px', left: '30px' } }
    : PLAIN_ICON;
}

export function lockIconLook({ localName }: Element, isInRow: boolean): IconLook {
  const look = localName === TILE_ICON ? { ...ON_TILE_ICON, position: { top: '2px', left: '2px' } } : PLAIN_ICON;
  return isInRow ? { ...look, position: { top: '6px', left: '30px' } } : look;
}

/** An element that takes a badge as its child. With a `gap`, the badge stands that far inside its edge. */
export function badgeHolderAt(element: HTMLElement): { element: HTMLElement; name: string; gap?: string } | undefined {
  if (element.localName === TILE_ICON) return { element, name: 'tile-icon', gap: '3px' };
  if (element.localName === 'ha-button') return { element, name: 'button' };
  const ofSpark = element.querySelector<HTMLElement>(':scope[data-uix-forge-button-id] > ha-button');
  return ofSpark ? { element: ofSpark, name: 'button' } : undefined;
}

/** How a layer fits behind an element's content. */
interface Backdrop {
  parent: Base;
  layerStyles: Styles;
  /** Styles that other elements need for it to be seen. */
  neighbours: [HTMLElement, Styles][];
}

function sectionBackdrop(section: HTMLElement, forge: HTMLElement): Backdrop {
  const neighbours: Backdrop['neighbours'] = [[section, { '--ha-card-background': 'none' }]];
  const grid = section.querySelector<HTMLElement>('hui-grid-section');
  if (grid) neighbours.push([grid, { padding: 'var(--ha-space-2)' }]);
  // It has a padding of its own if the section has Home Assistant's background too.
  const container = forge.closest<HTMLElement>('div.section-container');
  if (container) neighbours.push([container, { padding: '0' }]);
  const layerStyles = { 'border-radius': 'var(--ha-section-border-radius, var(--ha-border-radius-xl))' };
  return { parent: section, layerStyles, neighbours };
}

/** `retry` runs when the answer may have changed. */
export function backdropFor(target: Base, forge: HTMLElement, retry: () => void): Backdrop {
  const element = hostOf(target);
  if (element.localName === 'hui-section') return sectionBackdrop(element, forge);
  if (element.localName !== 'ha-card') return { parent: target, layerStyles: {}, neighbours: [] };
  const layerStyles = {
    'border-radius': 'var(--ha-card-border-radius, var(--ha-border-radius-lg))',
    margin: 'calc(-1 * var(--ha-card-border-width, 1px))',
  };
  return { parent: shadowOf(element, retry) ?? element, layerStyles, neighbours: [] };
}
