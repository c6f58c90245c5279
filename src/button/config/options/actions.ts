// The options of an action. An editor's section is the type of action that has the field, or `any`, or `hold`.
import { isMap } from '../../../input/values';
import { phrase } from '../../../words';
import { mayBeScript, mayBeTemplate } from '../brackets';
import { defineKind, joinMaps, readIfPlain, readOptions, type ButtonTable, type OptionsOf, type Place } from './kind';
import {
  ACTION_NAME,
  AMOUNT,
  CODE,
  DATA,
  doubtFlag,
  DURATION,
  ENTITY,
  FLAG,
  listOf,
  PIN,
  single,
  TEXT,
  YAML_FIELD,
} from './plain-kinds';
import { oneOf, respelt } from './words';

export const ACTION_TYPES = [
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

/** A misspelt `none` stays as it is: such a card takes taps, and keeps them from what lies under it. */
const EFFECTIVE_TYPES = ACTION_TYPES.filter((type) => type !== 'none');

const HAPTICS = ['success', 'warning', 'failure', 'light', 'medium', 'heavy', 'selection', 'none'];

export interface Exemption {
  user?: string;
  username?: string;
}

export const EXEMPTIONS = listOf<Exemption | null>();

const CONFIRMATION_OPTIONS = {
  text: { kind: TEXT, templates: true, editor: { section: 'any', label: phrase('Question to confirm') } },
  exemptions: { kind: EXEMPTIONS, templates: true },
} satisfies ButtonTable;

export const CONFIRMATION = defineKind<boolean | OptionsOf<typeof CONFIRMATION_OPTIONS>>({
  name: 'true, or a map',
  selector: YAML_FIELD,
  fields: CONFIRMATION_OPTIONS,
  tidy: (written) => readOptions(CONFIRMATION_OPTIONS, joinMaps(written)),
  doubts: doubtFlag,
});

/** A map that needs no tidying of its own. */
const mapOf = <Table extends ButtonTable>(fields: Table) =>
  defineKind<OptionsOf<Table>>({
    name: 'map',
    selector: YAML_FIELD,
    fields,
    tidy: (written) => readIfPlain(fields, written),
  });

export const PROTECTION = mapOf({
  pin: { kind: PIN, templates: true, editor: { section: 'any', label: phrase('PIN to ask for') } },
  password: { kind: TEXT, templates: true },
  success_message: { kind: TEXT, templates: true },
  failure_message: { kind: TEXT, templates: true },
});

const TOAST = mapOf({
  message: { kind: TEXT, templates: true, editor: { section: 'toast', label: phrase('Message') } },
  duration: {
    kind: DURATION,
    templates: true,
    editor: { section: 'toast', label: phrase('Time on screen, in milliseconds') },
  },
  dismissable: { kind: FLAG, templates: true, editor: { section: 'toast', label: phrase('Show a close button') } },
});

/** The options whose templates run when the gesture is made. */
export const SENT_OPTIONS = {
  action: { kind: oneOf(ACTION_TYPES, (written) => respelt(written, EFFECTIVE_TYPES)), templates: true },
  entity: { kind: ENTITY, templates: true, editor: { section: 'toggle' } },
  navigation_path: { kind: TEXT, templates: true },
  navigation_replace: { kind: FLAG, templates: true },
  url_path: { kind: TEXT, templates: true },
  pipeline_id: { kind: TEXT, templates: true },
  start_listening: { kind: FLAG, templates: true },
  perform_action: { kind: ACTION_NAME, oldNames: ['service'], templates: true },
  data: { kind: DATA, oldNames: ['service_data'], templates: true },
  target: { kind: DATA, templates: true },
  toast: { kind: TOAST, templates: true },
  browser_mod: {
    kind: DATA,
    templates: true,
    editor: { section: 'fire-dom-event', label: phrase('Browser Mod call') },
  },
  confirmation: { kind: CONFIRMATION, templates: true },
  protect: { kind: PROTECTION, templates: true },
  haptic: { kind: oneOf(HAPTICS), templates: true, editor: { section: 'any', label: phrase('Vibration') } },
  sound: { kind: TEXT, templates: true, editor: { section: 'any', label: phrase('Sound address') } },
} satisfies ButtonTable;

export const ACTION_OPTIONS = {
  ...SENT_OPTIONS,
  javascript: { kind: CODE, templates: true, editor: { section: 'javascript', label: phrase('JavaScript') } },
  // Each step is read when its turn comes, as a script may give it.
  actions: { kind: listOf<unknown>(), templates: true, editor: { section: 'multi-actions', label: phrase('Steps') } },
  repeat: {
    kind: DURATION,
    templates: true,
    editor: { section: 'hold', label: phrase('Repeat while held, in milliseconds') },
  },
  repeat_limit: { kind: AMOUNT, templates: true, editor: { section: 'hold', label: phrase('Most repeats') } },
} satisfies ButtonTable;

export type ActionConfig = OptionsOf<typeof ACTION_OPTIONS>;

export const NO_ACTION: ActionConfig = { action: 'none' };

/** Such as `light.turn_on`, which may stand in place of a type of action. */
export const isActionName = (word: string): boolean => /^\w+\.\w+$/.test(word);

/** A list stands for a sequence, and a bare word for an action of that type. */
function tidyAction(written: unknown): unknown {
  const action = single(written);
  if (Array.isArray(action)) return { action: action.length ? 'multi-actions' : 'none', actions: action };
  if (typeof action !== 'string' || mayBeScript(action)) return readOptions(ACTION_OPTIONS, action);
  const word = respelt(action, ACTION_TYPES);
  return ACTION_TYPES.includes(word) || isActionName(word) || mayBeTemplate(word) ? { action: word } : action;
}

function doubtAction(action: unknown, place: Place): void {
  if (action && !isMap(action) && !mayBeScript(action))
    place.note(`"${String(action)}" is not an action.`, 'Write a map with the key "action", such as "action: toggle".');
}

/** `read` also takes what a script returned in place of an action. */
export const ACTION = defineKind<ActionConfig | string | null>({
  name: 'action',
  selector: { ui_action: { actions: ACTION_TYPES.filter((type) => type !== 'call-service') } },
  fields: ACTION_OPTIONS,
  tidy: tidyAction,
  doubts: doubtAction,
});
