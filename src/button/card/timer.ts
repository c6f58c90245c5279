import { domainOf } from '../../ha/core/entity-state';
import type { HassEntity } from '../../ha/core/types';
import type { ButtonConfig } from '../config/options';
import { countsDown, secondsLeft } from '../format/clock';
import type { Values } from '../templates/values';

const SHORTEST_PERIOD_MS = 100;
const ONE_SECOND = 1000;

interface TimerHost {
  readonly config: ButtonConfig;
  readonly values: Values;
  redraw(): void;
}

interface Countdown {
  entity: HassEntity;
  startedAt: number;
}

const intoSecond = ({ startedAt }: Countdown) => (performance.now() - startedAt) % ONE_SECOND;

const isRunningTimer = (entity: HassEntity) => countsDown(entity) && domainOf(entity.entity_id) === 'timer';

/** A timer stays active past its end while the connection is down, or if this device's clock is ahead. */
const showsTimeLeft = (countdown: Countdown) => secondsLeft(countdown.entity, Date.now() - intoSecond(countdown)) > 0;

/** The renders that time brings about: for `update_timer`, a timer entity's seconds, and `triggers_update: all`. */
export class RedrawTimer {
  /** That of `update_timer`, or 0 if there is none. */
  private period = 0;
  private handle: number | undefined = undefined;
  /** A running timer entity, and when its beat began. Other renders do not shift it, which would show a stale second. */
  private countdown: Countdown | undefined = undefined;
  private drawnAt = 0;

  constructor(private readonly card: TimerHost) {}

  get hasPeriod(): boolean {
    return this.period > 0;
  }

  /** Call in each render. If its template throws, there is no period. */
  readPeriod(): void {
    this.period = 0;
    this.period = this.periodNow();
  }

  /** A card with a period waits for its beat, unless the period itself has changed. */
  holdsBackRenders(): boolean {
    try {
      return this.hasPeriod && this.periodNow() === this.period;
    } catch {
      return false;
    }
  }

  /** Whether a render is due after its period. */
  get isBeating(): boolean {
    return this.hasPeriod && this.handle !== undefined;
  }

  /** Call after each render. */
  restart(entity: HassEntity | undefined, followsAll: boolean): void {
    if (followsAll) this.drawnAt = performance.now();
    if (!entity || !isRunningTimer(entity)) this.countdown = undefined;
    else if (this.countdown?.entity !== entity) this.countdown = { entity, startedAt: performance.now() };

    this.cancel();
    if (this.hasPeriod) this.redrawIn(this.period);
    else if (this.countdown && showsTimeLeft(this.countdown))
      this.redrawIn(Math.ceil(ONE_SECOND - intoSecond(this.countdown)));
  }

  /** The moment whose time a timer entity shows. Its seconds then pass evenly, whatever else makes the card render. */
  lastTickOf(entity: HassEntity): number {
    const { countdown } = this;
    return countdown?.entity === entity && !this.hasPeriod ? Date.now() - intoSecond(countdown) : Date.now();
  }

  /** A second after the last render, unless one is due anyway. */
  redrawSoon(): void {
    if (this.handle === undefined) this.redrawIn(this.drawnAt + ONE_SECOND - performance.now());
  }

  stop(): void {
    this.cancel();
    this.countdown = undefined;
  }

  private periodNow(): number {
    const period = this.card.values.duration('update_timer', this.card.config.update_timer) ?? 0;
    return period >= SHORTEST_PERIOD_MS ? period : 0;
  }

  private cancel(): void {
    if (this.handle !== undefined) clearTimeout(this.handle);
    this.handle = undefined;
  }

  private redrawIn(delay: number): void {
    this.handle = window.setTimeout(() => this.card.redraw(), delay);
  }
}
