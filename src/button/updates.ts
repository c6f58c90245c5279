// When a card has to render again.
import { domainOf } from '../ha/core/entity-state';
import type { HassEntity, HomeAssistant } from '../ha/core/types';
import { asList } from '../input/values';
import type { Button } from './button';
import { durationOf } from './script/values';

const SHORTEST_TIMER_MS = 100;
export const ONE_SECOND = 1000;

export const lookChanged = (before: HomeAssistant, now: HomeAssistant): boolean =>
  before.themes !== now.themes ||
  before.locale !== now.locale ||
  before.localize !== now.localize ||
  before.formatEntityState !== now.formatEntityState;

export function trackedChanged(tracked: Set<string>, before: HomeAssistant, now: HomeAssistant): boolean {
  for (const id of tracked) if (before.states[id] !== now.states[id]) return true;
  return false;
}

export function trackGroupMembers(tracked: Set<string>, { states }: HomeAssistant): void {
  // A set also visits what is added on the way, each once, so groups in groups and even in themselves are fine.
  for (const id of tracked) asList<string>(states[id]?.attributes.entity_id).forEach((member) => tracked.add(member));
}

/** The period of `update_timer`, or 0 if there is none. */
export function updatePeriod(button: Button): number {
  const period = durationOf(button, 'update_timer', button.config.update_timer) ?? 0;
  return period >= SHORTEST_TIMER_MS ? period : 0;
}

export function periodChanged(button: Button, period: number): boolean {
  try {
    return updatePeriod(button) !== period;
  } catch {
    return true;
  }
}

/** The seconds of a running timer entity. Other renders do not shift their beat, which would make it show a stale one. */
export class Countdown {
  private readonly startedAt = performance.now();

  constructor(readonly entity: HassEntity) {}

  get untilNextSecond(): number {
    return Math.ceil(ONE_SECOND - ((performance.now() - this.startedAt) % ONE_SECOND));
  }
}

export function countdownFor(entity: HassEntity | undefined, running: Countdown | undefined): Countdown | undefined {
  if (entity?.state !== 'active' || domainOf(entity.entity_id) !== 'timer') return undefined;
  return running?.entity === entity ? running : new Countdown(entity);
}
