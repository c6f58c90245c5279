import type { Undo } from '../ha/core/types';

const MOST_KEPT = 20;

const withdrawAll = (reports: Undo[] | undefined) => reports?.forEach((withdraw) => withdraw());

/** The problems that one card has reported, each listed for as long as its cause may stand. */
export class Faults {
  private ofRender?: Undo[] = undefined;
  private ofLastRender?: Undo[] = undefined;
  private ofConfig?: Undo[] = undefined;

  keepUntilNextRender(withdraw: Undo): void {
    (this.ofRender ??= []).push(withdraw);
  }

  keepWithConfig(withdraw: Undo): void {
    this.ofConfig ??= [];
    this.ofConfig.push(withdraw);
    if (this.ofConfig.length > MOST_KEPT) this.ofConfig.shift()?.();
  }

  startRender(): void {
    this.endRender();
    this.ofLastRender = this.ofRender;
    this.ofRender = undefined;
  }

  /** A problem that both renders met has been listed all along. */
  endRender(): void {
    withdrawAll(this.ofLastRender);
    this.ofLastRender = undefined;
  }

  clear(): void {
    withdrawAll(this.ofRender);
    withdrawAll(this.ofConfig);
    this.ofRender = undefined;
    this.ofConfig = undefined;
  }
}
