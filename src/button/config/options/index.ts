// The options of a button. To add one, add a row here and the code that uses it.
import { asList, isMap, type PlainMap } from '../../../input/values';
import { phrase } from '../../../words';
import { ACTION, CONFIRMATION, NO_ACTION, PROTECTION } from './actions';
import { defineKind, joinMaps, noteFaults, readOptions, type ButtonTable, type OptionsOf, type Place } from './kind';
import { CUSTOM_FIELDS, LOCK, SLIDER, TOOLTIP } from './parts';
import {
  COLOUR,
  CSS,
  DATA,
  DURATION,
  ENTITY,
  FLAG,
  ICON,
  ID,
  NAMES,
  NUMBER,
  OPERAND,
  OWN_FLAG,
  PICTURE,
  RATIO,
  SHOWN_TEXT,
  TEXT,
  YAML_FIELD,
} from './plain-kinds';
import { STYLES } from './styles';
import { oneOf } from './words';

export const LAYOUTS = [
  'vertical',
  'name_state',
  'icon_name_state',
  'icon_name',
  'icon_state',
  'icon_label',
  'icon_name_state2nd',
  'icon_state_name2nd',
];
const COLOR_TYPES = ['icon', 'card', 'label-card', 'blank-card'];
const OPERATORS = ['==', '!=', '<', '<=', '>', '>=', 'regex', 'template', 'default'];

/** What both the card and an entry of its `state` list can set. */
export const LOOK_OPTIONS = {
  name: { kind: SHOWN_TEXT, templates: true, editor: { section: 'content' } },
  icon: { kind: ICON, templates: true, editor: { section: 'content' } },
  label: { kind: SHOWN_TEXT, templates: true, editor: { section: 'content', label: phrase('Extra line') } },
  state_display: {
    kind: SHOWN_TEXT,
    templates: true,
    editor: { section: 'content', label: phrase('Text in place of the state') },
  },
  entity_picture: { kind: PICTURE, templates: true, editor: { section: 'content', label: phrase('Picture address') } },
  color: { kind: COLOUR, templates: true, editor: { section: 'color' } },
  rotate: {
    kind: FLAG,
    oldNames: ['spin'],
    oldKind: OWN_FLAG,
    templates: true,
    editor: { section: 'more', label: phrase('Spin the icon') },
  },
  spinner: { kind: FLAG, templates: true, editor: { section: 'more', label: phrase('Show as busy') } },
  tooltip: { kind: TOOLTIP, templates: true, editor: { section: 'more', label: phrase('Tooltip') } },
  custom_fields: { kind: CUSTOM_FIELDS, editor: { section: 'more', label: phrase('Custom fields') } },
  styles: { kind: STYLES },
} satisfies ButtonTable;

export const ENTRY_OPTIONS = {
  operator: { kind: oneOf(OPERATORS), default: '==', editor: { section: 'match', label: phrase('When the state') } },
  value: { kind: OPERAND, templates: true, editor: { section: 'match', label: phrase('Value') } },
  ...LOOK_OPTIONS,
  id: { kind: ID, editor: { section: 'more', label: phrase('ID, for adding to an entry of a template') } },
} satisfies ButtonTable;

export type Look = OptionsOf<typeof LOOK_OPTIONS>;

export type StateEntry = OptionsOf<typeof ENTRY_OPTIONS>;

function faultEntries(written: unknown, place: Place): void {
  const entries = asList(written || null).flat();
  entries.forEach((entry, index) => {
    if (isMap(entry)) noteFaults(ENTRY_OPTIONS, entry, place.inside(index), true);
    else if (entry) place.inside(index).note('It is not an entry.', 'Write a list of maps, each with a "value".');
  });
}

const ENTRIES = defineKind<StateEntry[]>({
  name: 'list of entries',
  selector: YAML_FIELD,
  fields: ENTRY_OPTIONS,
  isList: true,
  tidy(written) {
    const entries = asList(written).flat().filter(isMap);
    return entries.map((entry) => readOptions(ENTRY_OPTIONS, entry));
  },
  faults: faultEntries,
});

const VARIABLES = defineKind<PlainMap>({
  name: 'map',
  selector: YAML_FIELD,
  tidy: (written) => readOptions({}, joinMaps(written)),
});

const UNUSED_SLOT = { kind: ACTION, default: NO_ACTION, templates: true } as const;

export const BUTTON_OPTIONS = {
  type: { kind: TEXT, default: 'custom:button-card' },
  entity: { kind: ENTITY, templates: true, editor: { section: 'top' } },
  template: { kind: NAMES },
  variables: { kind: VARIABLES },
  editor_fields: { kind: DATA },
  state: { kind: ENTRIES },
  ...LOOK_OPTIONS,

  units: { kind: TEXT, editor: { section: 'content', label: phrase('Unit') } },
  numeric_precision: { kind: NUMBER, editor: { section: 'more', label: phrase('Decimal places') } },
  show_name: { kind: FLAG, default: true, editor: { section: 'content' } },
  show_icon: { kind: FLAG, default: true, editor: { section: 'content' } },
  show_state: { kind: FLAG, default: false, editor: { section: 'content' } },
  show_label: { kind: FLAG, default: false, editor: { section: 'content', label: phrase('Show extra line') } },
  show_units: { kind: FLAG, default: true, editor: { section: 'content', label: phrase('Show unit') } },
  show_last_changed: { kind: FLAG, editor: { section: 'content' } },
  show_entity_picture: { kind: FLAG, default: false, editor: { section: 'content' } },
  show_live_stream: { kind: FLAG, default: false },
  live_stream_aspect_ratio: { kind: RATIO },
  live_stream_fit_mode: { kind: TEXT },
  show_ripple: { kind: FLAG, templates: true },

  layout: { kind: oneOf(LAYOUTS), default: 'vertical', editor: { section: 'layout', label: phrase('Arrangement') } },
  size: { kind: TEXT, default: '40%', editor: { section: 'layout', label: phrase('Icon size') } },
  aspect_ratio: { kind: RATIO, editor: { section: 'layout' } },
  section_mode: { kind: FLAG, editor: { section: 'layout', label: phrase('Fill the cell in a section') } },
  card_size: { kind: NUMBER, default: 3 },
  hidden: { kind: FLAG, templates: true, editor: { section: 'more', label: phrase('Hide the card') } },
  color_type: {
    kind: oneOf(COLOR_TYPES),
    default: 'icon',
    editor: { section: 'color', label: phrase('What takes the color') },
  },
  extra_styles: { kind: CSS, templates: true, editor: { section: 'more', label: phrase('Extra CSS') } },
  // These two are for Bobbin's styles, or for UIX, to read.
  uix: { kind: DATA },
  card_mod: { kind: DATA },

  triggers_update: { kind: NAMES, templates: true },
  group_expand: { kind: FLAG, default: false },
  update_timer: { kind: DURATION, templates: true },

  // Its default depends on the entity, which a template may give.
  tap_action: { kind: ACTION, templates: true },
  hold_action: UNUSED_SLOT,
  double_tap_action: UNUSED_SLOT,
  press_action: { ...UNUSED_SLOT, editor: { section: 'gestures', label: phrase('Press behavior') } },
  release_action: { ...UNUSED_SLOT, editor: { section: 'gestures', label: phrase('Release behavior') } },
  icon_tap_action: UNUSED_SLOT,
  icon_hold_action: UNUSED_SLOT,
  icon_double_tap_action: UNUSED_SLOT,
  icon_press_action: { ...UNUSED_SLOT, editor: { section: 'gestures', label: phrase('Icon press behavior') } },
  icon_release_action: { ...UNUSED_SLOT, editor: { section: 'gestures', label: phrase('Icon release behavior') } },
  confirmation: { kind: CONFIRMATION, templates: true },
  protect: { kind: PROTECTION, templates: true },
  lock: { kind: LOCK },
  slider: { kind: SLIDER, templates: true, editor: { section: 'layout', label: phrase('Drag to set') } },
  disable_kbd: { kind: FLAG },
} satisfies ButtonTable;

/** A card's options after normalising. The same type holds one config template, and all of them merged. */
export type ButtonConfig = OptionsOf<typeof BUTTON_OPTIONS>;

const BUTTON = defineKind<ButtonConfig>({
  name: 'button',
  selector: YAML_FIELD,
  tidy: (written) => readOptions(BUTTON_OPTIONS, written),
});

/** YAML as people type it, in the clean form. The input, which Home Assistant freezes, is never changed. */
export const normalise = (written: PlainMap): ButtonConfig => BUTTON.read(written);
