// Every option of a popup. The fields of the popup card's editor stand in the order of these rows.
import { action, buttonLabel, choice, flag, icon, label, listOf, mapOf, orOff, text } from '../../input/kinds';
import type { OptionTable } from '../../input/option-table';
import { phrase } from '../../words';
import { content, NO_CONTENT } from './content-kind';
import { conditions, entityIds, hash, styleBlock, tag, target, timeout } from './kinds';
import { css, namedStyles, styleName, styleSequence } from './style-kinds';

const TOP = { section: 'Top' };
const HEADER_ICON = { section: phrase('Header icon') };
const BUTTONS = { section: phrase('Buttons') };
const CLOSING = { section: phrase('Closing') };
const STYLE = { section: phrase('Style') };
const BOTTOM = { section: 'Bottom' };

/** The editor shows the fields of these sections as they are, and folds the others away under their names. */
export const OPEN_SECTIONS = [TOP.section, BOTTOM.section];

const variant = choice(['brand', 'neutral', 'danger', 'warning', 'success']);
const appearance = choice(['plain', 'accent', 'filled', 'outlined']);

/** One item of `icons`. */
export const ICON_OPTIONS = {
  icon: { kind: icon },
  title: { kind: label },
  class: { kind: text },
  close: { kind: flag, default: true },
  action: { kind: action },
} satisfies OptionTable;

/** The parameters of `browser_mod.popup`. */
export const POPUP_OPTIONS = {
  popup_card_id: { kind: text, editor: { ...TOP, label: phrase('Popup card ID') } },
  title: { kind: orOff(label), editor: { ...TOP, label: phrase('Title') } },
  content: { kind: content, default: NO_CONTENT, oldNames: ['card'] },

  icon: { kind: orOff(icon), editor: { ...HEADER_ICON, label: phrase('Icon') } },
  icon_title: { kind: label, editor: { ...HEADER_ICON, label: phrase('Tooltip of the icon') } },
  icon_class: { kind: text, editor: { ...HEADER_ICON, label: phrase('CSS class of the icon') } },
  icon_close: { kind: flag, default: true, editor: { ...HEADER_ICON, label: phrase('Close when the icon is tapped') } },
  icon_action: { kind: action, editor: { ...HEADER_ICON, label: phrase('Action of the icon') } },
  icons: { kind: orOff(listOf(mapOf(ICON_OPTIONS, 'icon'))) },

  left_button: { kind: buttonLabel, editor: { ...BUTTONS, label: phrase('Left button') } },
  left_button_variant: {
    kind: variant,
    default: 'brand',
    editor: { ...BUTTONS, label: phrase('Colour of the left button') },
  },
  left_button_appearance: {
    kind: appearance,
    default: 'plain',
    editor: { ...BUTTONS, label: phrase('Look of the left button') },
  },
  left_button_close: {
    kind: flag,
    default: true,
    editor: { ...BUTTONS, label: phrase('Close when the left button is tapped') },
  },
  left_button_action: { kind: action, editor: { ...BUTTONS, label: phrase('Action of the left button') } },
  right_button: { kind: buttonLabel, editor: { ...BUTTONS, label: phrase('Right button') } },
  right_button_variant: {
    kind: variant,
    default: 'brand',
    editor: { ...BUTTONS, label: phrase('Colour of the right button') },
  },
  right_button_appearance: {
    kind: appearance,
    default: 'plain',
    editor: { ...BUTTONS, label: phrase('Look of the right button') },
  },
  right_button_close: {
    kind: flag,
    default: true,
    editor: { ...BUTTONS, label: phrase('Close when the right button is tapped') },
  },
  right_button_action: { kind: action, editor: { ...BUTTONS, label: phrase('Action of the right button') } },

  dismissable: { kind: flag, default: true, editor: { ...CLOSING, label: phrase('Can be dismissed') } },
  dismiss_icon: { kind: icon, default: 'mdi:close', editor: { ...CLOSING, label: phrase('Icon for closing') } },
  dismiss_action: { kind: action, editor: { ...CLOSING, label: phrase('Action when dismissed') } },
  autoclose: { kind: flag, default: false, editor: { ...CLOSING, label: phrase('Close at any touch or key') } },
  timeout: { kind: timeout, editor: { ...CLOSING, label: phrase('Close after') } },
  timeout_hide_progress: { kind: flag, default: false, editor: { ...CLOSING, label: phrase('Hide the progress bar') } },
  timeout_action: { kind: action, editor: { ...CLOSING, label: phrase('Action when the time is up') } },

  style: { kind: css, editor: { ...STYLE, label: 'CSS', onlyIfSet: true } },
  initial_style: {
    kind: styleName,
    default: 'normal',
    oldNames: ['size'],
    editor: { ...STYLE, label: phrase('Size') },
  },
  style_sequence: {
    kind: styleSequence,
    default: ['wide', 'normal'],
    editor: { ...STYLE, label: phrase('Sizes that a tap on the title goes through') },
  },
  popup_styles: { kind: namedStyles, default: [], editor: { ...STYLE, label: phrase('Own styles') } },
  adaptive: { kind: flag, default: false, editor: { ...STYLE, label: phrase('Slide up from the bottom on a phone') } },
  adaptive_allow_mode_change: {
    kind: flag,
    default: false,
    editor: { ...STYLE, label: phrase('Follow the size of the window') },
  },
  adaptive_force_bottom_sheet: {
    kind: flag,
    default: false,
    editor: { ...STYLE, label: phrase('Always slide up from the bottom') },
  },
  uix: { kind: styleBlock, oldNames: ['card_mod'] },

  tag: { kind: tag, default: '', editor: { ...BOTTOM, label: phrase('Tag, to be open beside other popups') } },
} satisfies OptionTable;

/** The popup card's own keys, which say when it opens. All its other keys are those of its popup. */
export const OPENING_OPTIONS = {
  hash: { kind: hash, editor: { ...TOP, label: phrase('Link, such as #cellar') } },
  // The editor has a tab for it.
  open_when: { kind: conditions },
  popup_card_id: POPUP_OPTIONS.popup_card_id,
  entity: { kind: entityIds, editor: { ...TOP, label: phrase('Entity'), onlyIfSet: true } },
  target: { kind: target, editor: { ...TOP, label: phrase('Open in place of the details of') } },
  popup_card_all_views: {
    kind: flag,
    default: false,
    editor: { ...TOP, label: phrase('On all views of the dashboard') },
  },
} satisfies OptionTable;

export const POPUP_CARD_OPTIONS = { ...POPUP_OPTIONS, ...OPENING_OPTIONS };
