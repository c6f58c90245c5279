import type { Undo } from '../../ha/core/types';
import { report, type Problem } from '../../problems';

/** Each tap on a card with a faulty action reports again. */
const MOST_OUTSIDE_RENDERS = 20;

const withdrawAll = (reports: Undo[]) => reports.forEach((withdraw) => withdraw());

/** The problems that one card has reported, each listed for as long as its cause may stand. */
export class Faults {
  private ofRender: Undo[] = [];
  private ofLastRender: Undo[] = [];
  private ofConfig: Undo[] = [];

  listUntilNextRender(problem: Problem): void {
    this.ofRender.push(report(problem));
  }

  listWithConfig(problem: Problem): void {
    this.ofConfig.push(report(problem));
    if (this.ofConfig.length > MOST_OUTSIDE_RENDERS) withdrawAll(this.ofConfig.splice(0, 1));
  }

  renderStarted(): void {
    this.renderEnded();
    this.ofLastRender = this.ofRender;
    this.ofRender = [];
  }

  /** A problem that both renders met has been listed all along. */
  renderEnded(): void {
    withdrawAll(this.ofLastRender);
    this.ofLastRender = [];
  }

  clear(): void {
    withdrawAll([...this.ofRender, ...this.ofConfig]);
    this.ofRender = [];
    this.ofConfig = [];
  }
}
