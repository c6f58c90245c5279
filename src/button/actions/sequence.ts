import { asList, isMap, type PlainMap } from '../../input/values';
import { mayBeScript } from '../config/brackets';
import { asData, isTrue } from '../templates/jinja-text';
import type { ActionHost } from './host';

const POLL_MS = 500;

const isPause = (step: unknown): step is PlainMap => isMap(step) && Boolean(step.delay || step.wait_completion);

/** Runs one card's `multi-actions`. They go on when the card leaves the page. */
export class Sequences {
  private withPauses = 0;

  constructor(private readonly card: Pick<ActionHost, 'values' | 'catchUp' | 'redraw'>) {}

  /** Whether one with pauses in it is under way, which the card shows with a spinner. */
  get isWaiting(): boolean {
    return this.withPauses > 0;
  }

  /** Fires the steps in order, without waiting for their effects. */
  async run(written: unknown, perform: (step: unknown) => Promise<void> | undefined): Promise<void> {
    const steps = asList(mayBeScript(written) ? this.card.values.evaluate(written) : written);
    const hasPauses = steps.some(isPause);
    if (hasPauses) this.count(1);
    try {
      for (const step of steps) {
        // Only a pause, or a step with Jinja, is not over at once.
        const underWay = isPause(step) ? this.pause(step) : perform(step);
        if (underWay) await underWay;
      }
    } finally {
      if (hasPauses) this.count(-1);
    }
  }

  private count(change: number): void {
    const wasWaiting = this.isWaiting;
    this.withPauses += change;
    if (this.isWaiting !== wasWaiting) this.card.redraw();
  }

  private async pause(step: PlainMap): Promise<void> {
    if (step.delay) await this.sleep((await this.lengthOf(step, 'delay')) ?? 0);
    else await this.waitForCompletion(step);
  }

  /** The first look comes after one interval, which does not count towards the timeout. */
  private async waitForCompletion(step: PlainMap): Promise<void> {
    await this.sleep(POLL_MS);
    const timeout = (await this.lengthOf(step, 'timeout')) || Infinity;
    for (let waited = 0; waited < timeout; waited += POLL_MS) {
      if (await this.holds(step.wait_completion)) return;
      await this.sleep(POLL_MS);
    }
  }

  private async sleep(milliseconds: number): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve, milliseconds));
    this.card.catchUp();
  }

  private async lengthOf(step: PlainMap, key: 'delay' | 'timeout'): Promise<number | undefined> {
    const { values } = this.card;
    const written = step[key];
    const value = values.isJinja(written) ? asData(await values.jinjaOnce(written)) : values.evaluate(written);
    return values.readDuration(`actions, ${key}`, value);
  }

  private async holds(condition: unknown): Promise<unknown> {
    const { values } = this.card;
    return values.isJinja(condition) ? isTrue(await values.jinjaOnce(condition)) : values.evaluate(condition);
  }
}
