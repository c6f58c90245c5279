// What `--uix-icon`, `--uix-image` and their kin do to Home Assistant's elements.
import { currentHass } from '../core/hass';
import { directHost, searchUp } from '../core/tree';
import { override } from './override';
import { select, type Host } from './style-target';

/** Gives the computed value of `--uix-<name>`, or nothing. */
export type ReadVariable = (name: string) => string;
export type Reader = (element: Host, read: ReadVariable) => void;

interface Icon extends HTMLElement {
  icon?: string;
  _path?: string;
  _secondaryPath?: string;
  addController?(controller: { hostUpdated(): void }): void;
}

interface PictureBadge extends Host {
  person?: { id: string };
  user?: { id: string };
}

const ICON_TAGS = ['ha-state-icon', 'ha-icon', 'ha-svg-icon'];

const entityOf = (element: Host | undefined) => element?.stateObj?.entity_id;

/** `--uix-icon`, or else the likes of `--uix-icon-for-light_desk`. */
function forEntity(read: ReadVariable, name: string, entity: string | undefined): string {
  const forAll = read(name);
  if (forAll || !entity) return forAll;
  return read(`${name}-for-${String(entity).replace('.', '_')}`);
}

function addPathLookup(element: Host): Icon {
  const lookup: Icon = document.createElement('ha-icon');
  element.append(lookup);
  lookup.addController?.({ hostUpdated: () => overridePath(element, lookup.icon) });
  return lookup;
}

/** `ha-svg-icon` takes only a path, so an unseen `ha-icon` inside it looks that up. */
function overridePath(element: Host, icon: string | undefined): void {
  let lookup = element.querySelector<Icon>('ha-icon');
  if (icon && !lookup) lookup = addPathLookup(element);
  if (lookup) lookup.icon = icon;
  override(element, 'path', icon ? lookup?._path : undefined);
  override(element, 'secondaryPath', icon ? lookup?._secondaryPath : undefined);
}

const readIcon: Reader = (element, read) => {
  const host = directHost(element);
  const tag = element.localName;
  const entity = entityOf(tag === 'ha-icon' ? host : element);
  // Nested icon elements each take the colour, which so gets past an `!important` rule for the outermost.
  override(element.style, 'color', forEntity(read, 'icon-color', entity));
  // For the rest, the outermost acts for them all.
  const outer = host ?? element.parentElement;
  if (outer && ICON_TAGS.includes(outer.localName)) return;
  const icon = forEntity(read, 'icon', entity);
  if (tag === 'ha-svg-icon') overridePath(element, icon);
  else override(element, 'icon', icon);
  override(element.style, 'filter', read('icon-dim') === 'none' ? 'none' : undefined);
};

function imageFor(read: ReadVariable, entity: string | undefined): string | undefined {
  const path = forEntity(read, 'image', entity);
  return path && currentHass()?.hassUrl(path);
}

const readTileImage: Reader = (tile, read) => {
  const entity = searchUp(tile, (around: Host) => around._config?.entity);
  const url = imageFor(read, entity);
  override(tile, 'imageUrl', url);
  // No slot has this name, so the icon is not shown.
  override(tile.querySelector('ha-state-icon'), 'slot', url ? 'none' : undefined);
};

const readPicture: Reader = (badge: PictureBadge, read) => {
  const { person, user } = badge;
  const entity = Object.values(currentHass()?.states ?? {}).find(
    ({ entity_id, attributes }) =>
      entity_id.startsWith('person.') && (person ? attributes.id === person.id : attributes.user_id === user?.id),
  );
  const url = imageFor(read, entity?.entity_id);
  const [picture] = select(badge, '.picture');
  override(picture?.style, 'background-image', url ? `url(${JSON.stringify(url)})` : undefined);
};

const BADGE_IMAGE = 'uix-image';

/** The badge has no option for a picture, so ours takes the slot of its icon or of its own picture. */
const readBadgeImage: Reader = (badge, read) => {
  const [icon] = select(badge, `ha-badge > :is(ha-state-icon, img):not(.${BADGE_IMAGE})`);
  const url = icon && imageFor(read, badge._config?.entity);
  let image = badge.shadowRoot?.querySelector<HTMLImageElement>(`.${BADGE_IMAGE}`);
  override(icon, 'slot', url ? 'none' : undefined);
  if (!url) return image?.remove();
  if (!image) {
    image = Object.assign(document.createElement('img'), { className: BADGE_IMAGE, slot: 'icon', alt: '' });
    icon.parentElement?.prepend(image);
  }
  if (image.getAttribute('src') !== url) image.src = url;
};

/** By the word that follows `--uix-` in the variables that they read. */
export const READERS: Record<string, Record<string, Reader>> = {
  icon: { 'ha-state-icon': readIcon, 'ha-icon': readIcon, 'ha-svg-icon': readIcon },
  image: {
    'ha-tile-icon': readTileImage,
    'state-badge': (badge, read) => override(badge, 'overrideImage', imageFor(read, entityOf(badge))),
    'ha-entity-marker': (marker, read) => override(marker, 'entityPicture', imageFor(read, marker.entityId)),
    'hui-entity-badge': readBadgeImage,
    'ha-user-badge': readPicture,
    'ha-person-badge': readPicture,
  },
  'section-background': {
    'hui-grid-section': (section, read) => {
      const background = section.closest('.section-container')?.querySelector<Host>('hui-section-background');
      for (const name of ['section-background-color', 'section-background-opacity']) {
        override(background?.style, `--${name}`, read(name));
      }
    },
  },
};
