import { bindGestures, isActivationKey } from '../../../button/gestures/recognise';
import type { ActionEvent, Input } from '../../../button/gestures/types';
import { sendAction } from '../../../ha/core/actions';
import { listen } from '../../../ha/core/events';
import type { HomeAssistant, Undo } from '../../../ha/core/types';
import { runOwnAction } from '../../../ha/sparks/actions';
import { isRow } from '../../../ha/sparks/targets';
import { choice, duration } from '../../../input/kinds';
import type { ConfigOf, OptionTable } from '../../../input/option-table';
import { accessOf, LOCK_OPTIONS, passLocks } from '../../../locks';
import { keepInputFromCard, TAP_GESTURES } from '../parts/input';
import { anyMap } from '../parts/kinds';
import { insertOverlay } from '../parts/overlay';
import { markedElement, setAttributes, setStyles } from '../parts/own-elements';
import { sparkType, type Place, type Spark, type SparkContext } from '../spark';
import { iconStyles, LOOK_OPTIONS, overlayStyles, type LockState } from './lock-look';

const OPTIONS = {
  action: { kind: choice(TAP_GESTURES), default: 'tap' },
  duration: { kind: duration, default: 3000 },
  unlocked_action: { kind: anyMap },
  ...LOCK_OPTIONS,
  ...LOOK_OPTIONS,
} satisfies OptionTable;

type Config = ConfigOf<typeof OPTIONS>;

/** The keys that press a button, move a slider or type into a field. */
const CONTROL_KEY = /^(?:.|Enter|Arrow.+|Page.+|Home|End|Backspace|Delete)$/;
const OPENING = { transform: ['none', 'scale(1.3) rotate(-20deg)', 'none'] };
const SHUTTING = { transform: ['none', 'scale(1.2)', 'none'] };
const ANIMATION_MS = 350;

class Lock implements Spark<Config> {
  private readonly overlay: HTMLElement;
  private readonly icon = document.createElement('ha-icon');
  /** Unset while the spark is stopped. */
  private config?: Config;
  private state: LockState = 'locked';
  /** Set while it is open. */
  private shuttingTimer?: number;

  constructor(private readonly context: SparkContext) {
    this.overlay = markedElement('div', 'data-uix-forge-lock-id', context.id);
    this.overlay.append(this.icon);
    bindGestures(this.overlay, () => this.config && { [this.config.action]: 'unlock' });
    listen<ActionEvent>(this.overlay, 'action', ({ detail }) => {
      if (detail?.action === this.config?.action) void this.tryToOpen();
    });
    keepInputFromCard(this.overlay);
  }

  reads(hass: HomeAssistant): unknown {
    return hass.user;
  }

  show(config: Config, place: Place): void {
    const { host } = this.context;
    const { element, edits } = place;
    const state = this.stateFor(config);
    const isInRow = isRow(host.built);
    this.config = config;
    this.state = state;
    setStyles(this.overlay, overlayStyles(state, isInRow));
    setStyles(this.icon, iconStyles(config, state, element, isInRow));
    setAttributes(this.icon, { icon: (state === 'unlocked' && config.icon_unlocked) || config.icon_locked });
    insertOverlay(this.overlay, place);
    for (const type of ['keydown', 'click']) edits.hold(element, type, () => this.guard(element, type));
  }

  stop(): void {
    clearTimeout(this.shuttingTimer);
    this.shuttingTimer = undefined;
    this.config = undefined;
  }

  private stateFor(config: Config): LockState {
    const access = accessOf(config, this.context.host.hass.user);
    if (access === 'free') return 'absent';
    if (access === 'blocked') return 'blocked';
    return this.shuttingTimer === undefined ? 'locked' : 'unlocked';
  }

  /** The overlay stops the pointer. This stops keys, and the click without a pointer that a screen reader sends. */
  private guard(element: HTMLElement, type: string): Undo {
    const intercept = (event: Input) => {
      const isShut = this.state === 'locked' || this.state === 'blocked';
      const passesOverlay = type === 'click' ? !event.detail : CONTROL_KEY.test(event.key ?? '') && !event.ctrlKey;
      if (!isShut || !passesOverlay) return;
      event.stopImmediatePropagation();
      event.preventDefault();
      if (type === 'click' || isActivationKey(event)) void this.tryToOpen();
    };
    return listen(element, type, intercept, { capture: true });
  }

  private async tryToOpen(): Promise<void> {
    const { host, refresh } = this.context;
    const hasPassed = this.config && (await passLocks(this.config, host.element, this));
    const { config } = this;
    if (!hasPassed || !config) return;
    clearTimeout(this.shuttingTimer);
    this.shuttingTimer = window.setTimeout(() => {
      this.shuttingTimer = undefined;
      refresh();
      this.icon.animate(SHUTTING, ANIMATION_MS);
    }, config.duration);
    refresh();
    this.icon.animate(OPENING, ANIMATION_MS);
    this.runUnlockedAction(config);
  }

  private runUnlockedAction({ unlocked_action: action, entity }: Config): void {
    if (!action?.action) return;
    const { element, builtConfig } = this.context.host;
    const gesture = TAP_GESTURES.find((each) => action.action === `element_${each}`);
    if (gesture) runOwnAction(element, builtConfig, gesture);
    else sendAction(element, entity, action, false);
  }
}

/** Covers its target until the user has passed the `locks`, and again after a while. */
export const lock = sparkType({ options: OPTIONS, create: (context) => new Lock(context) });
