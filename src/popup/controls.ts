// What can be pressed in a popup, gathered from its options.
import type { Action } from '../input/kinds';
import type { ConfigOf } from '../input/option-table';
import type { PopupConfig } from './config/read';
import type { ICON_OPTIONS } from './config/options';

export interface Control {
  action?: Action;
  /** Whether pressing it closes the popup. */
  close: boolean;
}

export type ButtonName = 'left_button' | 'right_button';

export interface Button extends Control {
  name: ButtonName;
  label: string;
  variant: string;
  appearance: string;
}

export type Icon = ConfigOf<typeof ICON_OPTIONS>;

export function buttonOf(config: PopupConfig, name: ButtonName): Button | undefined {
  const label = config[name];
  if (label === undefined) return undefined;
  return {
    name,
    label,
    variant: config[`${name}_variant`],
    appearance: config[`${name}_appearance`],
    action: config[`${name}_action`],
    close: config[`${name}_close`],
  };
}

/** A list under `icons` takes the place of the single `icon`. */
export function iconsOf(config: PopupConfig): Icon[] {
  const { icons, icon, icon_title, icon_class, icon_action, icon_close } = config;
  if (icons) return icons;
  if (!icon) return [];
  return [{ icon, title: icon_title, class: icon_class, action: icon_action, close: icon_close }];
}
