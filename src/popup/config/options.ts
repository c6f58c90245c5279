// Every option of a popup. The fields of the popup card's editor stand in the order of these rows.
import { action, buttonLabel, choice, flag, icon, label, listOf, mapOf, orOff, text } from '../../input/kinds';
import type { OptionTable } from '../../input/option-table';
import { content, NO_CONTENT } from './content-kind';
import { entityIds, styleBlock, tag, target, timeout } from './kinds';
import { css, namedStyles, styleName, styleSequence } from './style-kinds';

const TOP = { section: 'Top' };
const HEADER_ICON = { section: 'Header icon' };
const BUTTONS = { section: 'Buttons' };
const CLOSING = { section: 'Closing' };
const STYLE = { section: 'Style' };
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
  popup_card_id: { kind: text, editor: TOP },
  title: { kind: orOff(label), editor: TOP },
  content: { kind: content, default: NO_CONTENT, oldNames: ['card'] },

  icon: { kind: orOff(icon), editor: HEADER_ICON },
  icon_title: { kind: label, editor: HEADER_ICON },
  icon_class: { kind: text, editor: HEADER_ICON },
  icon_close: { kind: flag, default: true, editor: HEADER_ICON },
  icon_action: { kind: action, editor: HEADER_ICON },
  icons: { kind: orOff(listOf(mapOf(ICON_OPTIONS, 'icon'))) },

  left_button: { kind: buttonLabel, editor: BUTTONS },
  left_button_variant: { kind: variant, default: 'brand', editor: BUTTONS },
  left_button_appearance: { kind: appearance, default: 'plain', editor: BUTTONS },
  left_button_close: { kind: flag, default: true, editor: BUTTONS },
  left_button_action: { kind: action, editor: BUTTONS },
  right_button: { kind: buttonLabel, editor: BUTTONS },
  right_button_variant: { kind: variant, default: 'brand', editor: BUTTONS },
  right_button_appearance: { kind: appearance, default: 'plain', editor: BUTTONS },
  right_button_close: { kind: flag, default: true, editor: BUTTONS },
  right_button_action: { kind: action, editor: BUTTONS },

  dismissable: { kind: flag, default: true, editor: CLOSING },
  dismiss_icon: { kind: icon, default: 'mdi:close', editor: CLOSING },
  dismiss_action: { kind: action, editor: CLOSING },
  autoclose: { kind: flag, default: false, editor: CLOSING },
  timeout: { kind: timeout, editor: CLOSING },
  timeout_hide_progress: { kind: flag, default: false, editor: CLOSING },
  timeout_action: { kind: action, editor: CLOSING },

  style: { kind: css, editor: { ...STYLE, onlyIfSet: true } },
  initial_style: { kind: styleName, default: 'normal', oldNames: ['size'], editor: STYLE },
  style_sequence: { kind: styleSequence, default: ['wide', 'normal'], editor: STYLE },
  popup_styles: { kind: namedStyles, default: [], editor: STYLE },
  adaptive: { kind: flag, default: false, editor: STYLE },
  adaptive_allow_mode_change: { kind: flag, default: false, editor: STYLE },
  adaptive_force_bottom_sheet: { kind: flag, default: false, editor: STYLE },
  uix: { kind: styleBlock, oldNames: ['card_mod'] },

  tag: { kind: tag, default: '', editor: BOTTOM },
} satisfies OptionTable;

/** The popup card's own keys, which say when it opens. All its other keys are those of its popup. */
export const OPENING_OPTIONS = {
  popup_card_id: POPUP_OPTIONS.popup_card_id,
  entity: { kind: entityIds, editor: { ...TOP, onlyIfSet: true } },
  target: { kind: target, editor: TOP },
  popup_card_all_views: { kind: flag, default: false, editor: TOP },
} satisfies OptionTable;

export const POPUP_CARD_OPTIONS = { ...OPENING_OPTIONS, ...POPUP_OPTIONS };
