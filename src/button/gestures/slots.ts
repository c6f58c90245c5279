// The ten `*_action` options: which of them are in use.
import { domainOf } from '../../ha/core/entity-state';
import { asNumber, isMap, own } from '../../input/values';
import { ProblemError } from '../../problems';
import { actionType } from '../actions/build';
import type { Definition } from '../config/definition';
import type { ButtonConfig } from '../config/options';
import { ACTION, NO_ACTION, type ActionConfig } from '../config/options/actions';
import type { Values } from '../templates/values';
import { GESTURES, isMomentary, type Gestures } from './types';

/** What a gesture is made on. */
export type Surface = 'card' | 'icon';

const PREFIX = { card: '', icon: 'icon_' } as const;

const slotsOf = (surface: Surface) =>
  GESTURES.map((gesture) => ({ gesture, option: `${PREFIX[surface]}${gesture}_action` as const }));

const SLOTS = { card: slotsOf('card'), icon: slotsOf('icon') };

const TOGGLED_DOMAINS = ['fan', 'input_boolean', 'light', 'switch', 'group', 'automation', 'humidifier'];
const TOGGLE: ActionConfig = { action: 'toggle' };
const MORE_INFO: ActionConfig = { action: 'more-info' };

/** Scripts fire `action` events too, so the gesture may be any word. */
export const actionFor = (config: ButtonConfig, surface: Surface, gesture: string | undefined): unknown =>
  own<unknown>(config, `${PREFIX[surface]}${gesture}_action`);

/** Undefined if it takes none. */
export function gesturesOf(surface: Surface, config: ButtonConfig, values: Values): Gestures | undefined {
  let gestures: Gestures | undefined;
  for (const { gesture, option } of SLOTS[surface]) {
    const written = config[option];
    if (!written || written === NO_ACTION) continue;
    const action = isMap(written) ? written : ACTION.read(values.evaluate(written));
    if (!isMap(action)) continue;
    const type = actionType(values.text(action.action));
    if (!type) continue;
    gestures ??= { keyboard: !config.disable_kbd };
    gestures[gesture] = type;
    if (gesture === 'hold' && action.repeat) {
      gestures.repeat = values.duration(`${option}.repeat`, action.repeat);
      gestures.repeatLimit = asNumber(values.data(action.repeat_limit));
    }
  }
  return gestures;
}

/** Whether it has press or release. Throws if it has other gestures as well, which could not be told from those. */
export function checkMomentary(surface: Surface, definition: Definition, values: Values): boolean {
  const { config } = definition;
  const prefix = PREFIX[surface];
  if (config[`${prefix}press_action`] === NO_ACTION && config[`${prefix}release_action`] === NO_ACTION) return false;
  const gestures = gesturesOf(surface, config, values);
  if (!gestures || !isMomentary(gestures)) return false;
  if (!gestures.tap && !gestures.hold && !gestures.double_tap) return true;
  throw new ProblemError({
    kind: 'config',
    where: `${definition.name}, ${prefix}press_action`,
    what: 'Press and release cannot be combined with tap, hold or double tap.',
    mend: 'Set the others to "none".',
  });
}

export function defaultTap(entity: string | null | undefined): ActionConfig {
  if (!entity) return NO_ACTION;
  const domain = domainOf(entity);
  if (domain === 'input_button') {
    // Scripts look for it under its old name, which is the one that button-card writes.
    const press = { action: 'call-service', service: 'input_button.press', target: { entity_id: entity } };
    return press;
  }
  return TOGGLED_DOMAINS.includes(domain) ? TOGGLE : MORE_INFO;
}
