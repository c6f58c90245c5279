const FIRST_DELAY_MS = 1000;
const LONGEST_DELAY_MS = 60_000;
/** Longer than any attempt takes to fail. What works for less than this does not count as mended. */
const STEADY_MS = 120_000;

/** Waits twice as long after each failure in a row. */
export class Retries {
  private delay = FIRST_DELAY_MS;
  private lastAttemptAt = 0;
  private timer?: ReturnType<typeof setTimeout>;

  later(attempt: () => void): void {
    clearTimeout(this.timer);
    if (Date.now() - this.lastAttemptAt > STEADY_MS) this.delay = FIRST_DELAY_MS;
    this.lastAttemptAt = Date.now() + this.delay;
    this.timer = setTimeout(attempt, this.delay);
    this.delay = Math.min(this.delay * 2, LONGEST_DELAY_MS);
  }

  cancel(): void {
    clearTimeout(this.timer);
    this.delay = FIRST_DELAY_MS;
  }
}
