import { fire } from '../ha/core/events';
import type { HassEntity, HomeAssistant, Undo } from '../ha/core/types';
import { isMap, type PlainMap } from '../input/values';
import { report } from '../problems';
import { releasePressIn } from './actions/gestures';
import { attached, logSlips } from './checks';
import { currentLibrary, type DashboardLibrary } from './config/library';
import { adoptConfig, writableView } from './config/private-config';
import { resolveCard } from './config/resolve';
import type { ButtonConfig } from './config/types';
import { Faults } from './faults';
import { Hiding } from './hiding';
import { checkNesting, outermost } from './nesting';
import { problemOf } from './script/errors';
import { JinjaResults } from './script/jinja';
import { Scope } from './script/scope';
import { conditionOf } from './script/values';
import { Subject } from './subject';
import {
  countdownFor,
  lookChanged,
  ONE_SECOND,
  periodChanged,
  trackedChanged,
  trackGroupMembers,
  updatePeriod,
  type Countdown,
} from './updates';
import { describeCard, type Controls, type View } from './view/card-view';
import { errorView } from './view/error-view';
import { HostStyleWriter } from './view/host-styles';
import { giveHass, type NestedCard } from './view/nested-cards';
import { drawParts, type Drawn } from './view/parts';

export interface Updates {
  /** Asks for a render, because this property of the element has changed. */
  request(property?: string, before?: unknown): void;
}

/** The state and life cycle of one card. It is apart from the element because scripts keep their own properties there. */
export class Button {
  written!: PlainMap;
  library!: DashboardLibrary;
  config!: ButtonConfig;
  /** The same, as scripts and other cards get it. */
  publicConfig!: ButtonConfig;
  extraStyles!: unknown[];
  applied!: string[];
  scope!: Scope;
  hass!: HomeAssistant;
  entity?: HassEntity;
  controls?: Controls;
  preview = false;
  /** The nearest button-card around this one. */
  parent?: Button;
  cardsInside = 0;
  /** Set by a card inside this one that nests without end. */
  nestingFault?: unknown;
  nested?: Map<string, NestedCard>;
  attachments = 0;
  waitingSequences = 0;
  spunByScript = false;
  lockState?: 'open' | 'refused';
  unlocksFor?: number;
  lockTimer?: number;
  draggedValue?: number;
  media?: { id: string; address?: string };
  hiding?: Hiding;
  /** While the card's scripts run for a render. */
  rendering = false;
  readonly hostStyles: HostStyleWriter;

  /** There from the first render of a config. */
  private subject?: Subject;
  /** Why the config could not be put together. */
  private failure?: unknown;
  private readonly drawn: Drawn[] = [];
  private inSection = false;
  /** A hidden card whose timer and Jinja were stopped when its view went. */
  private asleep = false;
  private period = 0;
  private timer?: number;
  private countdown?: Countdown;
  private drawnAt = 0;
  private jinjaResults?: JinjaResults;
  private readonly faults = new Faults();

  constructor(
    readonly element: HTMLElement,
    readonly root: ShadowRoot,
    private readonly updates: Updates,
  ) {
    this.hostStyles = new HostStyleWriter(element);
  }

  get jinja(): JinjaResults {
    return (this.jinjaResults ??= new JinjaResults(this));
  }

  get awaitsTemplates(): boolean {
    return Boolean(this.failure) && this.library.loading;
  }

  get canRender(): boolean {
    const isLive = this.element.isConnected || Boolean(this.hiding?.isHidden);
    return isLive && Boolean(this.config && this.hass) && !this.rendering && !this.awaitsTemplates;
  }

  /** Throws if the config cannot be used, unless templates from elsewhere may yet put that right. */
  configure(written: PlainMap): void {
    const library = currentLibrary();
    const before = this.publicConfig;
    let resolved;
    let failure: unknown;
    try {
      resolved = resolveCard(written, library);
    } catch (error) {
      if (!library.shared) throw error;
      failure = error;
      resolved = resolveCard({}, library);
    }
    // A wrapping card may change its config and hand it in again.
    this.written = Object.isFrozen(written) ? written : { ...written };
    this.library = library;
    this.failure = failure;
    ({ config: this.config, extraStyles: this.extraStyles, applied: this.applied } = resolved);
    this.publicConfig = writableView(this.config);
    this.scope = new Scope(this);
    this.subject = undefined;
    this.nestingFault = undefined;
    this.jinjaResults?.forgetVerdicts();
    this.nested?.forEach((card) => (card.fromEarlierConfig = true));
    this.faults.clear();
    this.redraw('_config', before);
  }

  /** Takes a merged config from a script. */
  replaceConfig(config: ButtonConfig): void {
    const before = this.publicConfig;
    if (config === before) return;
    if (!this.scope) this.configure({});
    this.config = adoptConfig(config);
    this.publicConfig = this.config;
    this.redraw('_config', before);
  }

  followSharedTemplates(): void {
    if (!this.library?.shared || this.library === currentLibrary() || !currentLibrary().shared) return;
    this.configure(this.written);
    fire(this.element, 'card-updated');
  }

  setHass(hass: HomeAssistant): void {
    const before = this.hass;
    this.hass = hass;
    if (this.nested) for (const card of this.nested.values()) giveHass(this, card.element);
    if (this.scope) this.scope.hass = undefined;
    if (this.hiding?.isAside) this.followSharedTemplates();
    if (!before || !this.subject || this.asleep) this.redraw('_hass', before);
    else this.compareWith(before);
  }

  /** Renders if anything that the card shows differs from that earlier `hass`. */
  compareWith(earlier: unknown): void {
    if (!isMap(earlier) || !earlier.states || !this.subject) return;
    const { hass } = this;
    const before = earlier as unknown as HomeAssistant;
    if (lookChanged(before, hass)) return this.redraw('_hass', before);
    if (trackedChanged(this.scope.stateReads.tracked, before, hass)) {
      this.nestingFault = undefined;
      if (!this.period || periodChanged(this, this.period)) this.redraw('_hass', before);
    } else if (this.subject.followsAll && !this.timer && before.states !== hass.states && this.canRender) {
      this.redrawIn(this.drawnAt + ONE_SECOND - performance.now());
    }
  }

  setPreview(preview: boolean): void {
    this.preview = preview;
    this.nested?.forEach(({ element }) => (element.preview = preview));
    this.redraw('preview', !preview);
  }

  attach(parent: Button | undefined): void {
    this.parent = parent;
    this.attachments++;
    if (parent) outermost(parent).cardsInside++;
    attached.add(this);
    this.followSharedTemplates();
    this.redraw();
  }

  detach(): void {
    attached.delete(this);
    if (this.parent) outermost(this.parent).cardsInside--;
    releasePressIn(this.root);
    if (!this.hiding?.isAside) this.rest();
  }

  /** What the card's own scripts ask for while it renders is dropped, as Lit drops it, or they would never stop. */
  redraw(property?: string, before?: unknown): void {
    if (this.canRender) this.updates.request(property, before);
  }

  /** Keeps a reported problem listed: until the next render if a render met it, or else while the config stays. */
  keepProblem(withdraw: Undo): void {
    if (this.rendering) this.faults.keepUntilNextRender(withdraw);
    else this.faults.keepWithConfig(withdraw);
  }

  /** For a step whose fault is reported, and leaves the rest of the card as it is. */
  attempt<Result>(step: () => Result): Result | undefined {
    try {
      return step();
    } catch (error) {
      this.keepProblem(report(problemOf(error, this)));
      return undefined;
    }
  }

  /** Runs the templates, and gives the function that writes the outcome to the DOM. */
  prepare(): Undo | undefined {
    if (!this.canRender) return undefined;
    this.faults.startRender();
    this.rendering = true;
    let view: View;
    try {
      view = this.describe();
      this.period = updatePeriod(this);
    } catch (error) {
      view = this.describeError(error);
      this.period = this.attempt(() => updatePeriod(this)) ?? 0;
    }
    this.rendering = false;
    const { scope } = this;
    return () => {
      try {
        this.draw(view);
      } catch (error) {
        this.draw(this.describeError(error));
      }
      // With a new config since, another render is due.
      if (scope === this.scope) this.afterDraw();
    };
  }

  /** Stops all that would keep the card alive. */
  private rest(): void {
    this.asleep = Boolean(this.hiding?.isHidden && (this.period || this.jinjaResults?.isWatching || this.asleep));
    this.redrawIn();
    this.countdown = undefined;
    this.jinjaResults?.stopAll();
    this.faults.clear();
  }

  private shouldHide(): boolean {
    const { hidden } = this.config;
    if (!hidden || this.preview) return false;
    const wasHidden = Boolean(this.hiding?.isHidden);
    return this.attempt(() => Boolean(conditionOf(this, hidden, wasHidden))) ?? wasHidden;
  }

  private redrawIn(delay?: number): void {
    if (this.timer) clearTimeout(this.timer);
    this.timer = delay === undefined ? undefined : window.setTimeout(() => this.redraw(), delay);
  }

  private describe(): View {
    if (this.failure ?? this.nestingFault) throw this.failure ?? this.nestingFault;
    if (!this.subject) {
      if (this.parent) checkNesting(this);
      logSlips(this);
      this.scope.takeVariables();
      this.subject = new Subject(this);
    }
    this.scope.variableReads.values.clear();
    this.subject.update();
    this.scope.startRender();
    return describeCard(this);
  }

  private describeError(error: unknown): View {
    const problem = problemOf(error, this);
    this.faults.keepUntilNextRender(report(problem));
    if (this.nestingFault) this.nested = undefined;
    return errorView(problem);
  }

  private draw({ parts, controls }: View): void {
    const { element } = this;
    this.controls = controls;
    this.hostStyles.write();
    if (this.config.section_mode || this.inSection)
      this.inSection = element.classList.toggle('section', Boolean(this.config.section_mode));
    drawParts(this.root, this.drawn, parts, this);
  }

  private afterDraw(): void {
    const { element } = this;
    // The script for this may look at what has just been drawn.
    this.rendering = true;
    const hidden = this.shouldHide();
    this.rendering = false;
    this.asleep = false;
    this.faults.endRender();
    this.jinjaResults?.sweep();
    if (this.config.group_expand) trackGroupMembers(this.scope.stateReads.tracked, this.hass);
    if (this.subject?.followsAll) this.drawnAt = performance.now();
    this.countdown = countdownFor(this.entity, this.countdown);
    this.redrawIn(this.period || this.countdown?.untilNextSecond);
    if (hidden) this.hiding ??= new Hiding(element, () => this.rest());
    this.hiding?.set(hidden);
    if (!element.isConnected && !this.hiding?.isAside) this.rest();
  }
}
