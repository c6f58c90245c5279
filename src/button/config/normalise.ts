// The one place where YAML as people type it becomes the clean form. An empty key stays empty: it undoes an inherited one.
// A guess is made only where button-card 7.0.1 gives nothing. Where it gives something, however odd, `lint` names the doubt.
import { asStyleList } from '../../input/style-list';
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
export const UNLOCK_GESTURES = ['tap', 'hold', 'double_tap'];
export const FLAGS = [
  ...['name', 'state', 'icon', 'units', 'label', 'entity_picture', 'live_stream', 'last_changed', 'ripple'].map(
    (part) => `show_${part}`,
  ),
  ...['section_mode', 'group_expand', 'disable_kbd', 'hidden', 'rotate', 'spin', 'spinner'],
];

const fold = (word: string) => word.trim().toLowerCase().replace(/[_ ]/g, '-');

/** Only for Bobbin's own options: button-card takes any text for true, also "false". */
const flag: Reader = (value) => (typeof value === 'string' ? (asBoolean(value) ?? value) : value);
const number: Reader = (value) => asNumber(value) ?? value;
const single: Reader = (value) => (Array.isArray(value) && value.length === 1 ? value[0] : value);
const trimmed: Reader = (value) => (typeof (value = single(value)) === 'string' ? (value as string).trim() : value);
const list: Reader = (value) => (value && !mayBeScript(value) ? asList(value) : value);

/** The word that this is, but for its case, its spaces and its dashes. */
export function respelt(value: unknown, words: string[]): unknown {
  if (typeof value !== 'string' || words.includes(value)) return value;
  return words.find((word) => fold(word) === fold(value)) ?? value;
}

/** A map, which may have been written as a list of maps. */
const mapOf =
  (read: (value: unknown, key: string) => unknown): Reader =>
  (value) => {
    const isListOfMaps = Array.isArray(value) && value.every((item) => isMap(item) || item === null);
    const map = isListOfMaps ? value.reduce((all, item) => ({ ...all, ...item }), {}) : value;
    return isMap(map) ? mapValues(map, read) : map;
  };

const shape = (readers: Record<string, Reader>): Reader =>
  mapOf((value, key) => (own(readers, key) ?? ((same: unknown) => same))(value));

const declarations: Reader = (value) => (value ? asStyleList(value) : null);
const styles = mapOf((value, part) => (part === 'custom_fields' ? mapOf(declarations)(value) : declarations(value)));

const confirmation = shape({ exemptions: list });

/** A card whose action is a misspelt `none` takes taps, and keeps them from what lies under it. */
const EFFECTIVE_ACTIONS = ACTIONS.filter((action) => action !== 'none');

const actionKeys = shape({
  action: (value) => respelt(value, EFFECTIVE_ACTIONS),
  entity: trimmed,
  service: trimmed,
  perform_action: trimmed,
  actions: list,
  confirmation,
});

/** Also reads what a template returned in place of an action. */
export function readAction(value: unknown): unknown {
  const action = single(value);
  if (Array.isArray(action)) return { action: action.length ? 'multi-actions' : 'none', actions: action };
  if (typeof action !== 'string' || mayBeScript(action)) return actionKeys(action);
  const word = String(respelt(action, ACTIONS));
  return ACTIONS.includes(word) || /^\w+\.\w+$|\{[{%]/.test(word) ? { action: word } : action;
}

const LOOK: Record<string, Reader> = {
  spin: flag,
  styles,
  custom_fields: mapOf((field) => (isMap(field) ? fieldKeys(field) : field)),
};

const fieldKeys = shape({ card: single });
const stateEntry = shape(LOOK);
const sliderKeys = shape({
  action: readAction,
  direction: (value) => (typeof value === 'string' ? fold(value) : value),
});

const layer = shape({
  ...LOOK,
  ...Object.fromEntries(ACTION_SLOTS.map((slot) => [slot, readAction])),
  entity: trimmed,
  card_size: number,
  numeric_precision: number,
  confirmation,
  variables: mapOf((value) => value),
  state: (value) => asList(value).flat().filter(isMap).map(stateEntry),
  slider: (value) => sliderKeys(flag(value)),
  lock: shape({
    exemptions: list,
    unlock: (value) => respelt(value, UNLOCK_GESTURES),
  }),
});

/** The result is a new map. The input, which Home Assistant freezes, is never changed. */
export const normalise = (config: PlainMap): Layer => layer(config) as Layer;
