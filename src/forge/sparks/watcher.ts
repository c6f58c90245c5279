import type { Watch } from './edits';

/** A card that undoes a spark's edits as soon as they are made would otherwise hang the page. */
const MOST_CALLS_IN_A_SECOND = 300;

/** Calls back, before the next paint, when another has changed the nodes that the last round relied on. */
export class Watcher {
  private readonly wanted = new Map<Node, MutationObserverInit>();
  private readonly observer = new MutationObserver(() => this.notice());
  private secondBegan = 0;
  private calls = 0;

  constructor(private readonly changed: () => void) {}

  readonly watch: Watch = (node, changes) => {
    this.wanted.set(node, { ...this.wanted.get(node), ...changes });
  };

  /** Watches what `run` asks for, from its end on. */
  round(run: () => void): void {
    this.stop();
    run();
    for (const [node, changes] of this.wanted) this.observer.observe(node, changes);
    this.wanted.clear();
  }

  stop(): void {
    this.observer.disconnect();
  }

  private notice(): void {
    const now = performance.now();
    if (now - this.secondBegan > 1000) {
      this.secondBegan = now;
      this.calls = 0;
    }
    this.calls += 1;
    if (this.calls <= MOST_CALLS_IN_A_SECOND) this.changed();
  }
}
