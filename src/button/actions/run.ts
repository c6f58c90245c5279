import { afterConfirmation, askSecret, sendAction } from '../../ha/actions';
import { mediaAddress } from '../../ha/card-parts';
import { fire } from '../../ha/events';
import { LIMITS } from '../../input/limits';
import { asText, isMap, own, type PlainMap } from '../../input/values';
import { describe, ProblemError, problemFrom, report } from '../../problems';
import { nearest } from '../../problems/nearest';
import type { Button } from '../button';
import { mayBeScript } from '../config/brackets';
import { ACTIONS, readAction, readToast } from '../config/normalise';
import { cardName } from '../script/errors';
import { runSequence } from './sequence';

/** Gives the keys that Home Assistant gets. `read` evaluates one key of the action as written. */
type Builder = (read: (key: string) => unknown, button: Button, written: PlainMap) => PlainMap;

const pick =
  (...keys: string[]): Builder =>
  (read) =>
    Object.fromEntries(keys.map((key) => [key, read(key)]));

/** Our own actions pass through Home Assistant too, for its confirmation. */
const ours =
  (run: (button: Button, written: PlainMap) => unknown): Builder =>
  (_, button, written) =>
    afterConfirmation(() => guarded(button, () => run(button, written)));

const performAction: Builder = (read, { config }) => {
  let data = (read('data') || read('service_data')) as PlainMap | undefined;
  if (data?.entity_id === 'entity') data = { ...data, entity_id: config.entity };
  const named = read('perform_action') || read('service') || /^\w+\.\w+$/.exec(String(read('action')))?.[0];
  return { action: 'perform-action', perform_action: named, data, target: read('target') };
};

const BUILDERS: Record<string, Builder> = {
  toggle: pick(),
  'more-info': pick(),
  navigate: pick('navigation_path', 'navigation_replace'),
  url: pick('url_path'),
  assist: pick('pipeline_id', 'start_listening'),
  'perform-action': performAction,
  'call-service': performAction,
  'fire-dom-event': (_, { scope }, { protect, ...written }) => ({
    ...(scope.evaluate(written) as PlainMap),
    action: 'fire-dom-event',
  }),
  javascript: ours(({ scope }, { javascript }) => scope.evaluate(javascript)),
  toast: ours((button, written) => toast(button, button.scope.evaluate(written.toast))),
  'multi-actions': ours((button, { actions }) => runSequence(button, actions, (step) => perform(button, step, true))),
};

let depth = 0;
let tooDeep = false;

export function toast({ element }: Button, params: unknown): void {
  const detail = readToast(typeof params === 'string' ? { message: params } : params);
  if (isMap(detail) && detail.message !== undefined) fire(element, 'hass-notification', detail);
}

/** Runs what a gesture asked for. Whoever made the gesture is told if it fails. */
export function guarded(button: Button, run: () => unknown): void {
  const fail = (error: unknown) => {
    const problem = problemFrom(error, { kind: 'call', where: cardName(button), mend: 'Correct the action.' });
    button.keepProblem(report(problem));
    toast(button, { message: describe(problem) });
  };
  try {
    const result = run();
    if (result instanceof Promise) result.catch(fail);
  } catch (error) {
    fail(error);
  }
}

/** Undefined where there is nothing to do. */
export function actionType({ scope }: Button, { action }: PlainMap): string | undefined {
  const type = mayBeScript(action) ? (readAction({ action: scope.evaluate(action) }) as PlainMap).action : action;
  return type && type !== 'none' ? String(type) : undefined;
}

function send(button: Button, entity: unknown, action: PlainMap): void {
  // Once too deep, every level gives up, or a sequence that runs itself twice would still take for ever.
  if (tooDeep) return;
  if (depth >= LIMITS.sequenceDepth) {
    tooDeep = true;
    throw new ProblemError({
      kind: 'limit',
      where: cardName(button),
      what: `Actions run other actions more than ${LIMITS.sequenceDepth} deep.`,
      mend: 'Look for one that runs itself.',
    });
  }
  if (action.sound) {
    guarded(button, async () =>
      new Audio(await mediaAddress(button.hass, String(action.sound))).play().catch(() => undefined),
    );
  }
  sendAction(button.element, entity, action, depth++ > 0);
  if (--depth === 0) tooDeep = false;
}

async function passesProtection(button: Button, protect: PlainMap): Promise<boolean> {
  const pin = asText(protect.pin);
  const answer = await askSecret(button.element, pin ? 'pin' : 'password');
  if (answer === null) return false;
  const right = answer === (pin || asText(protect.password));
  toast(button, {
    message: right
      ? protect.success_message
      : protect.failure_message || `Wrong ${pin ? 'PIN' : 'password'}. Nothing was done.`,
  });
  return right;
}

/** A step of a sequence takes no confirmation, protection, sound or haptic of its own. */
export function perform(button: Button, slot: unknown, isStep = false): unknown {
  const { scope, config } = button;
  const written = readAction(mayBeScript(slot) ? scope.evaluate(slot) : slot);
  const type = isMap(written) && actionType(button, written);
  if (!type) return undefined;
  const build = own(BUILDERS, type) ?? (type.includes('.') && performAction);
  if (!build) {
    const mend = `Use ${nearest(type, ACTIONS) ?? `one of ${ACTIONS.join(', ')}`}.`;
    return button.keepProblem(
      report({ kind: 'option', where: cardName(button), what: `There is no action "${type}".`, mend }),
    );
  }
  const read = (key: string) =>
    isStep && /^(sound|haptic|protect)$/.test(key) ? undefined : scope.evaluate(written[key]);
  const entity = type === 'toggle' || type === 'more-info' ? read('entity') || config.entity : undefined;
  const confirmation = isStep ? undefined : read('confirmation') || scope.evaluate(config.confirmation);
  const action = {
    action: type,
    ...build(read, button, written),
    confirmation,
    sound: read('sound'),
    haptic: read('haptic'),
  };
  const protect = isStep ? {} : { ...(scope.evaluate(config.protect) as PlainMap), ...(read('protect') as PlainMap) };
  if (!protect.pin && protect.pin !== 0 && !protect.password) return send(button, entity, action);
  return passesProtection(button, protect).then((passed) => passed && send(button, entity, action));
}

export const runAction = (button: Button, slot: unknown): void => guarded(button, () => perform(button, slot));
