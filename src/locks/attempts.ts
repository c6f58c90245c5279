// Wrong codes, and the wait that they earn. A reload forgets them.
import { BoundedMap } from '../bounded-map';
import type { LockRule } from './options';

/** What wrong codes are counted under: an object for as long as it lives, or a name. */
export type AttemptsKey = object | string;

export class Attempts {
  private wrongInARow = 0;
  private barredUntil = 0;

  get secondsToWait(): number {
    return Math.max(0, Math.ceil((this.barredUntil - Date.now()) / 1000));
  }

  failed({ max_retries = Infinity, max_retries_delay, retry_delay }: LockRule): void {
    this.wrongInARow += 1;
    const wasLast = this.wrongInARow >= max_retries;
    if (wasLast) this.wrongInARow = 0;
    this.barredUntil = Date.now() + (wasLast ? max_retries_delay : retry_delay);
  }

  passed(): void {
    this.wrongInARow = 0;
  }
}

const MOST_NAMES = 200;

const byName = new BoundedMap<string, Attempts>(MOST_NAMES);
const byObject = new WeakMap<object, Attempts>();

export function attemptsOf(key: AttemptsKey): Attempts {
  if (typeof key === 'string') return byName.remember(key, () => new Attempts());
  const attempts = byObject.get(key) ?? new Attempts();
  byObject.set(key, attempts);
  return attempts;
}
