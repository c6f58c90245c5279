import { afterConfirmation, sendAction } from '../../ha/core/actions';
import { mediaAddress } from '../../ha/dashboard/card-parts';
import { showToast } from '../../ha/dialogs/toast';
import { isMap, type PlainMap } from '../../input/values';
import { describe, problemFrom } from '../../problems';
import { nearest } from '../../problems/nearest';
import { mayBeScript } from '../config/brackets';
import { ACTION, ACTION_TYPES } from '../config/options/actions';
import { actionType, builderFor, type Reading } from './build';
import { withinDepthLimit } from './depth';
import type { ActionHost } from './host';
import { askForSecret, protectionOf } from './protection';
import { Sequences } from './sequence';
import { answersFor, evaluateKey, NO_ANSWERS, type Answers } from './templates';

/** A promise if the action has to wait, for Jinja or for a PIN. */
type Sending = Promise<void> | undefined;

/** A step of a sequence has no confirmation, and none of these, of its own. */
const NOT_IN_STEPS = ['sound', 'haptic', 'protect'];

const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/** Runs one card's actions. */
export class Actions {
  private sequences: Sequences | undefined = undefined;
  /** The turn of the last action that has had to wait. */
  private lastInLine: Promise<unknown> | undefined = undefined;

  constructor(private readonly card: ActionHost) {}

  get isWaiting(): boolean {
    return Boolean(this.sequences?.isWaiting);
  }

  /** Takes an action, or a script that gives one. */
  run(action: unknown): void {
    this.guarded(() => this.perform(action, false));
  }

  toast(params: unknown): void {
    const detail = typeof params === 'string' ? { message: params } : params;
    if (!isMap(detail) || detail.message === undefined) return;
    const duration = this.card.values.readDuration('toast.duration', detail.duration);
    showToast('duration' in detail ? { ...detail, duration } : { ...detail }, this.card.element);
  }

  /** Whoever made the gesture is told if its action fails. */
  private guarded(run: () => unknown): void {
    const fail = (error: unknown) => {
      const where = this.card.definition.name;
      const problem = problemFrom(error, { kind: 'call', where, mend: 'Correct the action.' });
      this.card.report(problem);
      this.toast(describe(problem));
    };
    try {
      const result = run();
      if (result instanceof Promise) result.catch(fail);
    } catch (error) {
      fail(error);
    }
  }

  /** At once, unless this action or an earlier one waits for Jinja: a release never overtakes its press. */
  private perform(action: unknown, isStep: boolean): Sending {
    const { values } = this.card;
    const written = ACTION.read(mayBeScript(action) ? values.evaluate(action) : action);
    // Scripts make whole actions, with popups and their cards in them.
    values.distrust(written);
    if (!isMap(written)) return undefined;

    const answers = answersFor(written, this.card.definition.config, values);
    if (!answers && !this.lastInLine) return this.dispatch(written, isStep, NO_ANSWERS);
    // The new task keeps an action that runs itself from freezing the page.
    const turn = Promise.allSettled([answers, this.lastInLine]).then(nextTask);
    this.lastInLine = turn;
    return turn.then(async () => {
      if (this.lastInLine === turn) this.lastInLine = undefined;
      await this.dispatch(written, isStep, (await answers) ?? NO_ANSWERS);
    });
  }

  private dispatch(written: PlainMap, isStep: boolean, answers: Answers): Sending {
    const { values, definition } = this.card;
    const { config } = definition;
    const read = (key: string) =>
      isStep && NOT_IN_STEPS.includes(key) ? undefined : evaluateKey(key, written[key], values, answers);
    const ofCard = (key: 'confirmation' | 'protect') => evaluateKey(key, config[key], values, answers);

    const type = actionType(read('action'));
    if (!type) return undefined;
    const build = builderFor(type) ?? this.ownBuilderFor(type);
    if (!build) {
      this.reportUnknown(type);
      return undefined;
    }
    const entity = type === 'toggle' || type === 'more-info' ? read('entity') || config.entity : undefined;
    const confirmation = isStep ? undefined : read('confirmation') || ofCard('confirmation');
    const keys = build({ written, read, cardEntity: config.entity });
    const action = { action: type, ...keys, confirmation, sound: read('sound'), haptic: read('haptic') };
    const protection = isStep ? undefined : protectionOf(ofCard('protect'), read('protect'));
    if (protection) return this.sendIfAllowed(protection, action, entity);
    this.send(action, entity);
    return undefined;
  }

  /** The card's own types of action pass through Home Assistant too, for its confirmation. */
  private ownBuilderFor(type: string): ((action: Reading) => PlainMap) | undefined {
    const confirmed = (run: (action: Reading) => unknown) => (action: Reading) =>
      afterConfirmation(() => this.guarded(() => run(action)));
    switch (type) {
      case 'javascript':
        return confirmed(({ written }) => this.card.values.evaluate(written.javascript));
      case 'toast':
        return confirmed(({ read }) => this.toast(read('toast')));
      case 'multi-actions':
        return confirmed(({ written }) => this.runSequence(written.actions));
      default:
        return undefined;
    }
  }

  private runSequence(steps: unknown): Promise<void> {
    this.sequences ??= new Sequences(this.card);
    return this.sequences.run(steps, (step) => this.perform(step, true));
  }

  private reportUnknown(type: string): void {
    this.card.report({
      kind: 'option',
      where: this.card.definition.name,
      what: `There is no action "${type}".`,
      mend: `Use ${nearest(type, ACTION_TYPES) ?? `one of ${ACTION_TYPES.join(', ')}`}.`,
    });
  }

  private async sendIfAllowed(protection: PlainMap, action: PlainMap, entity: unknown): Promise<void> {
    const { passed, message } = await askForSecret(protection, this.card.element);
    this.toast({ message });
    if (passed) this.send(action, entity);
  }

  private send(action: PlainMap, entity: unknown): void {
    withinDepthLimit(this.card.definition.name, (isNested) => {
      if (action.sound) this.guarded(() => this.play(String(action.sound)));
      sendAction(this.card.element, entity, action, isNested);
    });
  }

  private async play(sound: string): Promise<void> {
    const audio = new Audio(await mediaAddress(this.card.hass, sound));
    // A browser may refuse to play, and the action stands all the same.
    await audio.play().catch(() => undefined);
  }
}
