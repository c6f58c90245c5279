// The sparks of generated forges.
import fc, { type Arbitrary } from 'fast-check';
import type { PlainMap } from '../../../src/input/values';
import { always, mapOf, merged, oneOf, type Keys } from './choices';
import { colour, entity, icon, plainOrEither, words } from './forge-text';
import { entityId } from './home';

/** Paths into one kind of built element. */
export interface Targets {
  /** What an overlay or a background can cover. */
  whole: string;
  /** What something can stand beside. */
  part: string;
}

export const IN_TILE: Targets = { whole: 'hui-tile-card $ ha-card', part: 'hui-tile-card $ ha-tile-icon' };
export const IN_ROW: Targets = { whole: '$ hui-generic-entity-row', part: '$ hui-generic-entity-row $ .info' };

const PICTURE = '/static/icons/favicon-192x192.png';
const spark = (type: string, keys: Keys) => mapOf({ type: always(type), ...keys });
const tap_action: Keys[string] = [60, oneOf({ action: 'toggle' }, { action: 'more-info' })];

function inserting({ part }: Targets): Arbitrary<PlainMap>[] {
  const beside = oneOf({ after: part }, { before: part }, { for: part });
  return [
    spark('button', {
      label: [100, words],
      icon: [25, icon],
      start_icon: [25, icon],
      variant: [30, plainOrEither(oneOf('danger', 'success'))],
      appearance: [30, oneOf('filled', 'plain')],
      size: [30, oneOf('s', 'm')],
      entity: [100, entityId],
      tap_action,
    }),
    spark('state-badge', { entity: [100, entity], override_icon: [30, icon], color: [40, colour] }),
    spark('tile-icon', { icon: [100, icon], color: [40, colour], entity: [50, entityId], tap_action }),
  ].map((one) => merged(one, beside));
}

function covering({ whole, part }: Targets): Arbitrary<PlainMap>[] {
  const target: Keys[string] = [100, oneOf(whole, whole, part)];
  const icon_position: Keys[string] = [30, oneOf({ top: 4, left: 10 }, { right: '2px', bottom: '2px' })];
  return [
    spark('overlay-icon', {
      for: target,
      icon: [100, icon],
      entity: [25, entityId],
      icon_color: [30, colour],
      icon_size: [20, oneOf('16px', 30)],
      icon_position,
    }),
    spark('background', {
      for: always(whole),
      background: [100, plainOrEither(oneOf('teal', { color: 'gold' }))],
      image_url: [20, oneOf(PICTURE)],
      opacity: [30, oneOf(0.5)],
      dissolve_target: [40, oneOf('opacity_50', [{ background: 'none' }])],
    }),
    spark('lock', {
      for: target,
      locks: [100, oneOf([{ admins: true }], [{ admins: true, code: 1234 }], [{ admins: true, active: false }])],
      action: [30, oneOf('hold', 'double_tap')],
      icon_locked: [30, icon],
      icon_position,
    }),
  ];
}

function altering({ whole, part }: Targets): Arbitrary<PlainMap>[] {
  return [
    spark('tooltip', { for: [100, oneOf(whole, part)], content: [100, words], placement: [30, oneOf('bottom')] }),
    spark('attribute', {
      for: always(part),
      attribute: always('style'),
      value: [100, plainOrEither(oneOf('opacity: 0.5', 'outline: 1px solid red'))],
    }),
    spark('theme', { theme: [100, plainOrEither(oneOf('second', ''))] }),
    spark('grid', { for: always(whole), columns: [100, plainOrEither(oneOf(1, 2, '1fr 2fr'))], gap: [50, oneOf(8)] }),
    spark('search', {
      for: always(whole),
      query: always('span, state-display'),
      actions: [100, mapOf({ add_class: [50, oneOf(['found'])], prepend_text: [60, oneOf('+')] })],
    }),
  ];
}

/** No two of one type, for UIX tells them apart by a random number, and the pages have only one. */
export function sparksFor(targets: Targets): Arbitrary<PlainMap[]> {
  const any = fc.oneof(...inserting(targets), ...covering(targets), ...altering(targets));
  return fc.uniqueArray(any, { minLength: 1, maxLength: 2, selector: ({ type }) => type });
}
