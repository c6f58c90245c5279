import { afterConfirmation, askSecret, sendAction } from '../../ha/core/actions';
import { showToast } from '../../ha/dialogs/toast';
import { mediaAddress } from '../../ha/dashboard/card-parts';
import { LIMITS } from '../../input/limits';
import { asText, isMap, own, type PlainMap } from '../../input/values';
import { describe, ProblemError, problemFrom, report } from '../../problems';
import { nearest } from '../../problems/nearest';
import type { Button } from '../button';
import { mayBeScript } from '../config/brackets';
import { ACTIONS, readAction, respelt } from '../config/normalise';
import { mapValues } from '../config/tree';
import { cardName } from '../script/errors';
import { noteScriptResult } from '../script/provenance';
import { readDuration } from '../script/values';
import { evaluateKey, withAnswers, type Answers } from './action-jinja';
import { runSequence } from './sequence';

/** Evaluates one key of the action as written. */
type Read = (key: string) => unknown;

/** Gives the keys that Home Assistant gets. */
type Builder = (read: Read, button: Button, written: PlainMap) => PlainMap;

const pick =
  (...keys: string[]): Builder =>
  (read) =>
    Object.fromEntries(keys.map((key) => [key, read(key)]));

/** Our own actions pass through Home Assistant too, for its confirmation. */
const ours =
  (run: (button: Button, written: PlainMap, read: Read) => unknown): Builder =>
  (read, button, written) =>
    afterConfirmation(() => guarded(button, () => run(button, written, read)));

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
  'fire-dom-event': (read, _, { protect, ...written }) => ({
    ...mapValues(written, (_, key) => read(key)),
    action: 'fire-dom-event',
  }),
  javascript: ours(({ scope }, { javascript }) => scope.evaluate(javascript)),
  toast: ours((button, _, read) => toast(button, read('toast'))),
  'multi-actions': ours((button, { actions }) => runSequence(button, actions, (step) => perform(button, step, true))),
};

let depth = 0;
let tooDeep = false;

export function toast(button: Button, params: unknown): void {
  const detail = typeof params === 'string' ? { message: params } : params;
  if (!isMap(detail) || detail.message === undefined) return;
  const duration = readDuration(button, 'toast.duration', detail.duration);
  showToast('duration' in detail ? { ...detail, duration } : { ...detail }, button.element);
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

/** What the evaluated key `action` asks for. Undefined where there is nothing to do. */
export function actionType(action: unknown): string | undefined {
  if (!action || action === 'none') return undefined;
  const type = String(respelt(action, ACTIONS));
  return type === 'none' ? String(action) : type;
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
  const pin = protect.pin ? asText(protect.pin) : undefined;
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
function dispatch(button: Button, written: PlainMap, isStep: boolean, answers: Answers): Promise<void> | void {
  const { config } = button;
  const read: Read = (key) =>
    isStep && /^(sound|haptic|protect)$/.test(key) ? undefined : evaluateKey(button, key, written[key], answers);
  const ofCard: Read = (key) => evaluateKey(button, key, config[key], answers);
  const type = actionType(read('action'));
  if (!type) return undefined;
  const build = own(BUILDERS, type) ?? (type.includes('.') && performAction);
  if (!build) {
    const mend = `Use ${nearest(type, ACTIONS) ?? `one of ${ACTIONS.join(', ')}`}.`;
    return button.keepProblem(
      report({ kind: 'option', where: cardName(button), what: `There is no action "${type}".`, mend }),
    );
  }
  const entity = type === 'toggle' || type === 'more-info' ? read('entity') || config.entity : undefined;
  const confirmation = isStep ? undefined : read('confirmation') || ofCard('confirmation');
  const action = {
    action: type,
    ...build(read, button, written),
    confirmation,
    sound: read('sound'),
    haptic: read('haptic'),
  };
  const protect = isStep ? {} : { ...(ofCard('protect') as PlainMap), ...(read('protect') as PlainMap) };
  if (!protect.pin && !protect.password) return send(button, entity, action);
  return passesProtection(button, protect).then((passed) => (passed ? send(button, entity, action) : undefined));
}

/** Gives a promise if the action has to wait, for Jinja or for a PIN. */
function perform(button: Button, slot: unknown, isStep = false): Promise<void> | void {
  const written = readAction(mayBeScript(slot) ? button.scope.evaluate(slot) : slot);
  // Scripts make whole actions, with popups and their cards in them.
  noteScriptResult(written, button);
  if (!isMap(written)) return undefined;
  return withAnswers(button, written, (answers) => dispatch(button, written, isStep, answers));
}

export const runAction = (button: Button, slot: unknown): void => guarded(button, () => perform(button, slot));
