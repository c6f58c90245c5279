import { errorCard } from '../ha/error-card';
import { fire } from '../ha/events';
import type { HassEntity, HomeAssistant, Undo } from '../ha/types';
import type { PlainMap } from '../input/values';
import { describe, problemFrom, report } from '../problems';
import { cancelGestureIn } from './actions/gestures';
import { settleSlots } from './actions/slots';
import { attached, logSlips } from './checks';
import { currentLibrary, type DashboardLibrary } from './config/library';
import { resolveCard } from './config/resolve';
import type { ButtonConfig } from './config/types';
import { checkNesting, outermost } from './nesting';
import { schedule } from './schedule';
import { cardName, SCRIPT_ERROR } from './script/errors';
import { holdsJinja, JinjaResults } from './script/jinja';
import { Scope } from './script/scope';
import {
  isCountingDown,
  lookChanged,
  ONE_SECOND,
  trackedChanged,
  trackGroupMembers,
  triggersOf,
  updatePeriod,
} from './updates';
import { describeCard, type Controls, type HostStyles, type View } from './view/card-view';
import type { NestedCard } from './view/fields';
import { drawParts, type Drawn } from './view/parts';

/** The state and life cycle of one card. It is apart from the element because scripts keep their own properties there. */
export class Button {
  written!: PlainMap;
  library!: DashboardLibrary;
  config!: ButtonConfig;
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
  nested?: Map<string, NestedCard>;
  attachments = 0;
  waitingSequences = 0;
  lockState?: 'open' | 'refused';
  draggedValue?: number;
  media?: { id: string; address?: string };

  /** Whether what is evaluated once for a config has been. */
  private settled = false;
  /** A fault that only another config can mend. */
  private failure?: unknown;
  private readonly drawn: Drawn[] = [];
  private hostStyles?: HostStyles;
  private inSection = false;
  private hiddenByConfig = false;
  private followsAll = false;
  private period = 0;
  private timer?: number;
  private drawnAt = 0;
  private jinjaResults?: JinjaResults;
  private withdrawError?: Undo;
  private problems?: Undo[];

  constructor(
    readonly element: HTMLElement,
    readonly root: ShadowRoot,
  ) {}

  /** Throws if the config cannot be used, unless templates from other dashboards may yet put that right. */
  configure(written: PlainMap): void {
    const library = currentLibrary();
    let resolved;
    let failure: unknown;
    try {
      resolved = resolveCard(written, library);
    } catch (error) {
      if (!library.shared) throw error;
      failure = error;
      resolved = resolveCard({}, library);
    }
    this.written = written;
    this.library = library;
    this.failure = failure;
    ({ config: this.config, extraStyles: this.extraStyles, applied: this.applied } = resolved);
    this.scope = new Scope(this);
    this.settled = false;
    this.withdrawProblems();
    this.redraw();
  }

  followSharedTemplates(): void {
    if (!this.library?.shared || this.library === currentLibrary() || !currentLibrary().shared) return;
    this.configure(this.written);
    fire(this.element, 'card-updated');
  }

  setHass(hass: HomeAssistant): void {
    const before = this.hass;
    this.hass = hass;
    if (this.nested) for (const { element } of this.nested.values()) element.hass = hass;
    if (this.scope) this.scope.hass = undefined;
    if (!before || !this.settled || lookChanged(before, hass)) return this.redraw();
    if (trackedChanged(this.scope.stateReads.tracked, before, hass)) {
      if (!this.period || this.periodChanged()) this.redraw();
    } else if (this.followsAll && !this.timer && before.states !== hass.states && this.isLive()) {
      this.redrawIn(this.drawnAt + ONE_SECOND - performance.now());
    }
  }

  setPreview(preview: boolean): void {
    this.preview = preview;
    this.nested?.forEach(({ element }) => (element.preview = preview));
    this.redraw();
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
    this.redrawIn();
    cancelGestureIn(this.root);
    this.jinjaResults?.sweep();
    this.withdrawProblems();
  }

  redraw(): void {
    if (this.config && this.hass && this.isLive()) schedule(this);
  }

  /** The result of a literal Jinja template, or undefined if the value is not one. */
  jinja(written: unknown): string | undefined {
    if (!holdsJinja(written)) return undefined;
    return this.element.isConnected ? (this.jinjaResults ??= new JinjaResults(this)).read(written) : '';
  }

  /** For the options that take either kind of template. */
  value(written: unknown): unknown {
    return this.jinja(written) ?? this.scope.evaluate(written);
  }

  /** Keeps a reported problem listed for as long as the card stays as it is. */
  keepProblem(withdraw: Undo): void {
    if ((this.problems ??= []).push(withdraw) > 20) this.problems.shift()?.();
  }

  /** Runs the templates, and gives the function that writes the outcome to the DOM. */
  prepare(): Undo | undefined {
    if (!this.config || !this.hass || !this.isLive() || (this.failure && this.library.loading)) return undefined;
    const { withdrawError } = this;
    let view: View;
    let hidden = false;
    this.withdrawError = undefined;
    try {
      view = this.describe();
      this.period = updatePeriod(this);
      hidden = !this.preview && Boolean(this.scope.evaluate(this.config.hidden));
    } catch (error) {
      view = this.describeError(error);
    }
    withdrawError?.();
    this.jinjaResults?.sweep();
    if (this.config.group_expand) trackGroupMembers(this.scope.stateReads.tracked, this.hass);
    return () => {
      try {
        this.draw(view, hidden);
      } catch (error) {
        this.draw(this.describeError(error), false);
      }
    };
  }

  /** Home Assistant takes a hidden card out of the page, and it is up to the card to come back. */
  private isLive(): boolean {
    return this.element.isConnected || (this.settled && Boolean(this.element.hidden));
  }

  private periodChanged(): boolean {
    try {
      return updatePeriod(this) !== this.period;
    } catch {
      return true;
    }
  }

  private redrawIn(delay?: number): void {
    if (this.timer) clearTimeout(this.timer);
    this.timer = delay === undefined ? undefined : window.setTimeout(() => this.redraw(), delay);
  }

  private withdrawProblems(): void {
    this.withdrawError?.();
    this.problems?.splice(0).forEach((withdraw) => withdraw());
  }

  private problemOf(error: unknown) {
    return problemFrom(error, { kind: 'config', where: cardName(this), mend: 'Correct the card.' });
  }

  /** Evaluates what is evaluated only once. A fault in `entity` or `triggers_update` leaves the card without them. */
  private settle(): void {
    const { config, scope } = this;
    const attempt = (step: () => unknown) => {
      try {
        step();
      } catch (error) {
        this.keepProblem(report(this.problemOf(error)));
      }
    };
    try {
      if (this.parent) checkNesting(this);
    } catch (error) {
      const outer = outermost(this);
      outer.failure = error;
      outer.redraw();
      throw error;
    }
    logSlips(this);
    this.entity = undefined;
    if (config.entity) attempt(() => (config.entity = String(scope.evaluate(config.entity) || '').trim() || undefined));
    this.entity = this.hass.states[config.entity as string];
    const { tracked } = scope.stateReads;
    if (config.entity) tracked.add(config.entity);
    if (config.triggers_update) attempt(() => triggersOf(this).forEach((id) => tracked.add(id)));
    this.followsAll = tracked.delete('all');
    this.settled = true;
    try {
      settleSlots(this);
    } catch (error) {
      if (this.problemOf(error).kind === 'config') this.failure = error;
      throw error;
    }
  }

  private describe(): View {
    if (this.failure) throw this.failure;
    if (!this.settled) this.settle();
    this.entity = this.hass.states[this.config.entity as string];
    this.scope.startRender();
    return describeCard(this);
  }

  private describeError(error: unknown): View {
    const problem = this.problemOf(error);
    const message = describe(problem);
    this.withdrawError?.();
    this.withdrawError = report(problem);
    this.nested = undefined;
    const title = problem.kind === 'script' ? SCRIPT_ERROR : 'button-card';
    return { parts: [{ tag: 'hui-error-card', key: message, setUp: (card) => errorCard(card, title, message) }] };
  }

  private draw({ parts, host, controls }: View, hidden: boolean): void {
    const { element, hostStyles: before } = this;
    this.controls = controls;
    this.hostStyles = host;
    for (const name in before) if (!host?.[name]) element.style.removeProperty(name);
    for (const name in host) if (host[name] !== before?.[name]) element.style.setProperty(name, host[name] as string);
    if (this.config.section_mode || this.inSection)
      this.inSection = element.classList.toggle('section', Boolean(this.config.section_mode));
    drawParts(this.root, this.drawn, parts, this);
    if (this.followsAll) this.drawnAt = performance.now();
    const period = this.period || (isCountingDown(this) && ONE_SECOND);
    this.redrawIn(period && element.isConnected ? period : undefined);
    if ((hidden || this.hiddenByConfig) && hidden !== element.hidden) {
      element.hidden = this.hiddenByConfig = hidden;
      fire(element, 'card-visibility-changed', { value: !hidden });
    }
  }
}
