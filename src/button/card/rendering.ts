import { log, problemFrom, type Problem } from '../../problems';
import { describeCard } from '../view/card-view';
import type { Painter } from '../view/dom/painter';
import { errorView } from '../view/error-view';
import type { View, ViewHost } from '../view/host';
import { slipsOf } from './checks';
import { Faults } from './faults';
import { Hiding } from './hiding';
import type { Nest } from './nesting';
import type { Subject } from './subject';
import type { RedrawTimer } from './timer';

interface RenderHost extends ViewHost {
  readonly preview: boolean;
  readonly painter: Painter;
  readonly subject: Subject;
  readonly nest: Nest;
  readonly timer: RedrawTimer;
}

export interface RenderOptions {
  /** Whether the next render of `update_timer` stays due when it was. */
  keepsBeat?: boolean;
}

/** One card's renders: from its config to values, from those to the DOM, and what goes wrong on the way. */
export class Rendering {
  private started = false;
  private runsTemplates = false;
  private drawnControls: View['controls'] = undefined;
  /** Most cards never need these two. */
  private hidingIfUsed: Hiding | undefined = undefined;
  private faults: Faults | undefined = undefined;

  constructor(private readonly card: RenderHost) {}

  /** Whether this config has had its first render. */
  get isStarted(): boolean {
    return this.started;
  }

  get isUnderWay(): boolean {
    return this.runsTemplates;
  }

  get controls(): View['controls'] {
    return this.drawnControls;
  }

  get hiding(): Pick<Hiding, 'holder' | 'isHidden' | 'isAside' | 'isAsleep'> | undefined {
    return this.hidingIfUsed;
  }

  configChanged(): void {
    this.started = false;
    this.faults?.clear();
  }

  /** Lists a problem: until the next render if a render met it, or else while the config stays. */
  report(problem: Problem): void {
    this.faults ??= new Faults();
    if (this.runsTemplates) this.faults.listUntilNextRender(problem);
    else this.faults.listWithConfig(problem);
  }

  /** For a step whose fault is reported, and leaves the rest of the card as it is. */
  attempt<Result>(step: () => Result): Result | undefined {
    try {
      return step();
    } catch (error) {
      this.report(this.problemOf(error));
      return undefined;
    }
  }

  /** Runs the templates, and gives the function that writes the outcome to the DOM. */
  prepare(options?: RenderOptions): () => void {
    this.faults?.renderStarted();
    this.runsTemplates = true;
    const view = this.describeOrExplain();
    this.runsTemplates = false;
    const { definition } = this.card;
    return () => {
      try {
        this.draw(view);
      } catch (error) {
        this.draw(this.explain(error));
      }
      // With a new config since, another render is due.
      if (definition === this.card.definition) this.afterDraw(options);
    };
  }

  /** Stops all that would keep the card alive, unless it is hidden and has a place to come back to. */
  restIfGone(): void {
    if (this.hidingIfUsed?.isAside) return;
    const { timer, values } = this.card;
    if (timer.hasPeriod || values.isWatchingJinja) this.hidingIfUsed?.fallAsleep();
    timer.stop();
    values.stopJinja();
    this.faults?.clear();
  }

  private problemOf(error: unknown): Problem {
    return problemFrom(error, { kind: 'config', where: this.card.definition.name, mend: 'Correct the card.' });
  }

  private start(): void {
    const { config, definition, nest, subject, values } = this.card;
    nest.check();
    slipsOf(definition, nest.isNested).forEach(log);
    if (config.variables) values.variables.define(config.variables);
    subject.start();
    this.started = true;
  }

  private describe(): View {
    const { card } = this;
    const fault = card.definition.failure ?? card.nest.fault;
    if (fault) throw fault;
    if (!this.started) this.start();
    card.values.variables.forgetResults();
    card.subject.update();
    // Those that were read to find the entity did not yet know it.
    card.values.variables.forgetResults();
    if (card.config.variables) card.values.variables.evaluateForced(card.config.variables);
    return describeCard(card);
  }

  private describeOrExplain(): View {
    try {
      const view = this.describe();
      this.card.timer.readPeriod();
      return view;
    } catch (error) {
      const view = this.explain(error);
      // The timer goes on, as a later render may succeed.
      this.attempt(() => this.card.timer.readPeriod());
      return view;
    }
  }

  private explain(error: unknown): View {
    const problem = this.problemOf(error);
    this.faults ??= new Faults();
    this.faults.listUntilNextRender(problem);
    if (this.card.nest.fault) this.card.nested.forgetAll();
    return errorView(problem);
  }

  private draw({ parts, controls }: View): void {
    this.drawnControls = controls;
    this.card.painter.paint(parts);
  }

  /** It runs after the card is drawn, as its script may look at that. */
  private shouldHide(): boolean {
    const { config, preview, values } = this.card;
    if (!config.hidden || preview) return false;
    const wasHidden = Boolean(this.hidingIfUsed?.isHidden);
    this.runsTemplates = true;
    const isHidden = this.attempt(() => Boolean(values.condition(config.hidden, wasHidden)));
    this.runsTemplates = false;
    return isHidden ?? wasHidden;
  }

  private afterDraw(options?: RenderOptions): void {
    const isHidden = this.shouldHide();
    const { config, element, entity, subject, timer, values } = this.card;
    this.faults?.renderEnded();
    values.renderEnded();
    if (config.group_expand) values.states.trackGroupMembers();
    if (!options?.keepsBeat || !timer.isBeating) timer.restart(entity, subject.followsAll);
    if (isHidden) this.hidingIfUsed ??= new Hiding(element, () => this.restIfGone());
    this.hidingIfUsed?.set(isHidden);
    if (!element.isConnected) this.restIfGone();
  }
}
