// To scripts and to the cards that wrap it, button-card is a Lit element. This has the public members of one, without
// the promise and the queue that Lit gives each element whether anyone asks for them or not.
import { noChange, type ReactiveController } from 'lit';
import { problemFrom, report } from '../problems';
import { Button } from './button';
import { isDue, renderNowIfDue, schedule, whenFlushed, type Render } from './schedule';
import { cardName } from './script/errors';
import { SHEET } from './view/sheet';

export const BUTTON = Symbol();
const CYCLE = Symbol();

type Changes = Map<string, unknown>;

/** Naming one of these in `requestUpdate` renders. Scripts call it bare on every render, and count on nothing happening. */
const RENDERED = ['_config', 'preview', '_spinnerActive', '_timeRemaining', '_updateTimerMS'];

/** One element's updates. Its members are apart from the element's, where scripts keep properties of their own. */
class Cycle {
  controllers?: Set<ReactiveController> = undefined;
  private changes?: Changes = undefined;
  private wasConnected = false;
  /** Those who wait for the card to be put in the page, or for its templates to arrive. */
  private waiting?: (() => void)[] = undefined;

  constructor(private readonly host: LitSurface) {}

  /** Lit holds back the first update until the element is connected. */
  get isHeldBack(): boolean {
    return !this.wasConnected || this.host[BUTTON].awaitsTemplates;
  }

  request(property?: string, before?: unknown): void {
    if (property && !this.changes?.has(property)) (this.changes ??= new Map()).set(property, before);
    schedule(this.render);
    this.release();
  }

  connect(): void {
    this.wasConnected = true;
    this.release();
    this.controllers?.forEach((controller) => controller.hostConnected?.());
  }

  async complete(): Promise<boolean> {
    while (this.isHeldBack) await new Promise<void>((resolve) => (this.waiting ??= []).push(resolve));
    await whenFlushed();
    return !isDue(this.render);
  }

  readonly render: Render = () => {
    const { host, changes = new Map() } = this;
    this.changes = undefined;
    if (!host[BUTTON].canRender || !this.guarded(() => this.begin(changes))) return undefined;
    const isPatched = host.update !== LitSurface.prototype.update;
    const draw = isPatched ? () => host.update(changes) : host[BUTTON].prepare();
    return () =>
      this.guarded(() => {
        draw?.();
        this.finish(changes);
      });
  };

  private release(): void {
    this.waiting?.splice(0).forEach((resolve) => resolve());
  }

  private begin(changes: Changes): boolean {
    if (!this.host.shouldUpdate(changes)) return false;
    this.host.willUpdate(changes);
    this.controllers?.forEach((controller) => controller.hostUpdate?.());
    return true;
  }

  private finish(changes: Changes): void {
    const { host } = this;
    this.controllers?.forEach((controller) => controller.hostUpdated?.());
    if (!host.hasUpdated) {
      host.hasUpdated = true;
      host.firstUpdated(changes);
    }
    host.updated(changes);
  }

  /** Other people's code runs here, and many cards render in one go. */
  private guarded<Result>(run: () => Result): Result | undefined {
    try {
      return run();
    } catch (error) {
      const button = this.host[BUTTON];
      const fallback = {
        kind: 'script',
        where: cardName(button),
        mend: 'Correct the script that hooks its updates.',
      } as const;
      button.keepProblem(report(problemFrom(error, fallback)));
      return undefined;
    }
  }
}

export class LitSurface extends HTMLElement {
  static readonly styles = SHEET;
  static readonly elementStyles = [SHEET];

  readonly [CYCLE] = new Cycle(this);
  readonly [BUTTON]: Button = new Button(this, this.attachShadow({ mode: 'open' }), this[CYCLE]);
  hasUpdated = false;

  get renderRoot(): ShadowRoot {
    return this[BUTTON].root;
  }

  get renderOptions(): { host: HTMLElement; renderBefore: null } {
    return { host: this, renderBefore: null };
  }

  get isUpdatePending(): boolean {
    return this[BUTTON].rendering || this[CYCLE].isHeldBack || isDue(this[CYCLE].render);
  }

  get updateComplete(): Promise<boolean> {
    return this.getUpdateComplete();
  }

  getUpdateComplete(): Promise<boolean> {
    return this[CYCLE].complete();
  }

  addController(controller: ReactiveController): void {
    (this[CYCLE].controllers ??= new Set()).add(controller);
    if (this.isConnected) controller.hostConnected?.();
  }

  removeController(controller: ReactiveController): void {
    this[CYCLE].controllers?.delete(controller);
  }

  requestUpdate(property?: string, before?: unknown): void {
    if (property === '_hass') this[BUTTON].compareWith(before);
    else if (property && RENDERED.includes(property)) this[BUTTON].redraw(property, before);
  }

  performUpdate(): void {
    renderNowIfDue(this[CYCLE].render);
  }

  scheduleUpdate(): void {
    this.performUpdate();
  }

  createRenderRoot(): ShadowRoot {
    return this.renderRoot;
  }

  /** The card draws itself, in `update`. */
  render(): unknown {
    return noChange;
  }

  shouldUpdate(_changes: Changes): boolean {
    return true;
  }

  willUpdate(_changes: Changes): void {}

  update(_changes?: Changes): void {
    this[BUTTON].prepare()?.();
  }

  firstUpdated(_changes: Changes): void {}

  updated(_changes: Changes): void {}

  connectedCallback(): void {
    this[CYCLE].connect();
  }

  disconnectedCallback(): void {
    this[CYCLE].controllers?.forEach((controller) => controller.hostDisconnected?.());
  }
}
