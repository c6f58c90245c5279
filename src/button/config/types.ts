import type { StyleList } from '../../input/style-list';
import type { PlainMap } from '../../input/values';

/** A value as written: a literal, or a template that gives one. */
export type Templated = unknown;

export type Styles = { [part in StyledPart]?: StyleList } & { custom_fields?: Record<string, StyleList | undefined> };

export type StyledPart = (typeof STYLED_PARTS)[number];

export const STYLED_PARTS = [
  'card',
  'grid',
  'img_cell',
  'icon',
  'entity_picture',
  'name',
  'state',
  'label',
  'lock',
  'spinner',
  'tooltip',
  'slider',
] as const;

export const GESTURES = ['tap', 'hold', 'double_tap', 'press', 'release'] as const;

export type Gesture = (typeof GESTURES)[number];

export const ACTION_SLOTS = ['', 'icon_'].flatMap((prefix) => GESTURES.map((gesture) => `${prefix}${gesture}_action`));

/** What both the card and an entry of its `state` list can set. */
export interface Look {
  [key: string]: Templated;
  color?: string;
  styles?: Styles;
  custom_fields?: PlainMap;
}

export interface StateEntry extends Look {
  id?: string | number;
  operator?: string;
}

export interface LockConfig {
  enabled: Templated;
  duration: Templated;
  unlock: string;
  lock_icon: string;
  unlock_icon: string;
  keep_unlock_icon?: boolean;
  exemptions?: { user?: string; username?: string }[];
}

/** One config template, or a card's own keys, after normalising. */
export interface Layer extends Look {
  template?: string | string[];
  state?: StateEntry[];
  variables?: PlainMap;
}

/** A card's templates and own keys merged, with the defaults. */
export interface ButtonConfig extends Layer {
  entity?: string;
  layout: string;
  color_type: string;
  card_size: number;
  lock: LockConfig;
  units?: string;
  numeric_precision?: number;
}
