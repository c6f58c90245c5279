// The entity that a card is about, and what depends on it: its default tap and the other entities that it follows.
import { asList } from '../input/values';
import { settleSlots } from './actions/slots';
import type { Button } from './button';
import { holdsJinja } from './script/jinja-text';
import { dataOf, textOf } from './script/values';

/** Scripts here run once, or until they succeed. Jinja is live. */
export class Subject {
  /** `triggers_update: all`. */
  followsAll = false;
  /** These two are the options as written, for as long as they have to be evaluated again. */
  private entity: unknown;
  private triggers: unknown;
  private readonly hasDefaultTap: boolean;
  private slotsSettled = false;

  constructor(private readonly button: Button) {
    const { config } = button;
    this.entity = config.entity;
    this.triggers = config.triggers_update;
    this.hasDefaultTap = !('tap_action' in config);
  }

  /** Call at the start of each render. A fault in `entity` or `triggers_update` leaves the card without them. */
  update(): void {
    const { button } = this;
    if (this.entity) button.attempt(() => this.findEntity());
    const { entity } = button.config;
    button.entity = entity ? button.hass.states[entity] : undefined;
    if (entity) button.scope.stateReads.tracked.add(entity);
    if (this.triggers) button.attempt(() => this.followTriggers());
    if (this.slotsSettled) return;
    settleSlots(button, this.hasDefaultTap);
    this.slotsSettled = true;
  }

  private findEntity(): void {
    const { button, entity: written } = this;
    button.entity = undefined;
    const id = String(textOf(button, written) || '').trim() || undefined;
    if (id !== button.config.entity) this.slotsSettled = false;
    button.config.entity = id;
    if (!holdsJinja(written)) this.entity = undefined;
  }

  private followTriggers(): void {
    const { button } = this;
    const written = asList(this.triggers);
    const { tracked } = button.scope.stateReads;
    for (const id of written.flatMap((item) => dataOf(button, item))) tracked.add(String(id).trim());
    this.followsAll = tracked.delete('all');
    if (!written.some(holdsJinja)) this.triggers = undefined;
  }
}
