// Turns an action as it is written into the one that Home Assistant gets.
import { spellingsOf } from '../../input/option-table';
import { isMap, own, type PlainMap } from '../../input/values';
import { ACTION_TYPES, isActionName, SENT_OPTIONS } from '../config/options/actions';
import { respelt } from '../config/options/words';
import { mapValues } from '../../input/tree';

/** An action whose keys are evaluated as they are read, so that a script runs only if its key counts. */
export interface Reading {
  written: PlainMap;
  read(key: string): unknown;
  cardEntity: string | null | undefined;
}

/** Gives the keys that belong to one type of action. */
type Builder = (action: Reading) => PlainMap;

/** What the evaluated key `action` asks for. Undefined where there is nothing to do. */
export function actionType(action: unknown): string | undefined {
  if (!action || action === 'none') return undefined;
  const type = String(respelt(action, ACTION_TYPES));
  return type === 'none' ? String(action) : type;
}

function pick(...keys: string[]): Builder {
  return ({ read }) => Object.fromEntries(keys.map((key) => [key, read(key)]));
}

/** The first spelling of the option that gives a value. A script may leave the choice open until it has run. */
function readAnySpelling(name: keyof typeof SENT_OPTIONS, { read }: Reading): unknown {
  return spellingsOf(name, SENT_OPTIONS[name]).reduce<unknown>((found, key) => found || read(key), undefined);
}

/** The shorthand `action: light.turn_on`. */
function nameInPlaceOfType({ read }: Reading): string | undefined {
  const type = String(read('action'));
  return isActionName(type) ? type : undefined;
}

const performAction: Builder = (action) => {
  const written = readAnySpelling('data', action);
  const data =
    isMap(written) && written.entity_id === 'entity' ? { ...written, entity_id: action.cardEntity } : written;
  const name = readAnySpelling('perform_action', action) || nameInPlaceOfType(action);
  return { action: 'perform-action', perform_action: name, data, target: action.read('target') };
};

/** Any card on the page can hear this event, so the PIN stays behind. */
const fireDomEvent: Builder = ({ written, read }) => {
  const { protect, ...open } = written;
  return { ...mapValues(open, (_value, key) => read(key)), action: 'fire-dom-event' };
};

const BUILDERS: Record<string, Builder> = {
  toggle: pick(),
  'more-info': pick(),
  navigate: pick('navigation_path', 'navigation_replace'),
  url: pick('url_path'),
  assist: pick('pipeline_id', 'start_listening'),
  'perform-action': performAction,
  'call-service': performAction,
  'fire-dom-event': fireDomEvent,
};

/** Undefined for a type that Home Assistant does not have. */
export const builderFor = (type: string): Builder | undefined =>
  type.includes('.') ? performAction : own(BUILDERS, type);
