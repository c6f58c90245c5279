import type { ReactiveController } from 'lit';
import { problemFrom } from '../../problems';
import { Button } from './button';
import { isDue, renderNowIfDue, schedule, whenFlushed, type Renderer } from './schedule';

/** The properties that have changed, each with its earlier value. */
export type Changes = Map<string, unknown>;

/** The steps of Lit's update, any of which a script may replace. */
interface Updatable extends HTMLElement {
  hasUpdated: boolean;
  shouldUpdate(changes: Changes): boolean;
  willUpdate(changes: Changes): void;
  update(changes: Changes): void;
  firstUpdated(changes: Changes): void;
  updated(changes: Changes): void;
}

/** One element's updates, in Lit's order, without the promise and the queue that Lit gives each element. */
export class UpdateCycle implements Renderer {
  readonly button: Button;
  private controllers: Set<ReactiveController> | undefined;
  private changes: Changes | undefined = undefined;
  private wasConnected = false;
  private runsReplacedUpdate = false;
  /** Those who wait for the card to be put in the page, or for its templates to arrive. */
  private waiting: (() => void)[] | undefined;
  private completion: Promise<boolean> | undefined;

  /** `ownUpdate` is the element's `update` as long as no script has replaced it. */
  constructor(
    private readonly host: Updatable,
    private readonly ownUpdate: Updatable['update'],
  ) {
    this.button = new Button(host, host.attachShadow({ mode: 'open' }), this);
  }

  get isPending(): boolean {
    return this.button.rendering.isUnderWay || this.isHeldBack || isDue(this);
  }

  /** Lit holds back the first update until the element is connected. */
  private get isHeldBack(): boolean {
    return !this.wasConnected || this.button.awaitsTemplates;
  }

  addController(controller: ReactiveController): void {
    this.controllers ??= new Set();
    this.controllers.add(controller);
    if (this.host.isConnected) controller.hostConnected?.();
  }

  removeController(controller: ReactiveController): void {
    this.controllers?.delete(controller);
  }

  request(property?: string, before?: unknown): void {
    if (property && !this.changes?.has(property)) {
      this.changes ??= new Map();
      this.changes.set(property, before);
    }
    schedule(this);
    this.release();
  }

  performNow(): void {
    renderNowIfDue(this);
  }

  /** The element's own `update`. Called by a script out of turn, it leaves the beat of `update_timer` as it is. */
  drawNow(): void {
    const draw = this.button.prepare({ keepsBeat: !this.runsReplacedUpdate });
    draw?.();
  }

  connect(): void {
    this.wasConnected = true;
    this.release();
    this.controllers?.forEach((controller) => controller.hostConnected?.());
  }

  disconnect(): void {
    this.controllers?.forEach((controller) => controller.hostDisconnected?.());
  }

  /** Gives false if the update has asked for another. */
  complete(): Promise<boolean> {
    // A script that asks during a render is answered after those who were waiting for it, such as a wrapping card.
    if (!this.completion || !this.button.rendering.isUnderWay) this.completion = this.untilRendered();
    return this.completion;
  }

  render(): (() => void) | undefined {
    const { host, button } = this;
    const changes = this.changes ?? new Map();
    this.changes = undefined;
    if (!button.canRender || !this.guarded(() => this.begin(changes))) return undefined;
    const draw = host.update === this.ownUpdate ? button.prepare() : () => this.runReplacedUpdate(changes);
    return () =>
      this.guarded(() => {
        draw?.();
        this.finish(changes);
      });
  }

  private async untilRendered(): Promise<boolean> {
    while (this.isHeldBack) {
      await new Promise<void>((resolve) => {
        this.waiting ??= [];
        this.waiting.push(resolve);
      });
    }
    await whenFlushed();
    this.completion = undefined;
    return !isDue(this);
  }

  private runReplacedUpdate(changes: Changes): void {
    this.runsReplacedUpdate = true;
    try {
      this.host.update(changes);
    } finally {
      this.runsReplacedUpdate = false;
    }
  }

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
      const where = this.button.definition.name;
      const mend = 'Correct the script that hooks its updates.';
      this.button.report(problemFrom(error, { kind: 'script', where, mend }));
      return undefined;
    }
  }
}
