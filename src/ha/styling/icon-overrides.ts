// What `--uix-icon`, `--uix-image` and their kin do to Home Assistant's elements.
import { currentHass } from '../core/hass';
import { select, type Host } from './style-target';
import { searchUp } from '../core/tree';
import type { HassEntity } from '../core/types';

/** Gives the computed value of `--uix-<name>`, or nothing. */
export type ReadVariable = (name: string) => string;
export type Reader = (element: Host, read: ReadVariable) => void;

const replaced = new WeakMap<object, Record<string, { original: unknown; ours: unknown } | undefined>>();

/** Sets a property or an inline style. With no value, puts back what Home Assistant last set. */
function override(target: object | null | undefined, key: string, value: unknown): void {
  if (!target || (!value && !replaced.has(target))) return;
  const fields = target as Record<string, unknown>;
  const style = target instanceof CSSStyleDeclaration && target;
  const get = () => (style ? style.getPropertyValue(key) : fields[key]);
  const state = replaced.get(target) ?? {};
  const last = state[key];
  const original = last && last.ours === get() ? last.original : get();
  const next = value || original;
  if (next !== get()) {
    if (style) style.setProperty(key, next as string);
    else fields[key] = next;
  }
  state[key] = value ? { original, ours: get() } : undefined;
  replaced.set(target, state);
}

export const hasStyleOverride = ({ style }: HTMLElement): boolean => replaced.has(style);

const hostAround = (element: Element) => (element.parentNode as ShadowRoot | null)?.host as Host | undefined;
const entityOf = (element: Host | undefined) => (element?.stateObj as HassEntity | undefined)?.entity_id;

const forEntity = (read: ReadVariable, name: string, entity: unknown) =>
  read(name) || (entity ? read(`${name}-for-${`${entity}`.replace('.', '_')}`) : '');

/** `ha-svg-icon` takes only a path, so an unseen `ha-icon` inside it looks that up. */
function overridePath(element: Host, icon: string): void {
  let lookup = element.querySelector<Host>('ha-icon');
  if (icon && !lookup) {
    lookup = element.appendChild(document.createElement('ha-icon') as Host);
    (lookup.addController as ((controller: object) => void) | undefined)?.call(lookup, {
      hostUpdated: () => overridePath(element, lookup?.icon as string),
    });
  }
  if (lookup) lookup.icon = icon;
  override(element, 'path', icon && lookup?._path);
  override(element, 'secondaryPath', icon && lookup?._secondaryPath);
}

const readIcon: Reader = (element, read) => {
  const host = hostAround(element);
  const tag = element.localName;
  const entity = entityOf(tag === 'ha-icon' ? host : element);
  // Nested icon elements each take the colour, which so gets past an `!important` rule for the outermost.
  override(element.style, 'color', forEntity(read, 'icon-color', entity));
  // For the rest, the outermost acts for them all.
  if (/^ha-(state-|svg-)?icon$/.test(`${(host ?? element.parentElement)?.localName}`)) return;
  const icon = forEntity(read, 'icon', entity);
  if (tag === 'ha-svg-icon') overridePath(element, icon);
  else override(element, 'icon', icon);
  override(element.style, 'filter', read('icon-dim') === 'none' && 'none');
};

function imageFor(read: ReadVariable, entity: unknown): string | undefined {
  const path = forEntity(read, 'image', entity);
  return path && currentHass()?.hassUrl(path);
}

const readPicture: Reader = (badge, read) => {
  const { person, user } = badge as { person?: { id: string }; user?: { id: string } };
  const entity = Object.values(currentHass()?.states ?? {}).find(
    ({ entity_id, attributes }) =>
      entity_id.startsWith('person.') && (person ? attributes.id === person.id : attributes.user_id === user?.id),
  );
  const url = imageFor(read, entity?.entity_id);
  override(select(badge, '.picture')[0]?.style, 'background-image', url && `url(${JSON.stringify(url)})`);
};

/** By the word that follows `--uix-` in the variables that they read. */
export const READERS: Record<string, Record<string, Reader>> = {
  icon: { 'ha-state-icon': readIcon, 'ha-icon': readIcon, 'ha-svg-icon': readIcon },
  image: {
    'ha-tile-icon': (tile, read) => {
      const url = imageFor(
        read,
        searchUp(tile, (around) => (around as Host)._config?.entity),
      );
      override(tile, 'imageUrl', url);
      override(tile.querySelector('ha-state-icon'), 'slot', url && 'none');
    },
    'state-badge': (badge, read) => override(badge, 'overrideImage', imageFor(read, entityOf(badge))),
    'ha-entity-marker': (marker, read) => override(marker, 'entityPicture', imageFor(read, marker.entityId)),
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
