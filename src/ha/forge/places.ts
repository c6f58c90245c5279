// The places where a forge can stand. Each has its own way to hear that the forge has hidden itself.
import type { PlainMap } from '../../input/values';
import { fire } from '../core/events';
import { directHost, searchUp } from '../core/tree';
import { wrapMethod } from '../core/wrap-method';
import { announceVisibility } from '../dashboard/card-visibility';
import type { Surroundings } from './built';
import { pictureElementIn, restyle } from './picture-element';

export type PlaceKind = 'card' | 'badge' | 'row' | 'section' | 'picture' | 'footer' | 'card-feature';

type Forge = HTMLElement & Surroundings;

interface SectionWrapper extends HTMLElement {
  preview?: boolean;
  _layoutElement?: HTMLElement;
  _setElementVisibility?(visible: boolean): void;
  _updateVisibility?(): void;
}

let sectionsHeedForges = false;
/** The config by whose `style` each forge in a picture was last placed. */
const placedBy = new WeakMap<HTMLElement, PlainMap>();

/** Whether the dashboard is being edited. Sections and features are not told, and have to look. */
export function isPreviewed(forge: Forge, place: PlaceKind | undefined): boolean {
  if (place === 'section') return Boolean(forge.lovelace?.editMode);
  if (place !== 'card-feature' && place !== 'badge') return Boolean(forge.preview);
  const wrapperTag = place === 'badge' ? 'hui-badge' : 'hui-card';
  const wrapper = searchUp(forge, (around: Forge) => (around.localName === wrapperTag ? around : undefined));
  return Boolean((wrapper ?? forge).preview);
}

/** A section shows unless all its cards are hidden, and this one has none that it knows of. */
function tellSection(section: SectionWrapper): void {
  if (!sectionsHeedForges) {
    sectionsHeedForges = true;
    wrapMethod(
      section,
      '_setElementVisibility',
      (original) =>
        function (this: SectionWrapper, visible) {
          const inside = this._layoutElement;
          // In edit mode it must show before its forge does, which does no work while it is out of the page.
          const isHeldBack = !this.preview && inside?.localName === 'uix-forge' && inside.hidden;
          original?.call(this, visible && !isHeldBack);
        },
    );
  }
  section._updateVisibility?.();
}

function announce(forge: Forge, place: PlaceKind | undefined): void {
  const holder = forge.parentElement;
  if (holder?.localName === 'hui-section') return tellSection(holder);
  const host = directHost(forge);
  if (host?.localName === 'hui-card-feature') host.style.display = forge.hidden ? 'none' : '';
  else announceVisibility(forge, holder);
  if (place !== 'row' || !holder) return;
  // Other people's cards hold rows too, and an entities card marks the holder of a row that was hidden as it drew.
  fire(forge, 'row-visibility-changed', { row: forge, value: !forge.hidden });
  if (!forge.hidden) holder.hidden = false;
}

/** A footer is fixed to the window, so the boxes around it must take no cell in the view. */
function leaveCell(forge: Forge): void {
  const card = forge.closest<HTMLElement>('hui-card');
  const cell = card?.closest<HTMLElement>('.card');
  forge.style.display = forge.hidden ? '' : 'contents';
  if (forge.hidden) return;
  if (card) card.style.display = 'contents';
  if (cell) cell.style.display = forge.preview ? '' : 'contents';
}

/** A picture element places itself. Anything else in a picture is placed by its `style`, through the forge. */
function placeInPicture(forge: Forge, config: PlainMap): void {
  const before = placedBy.get(forge);
  if (before === config || pictureElementIn(forge)) return;
  restyle(forge, before ?? {}, config);
  placedBy.set(forge, config);
}

interface Showing {
  hidden: boolean;
  /** The config of what it has built. */
  config: PlainMap;
}

/** The forges that have told their place at least once whether they are hidden, and that place. */
const told = new WeakMap<HTMLElement, ParentNode | null>();

export function showInPlace(forge: Forge, place: PlaceKind | undefined, { hidden, config }: Showing): void {
  const isNews = hidden !== forge.hidden || (hidden && told.get(forge) !== forge.parentNode);
  if (isNews) {
    forge.hidden = hidden;
    told.set(forge, forge.parentNode);
    announce(forge, place);
  }
  if (place === 'footer') leaveCell(forge);
  if (place === 'picture') placeInPicture(forge, config);
}

/** Has a section lay its cards out again. */
export const announceNewSize = (forge: HTMLElement): void => fire(forge, 'card-updated');
