// The options of the card's optional parts: the lock, the tooltip, the slider and custom fields.
import { isMap } from '../../../input/values';
import { mapValues } from '../../../input/tree';
import { phrase } from '../../../words';
import { ACTION, EXEMPTIONS } from './actions';
import { defineKind, joinMaps, readIfPlain, readOptions, type ButtonTable, type OptionsOf } from './kind';
import { AMOUNT, DATA, DURATION, FLAG, ICON, single, TEXT, wordAsBoolean, YAML_FIELD } from './plain-kinds';
import { fold, oneOf, respelt } from './words';

const UNLOCK_GESTURES = ['tap', 'hold', 'double_tap'];

export const LOCK_OPTIONS = {
  enabled: {
    kind: FLAG,
    default: false,
    templates: true,
    editor: { section: 'more', label: phrase('Guard against stray taps') },
  },
  duration: { kind: DURATION, default: 5, templates: true },
  unlock: { kind: oneOf(UNLOCK_GESTURES, (written) => respelt(written, UNLOCK_GESTURES)), default: 'tap' },
  lock_icon: { kind: ICON, default: 'mdi:lock-outline' },
  unlock_icon: { kind: ICON, default: 'mdi:lock-open-outline' },
  keep_unlock_icon: { kind: FLAG },
  exemptions: { kind: EXEMPTIONS },
} satisfies ButtonTable;

export type LockConfig = OptionsOf<typeof LOCK_OPTIONS>;

export const LOCK = defineKind<LockConfig>({
  name: 'map',
  selector: YAML_FIELD,
  fields: LOCK_OPTIONS,
  tidy: (written) => readOptions(LOCK_OPTIONS, joinMaps(written)),
});

export const TOOLTIP_OPTIONS = {
  content: { kind: TEXT, templates: true },
  placement: { kind: TEXT, templates: true },
  distance: { kind: AMOUNT, templates: true },
  skidding: { kind: AMOUNT, templates: true },
  arrow: { kind: FLAG, templates: true },
  delay: { kind: DURATION, default: 150, templates: true },
  hide_delay: { kind: DURATION, templates: true },
} satisfies ButtonTable;

export const TOOLTIP = defineKind<string | boolean | OptionsOf<typeof TOOLTIP_OPTIONS>>({
  name: 'text, or a map',
  selector: TEXT.selector,
  fields: TOOLTIP_OPTIONS,
  tidy: (written) => readIfPlain(TOOLTIP_OPTIONS, written),
});

const DIRECTIONS = ['right', 'left', 'up', 'down', 'horizontal', 'vertical'];

export const SLIDER_OPTIONS = {
  value: { kind: AMOUNT, templates: true },
  min: { kind: AMOUNT, default: 0, templates: true },
  max: { kind: AMOUNT, default: 100, templates: true },
  step: { kind: AMOUNT, default: 1, templates: true },
  direction: {
    kind: oneOf(DIRECTIONS, (written) => (typeof written === 'string' ? fold(written) : written)),
    default: 'right',
  },
  action: { kind: ACTION, templates: true },
} satisfies ButtonTable;

export type SliderConfig = OptionsOf<typeof SLIDER_OPTIONS>;

export const SLIDER = defineKind<boolean | SliderConfig>({
  name: 'true, or a map',
  selector: FLAG.selector,
  fields: SLIDER_OPTIONS,
  tidy: (written) => readOptions(SLIDER_OPTIONS, joinMaps(wordAsBoolean(written))),
});

export const CARD_FIELD_OPTIONS = {
  card: { kind: defineKind<object>({ name: 'card', selector: DATA.selector, tidy: single }), templates: true },
  do_not_eval: { kind: FLAG },
  force_recreate: { kind: FLAG },
} satisfies ButtonTable;

export type CardField = OptionsOf<typeof CARD_FIELD_OPTIONS>;

export type CustomFields = Record<string, string | number | CardField | null>;

export const isCardField = (field: unknown): field is CardField => isMap(field) && Boolean(field.card);

export const CUSTOM_FIELDS = defineKind<CustomFields>({
  name: 'map of fields',
  selector: YAML_FIELD,
  tidy(written) {
    const fields = joinMaps(written);
    return isMap(fields) ? mapValues(fields, (field) => readOptions(CARD_FIELD_OPTIONS, field)) : fields;
  },
});
