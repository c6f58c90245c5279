// The one place where YAML as people type it becomes the clean form. An empty key stays empty: it undoes an inherited one.
import { asBoolean, asList, asNumber, isMap, own, type PlainMap } from '../../input/values';
import { mayBeScript } from './brackets';
import { mapValues } from './tree';
import { ACTION_SLOTS, type Layer } from './types';

type Reader = (value: unknown) => unknown;

export const COLOR_TYPES = ['icon', 'card', 'label-card', 'blank-card'];
export const OPERATORS = ['==', '!=', '<', '<=', '>', '>=', 'regex', 'template', 'default'];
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
export const ACTIONS = [
  'none',
  'toggle',
  'more-info',
  'navigate',
  'url',
  'perform-action',
  'call-service',
  'assist',
  'fire-dom-event',
  'javascript',
  'multi-actions',
  'toast',
];
export const FLAGS = [
  ...['name', 'state', 'icon', 'units', 'label', 'entity_picture', 'live_stream', 'last_changed', 'ripple'].map(
    (part) => `show_${part}`,
  ),
  ...['section_mode', 'group_expand', 'disable_kbd', 'hidden', 'rotate', 'spin', 'spinner'],
];

const fold = (word: string) => word.trim().toLowerCase().replace(/[_ ]/g, '-');

const flag: Reader = (value) => (typeof value === 'string' ? (asBoolean(value) ?? value) : value);
const number: Reader = (value) => asNumber(value) ?? value;
const single: Reader = (value) => (Array.isArray(value) && value.length === 1 ? value[0] : value);
const trimmed: Reader = (value) => (typeof (value = single(value)) === 'string' ? (value as string).trim() : value);
const list: Reader = (value) => (value && !mayBeScript(value) ? asList(value) : value);

const oneOf =
  (words: string[]): Reader =>
  (value) =>
    typeof value !== 'string' || words.includes(value)
      ? value
      : (words.find((word) => fold(word) === fold(value)) ?? value);

/** A map, which may have been written as a list of maps. */
const mapOf =
  (read: (value: unknown, key: string) => unknown): Reader =>
  (value) => {
    const map = Array.isArray(value)
      ? value.reduce((all, item) => (isMap(item) ? { ...all, ...item } : all), {})
      : value;
    return isMap(map) ? mapValues(map, read) : map;
  };

const shape = (readers: Record<string, Reader>): Reader =>
  mapOf((value, key) => (own(readers, key) ?? ((same: unknown) => same))(value));

const declarations: Reader = (value) => (isMap(value) ? [value] : Array.isArray(value) ? value : null);
const styles = mapOf((value, part) => (part === 'custom_fields' ? mapOf(declarations)(value) : declarations(value)));

/** A YAML file reads an unquoted `16:9` as a number in base 60. */
function ratio(value: unknown): unknown {
  if (typeof value === 'string') return value.replace(/^\s*([\d.]+)\s*[:x]\s*([\d.]+)\s*$/, '$1/$2');
  const sexagesimal = typeof value === 'number' && Number.isInteger(value) && value > 60 && value % 60;
  return sexagesimal ? `${Math.floor(value / 60)}/${value % 60}` : value;
}

export const readToast = shape({ duration: number, dismissable: flag });

const confirmation: Reader = (value) => shape({ exemptions: list })(flag(value));

const actionKeys = shape({
  action: oneOf(ACTIONS),
  entity: trimmed,
  service: trimmed,
  perform_action: trimmed,
  navigation_replace: flag,
  start_listening: flag,
  actions: list,
  confirmation,
});

/** Also reads what a template returned in place of an action. */
export function readAction(value: unknown): unknown {
  const action = single(value);
  if (Array.isArray(action)) return { action: action.length ? 'multi-actions' : 'none', actions: action };
  return actionKeys(typeof action === 'string' && !mayBeScript(action) ? { action } : action);
}

const LOOK: Record<string, Reader> = {
  ...Object.fromEntries(FLAGS.map((name) => [name, flag])),
  styles,
  custom_fields: mapOf((field) => (isMap(field) ? fieldKeys(field) : field)),
};

const fieldKeys = shape({ card: single, do_not_eval: flag, force_recreate: flag });
const stateEntry = shape({ ...LOOK, operator: oneOf(OPERATORS) });
const sliderKeys = shape({
  action: readAction,
  direction: (value) => (typeof value === 'string' ? fold(value) : value),
});

const layer = shape({
  ...LOOK,
  ...Object.fromEntries(ACTION_SLOTS.map((slot) => [slot, readAction])),
  entity: trimmed,
  layout: oneOf(LAYOUTS),
  color_type: oneOf(COLOR_TYPES),
  aspect_ratio: ratio,
  card_size: number,
  numeric_precision: number,
  confirmation,
  variables: mapOf((value) => value),
  state: (value) => asList(value).flat().filter(isMap).map(stateEntry),
  slider: (value) => sliderKeys(flag(value)),
  lock: shape({
    enabled: flag,
    keep_unlock_icon: flag,
    duration: number,
    exemptions: list,
    unlock: oneOf(['tap', 'hold', 'double_tap']),
  }),
});

/** The result is a new map. The input, which Home Assistant freezes, is never changed. */
export const normalise = (config: PlainMap): Layer => layer(config) as Layer;
