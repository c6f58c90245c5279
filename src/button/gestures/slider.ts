import { listen } from '../../ha/core/events';
import { isMap } from '../../input/values';
import { hasFocus } from './recognise';
import { followDrag, valueAfterKey } from './slider-input';
import { sliderRange, type SliderRange, type SliderSources } from './slider-range';

const CALL_INTERVAL_MS = 300;
/** How long the fill shows the chosen value, so that it does not jump back while the device catches up. */
const SETTLE_MS = 2000;

interface SliderHost extends SliderSources {
  readonly root: ShadowRoot;
  /** The range as it was last drawn. */
  readonly controls: { readonly slider?: SliderRange } | undefined;
  readonly nested: { isReachedBy(event: Event): boolean };
  readonly actions: { run(action: unknown): void };
  redraw(): void;
}

const boundElements = new WeakSet<Element>();

const asksFirst = (options: unknown) => isMap(options) && Boolean(options.confirmation || options.protect);

/** The option `slider`: the value that the user has chosen, and the calls that send it. */
export class Slider {
  private chosen: number | undefined;
  private lastSent: number | undefined;
  private settleTimer: number | undefined;
  private waiting: { value: number; action: unknown } | undefined;
  private isCoolingDown = false;

  constructor(private readonly card: SliderHost) {}

  /** Runs the slider's templates. Undefined if the card has no slider. */
  range(): SliderRange | undefined {
    return sliderRange(this.card, this.chosen);
  }

  /** Call when the fill is made, which is before it is in the card. */
  bind(): void {
    queueMicrotask(() => {
      const element = this.card.root.getElementById('card');
      if (!element || boundElements.has(element)) return;
      boundElements.add(element);
      listen<KeyboardEvent>(element, 'keydown', (event) => this.pressKey(element, event));
      listen<PointerEvent>(element, 'pointerdown', (event) => this.startDrag(element, event));
    });
  }

  private pressKey(element: HTMLElement, event: KeyboardEvent): void {
    const range = this.card.controls?.slider;
    if (!range || this.card.definition.config.disable_kbd || !hasFocus(element, event)) return;
    const value = valueAfterKey(event.key, this.chosen ?? range.value, range);
    if (value === undefined) return;
    event.preventDefault();
    this.choose(value, range, true);
  }

  private startDrag(element: HTMLElement, down: PointerEvent): void {
    const range = this.card.controls?.slider;
    if (!range || down.button || !down.isPrimary || this.card.nested.isReachedBy(down)) return;
    followDrag(element, down, range, (value, isFinal) => this.choose(value, range, isFinal));
  }

  private choose(value: number, range: SliderRange, isFinal: boolean): void {
    this.chosen = value;
    this.card.redraw();
    clearTimeout(this.settleTimer);
    if (isFinal) this.settleTimer = window.setTimeout(() => this.settle(), SETTLE_MS);

    const action = range.actionFor(value);
    // A question is asked once, at the end of the drag.
    const mustWait = !isFinal && (asksFirst(action) || asksFirst(this.card.definition.config));
    if (mustWait || value === this.lastSent) return;
    this.lastSent = value;
    this.waiting = { value, action };
    if (!this.isCoolingDown) this.sendWaiting();
  }

  private settle(): void {
    this.chosen = undefined;
    this.lastSent = undefined;
    this.card.redraw();
  }

  /** Calls are spaced out, and the last value is always sent. */
  private sendWaiting(): void {
    const { waiting } = this;
    this.waiting = undefined;
    this.isCoolingDown = waiting !== undefined;
    if (!waiting) return;
    setTimeout(() => this.sendWaiting(), CALL_INTERVAL_MS);
    const { variables } = this.card.values;
    variables.assume('slider_value', waiting.value);
    // The action's Jinja, and a script that reads it after the next render, find it here.
    variables.proxy.slider_value = waiting.value;
    this.card.actions.run(waiting.action);
  }
}
