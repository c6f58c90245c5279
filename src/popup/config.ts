import { readOptions, type Options } from '../input/options';
import { asList, asText, isMap, type PlainMap } from '../input/values';
import { readContent, type Content } from './content-config';
import { readLooks, type Looks } from './looks';

/** Something to press. Its action is as the user wrote it, or a function. */
export interface Control {
  action: unknown;
  close: boolean;
}

export interface Button extends Control {
  label: string;
  variant: string;
  appearance: string;
}

export interface Icon extends Control {
  icon?: string;
  title?: string;
  className?: string;
}

export interface PopupConfig {
  /** Empty for the untagged popup. */
  tag: string;
  title?: string;
  content: Content;
  looks: Looks;
  left?: Button;
  right?: Button;
  icons: Icon[];
  dismissable: boolean;
  dismissIcon: string;
  dismissAction: unknown;
  autoclose: boolean;
  timeout?: number;
  timeoutAction: unknown;
  hideProgress: boolean;
  adaptive: boolean;
  allowModeChange: boolean;
  forceSheet: boolean;
  uix: PlainMap;
}

export const VARIANTS = ['brand', 'neutral', 'danger', 'warning', 'success'];
export const APPEARANCES = ['plain', 'accent', 'filled', 'outlined'];

const buttonKeys = (side: string) =>
  ['', '_action', '_close', '_variant', '_appearance'].map((end) => `${side}_button${end}`);

export const POPUP_KEYS = [
  ...buttonKeys('left'),
  ...buttonKeys('right'),
  ...`title content card popup_card_id tag size style initial_style style_sequence popup_styles icon icon_title icon_action icon_close
    icon_class icons dismissable dismiss_icon dismiss_action autoclose timeout timeout_action timeout_hide_progress adaptive
    adaptive_allow_mode_change adaptive_force_bottom_sheet uix card_mod`.split(/\s+/),
];

/** A tag becomes part of an element's name. */
export const readTag = (value: unknown): string | undefined =>
  asText(value)
    ?.trim()
    .toLowerCase()
    .replace(/[^\w.-]+/g, '-');

function readButton(options: Options, key: string): Button | undefined {
  const label = options.label(key, ['No', 'Yes']);
  if (label === undefined) return undefined;
  return {
    label,
    variant: options.choice(`${key}_variant`, VARIANTS) ?? 'brand',
    appearance: options.choice(`${key}_appearance`, APPEARANCES) ?? 'plain',
    action: options.get(`${key}_action`),
    close: options.flag(`${key}_close`) ?? true,
  };
}

const readIcon = (options: Options, prefix = ''): Icon => ({
  icon: options.name('icon'),
  title: options.label(`${prefix}title`),
  className: options.name(`${prefix}class`),
  action: options.get(`${prefix}action`),
  close: options.flag(`${prefix}close`) ?? true,
});

function readIcons(where: string, options: Options): Icon[] {
  if (!options.get('icons')) return options.get('icon') ? [readIcon(options, 'icon_')] : [];
  return asList(options.get('icons')).map((entry) =>
    readIcon(readOptions(`${where}, icons`, isMap(entry) ? entry : { icon: entry })),
  );
}

const styleBlock = (value: unknown) => (isMap(value) ? value : typeof value === 'string' ? { style: value } : {});

export function readPopup(params: PlainMap): PopupConfig {
  const name = asText(params.title ?? params.popup_card_id);
  const where = name ? `Popup "${name}"` : 'A popup';
  const options = readOptions(where, params);
  options.checkKeys(POPUP_KEYS);
  const timeout = options.milliseconds('timeout');
  return {
    tag: readTag(params.tag) ?? '',
    title: params.title === false ? undefined : options.label('title'),
    content: readContent(options),
    looks: readLooks(options),
    left: readButton(options, 'left_button'),
    right: readButton(options, 'right_button'),
    icons: readIcons(where, options),
    dismissable: options.flag('dismissable') ?? true,
    dismissIcon: options.name('dismiss_icon') ?? 'mdi:close',
    dismissAction: options.get('dismiss_action'),
    autoclose: !!options.flag('autoclose'),
    timeout: timeout && timeout > 0 ? timeout : undefined,
    timeoutAction: options.get('timeout_action'),
    hideProgress: !!options.flag('timeout_hide_progress'),
    adaptive: !!options.flag('adaptive'),
    allowModeChange: !!options.flag('adaptive_allow_mode_change'),
    forceSheet: !!options.flag('adaptive_force_bottom_sheet'),
    uix: { style: {}, ...styleBlock(params.card_mod), ...styleBlock(params.uix) },
  };
}
