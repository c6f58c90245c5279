import type { HassEntity, HomeAssistant } from '../../ha/core/types';
import { asList } from '../../input/values';
import type { Definition } from '../config/definition';
import { NO_ACTION } from '../config/options/actions';
import { checkMomentary, defaultTap } from '../gestures/slots';
import { holdsJinja } from '../templates/jinja-text';
import type { Values } from '../templates/values';

interface SubjectHost {
  readonly hass: HomeAssistant;
  readonly definition: Definition;
  readonly values: Values;
  readonly rendering: { attempt(step: () => void): void };
}

/**
 * The entity that a card is about, and what depends on it: its default tap and the other entities that it follows.
 * Scripts in these run once for a config, or until they succeed. Jinja is live.
 */
export class Subject {
  entity: HassEntity | undefined = undefined;
  /** `triggers_update: all`. */
  followsAll = false;
  /** These two are the options as written, for as long as they have to be evaluated again. */
  private writtenEntity: unknown = undefined;
  private writtenTriggers: unknown = undefined;
  private hasDefaultTap = false;
  private isTapSettled = false;

  constructor(private readonly card: SubjectHost) {}

  /** Call before the first render of each config. */
  start(): void {
    const { config } = this.card.definition;
    this.followsAll = false;
    this.writtenEntity = config.entity;
    this.writtenTriggers = config.triggers_update;
    this.hasDefaultTap = !('tap_action' in config);
    this.isTapSettled = false;
  }

  /** Call at the start of each render. A fault in `entity` or `triggers_update` leaves the card without them. */
  update(): void {
    const { card } = this;
    if (this.writtenEntity) card.rendering.attempt(() => this.findEntity());
    const id = card.definition.config.entity;
    this.refreshEntity();
    if (id) card.values.states.track(id);
    if (this.writtenTriggers) card.rendering.attempt(() => this.followTriggers());
    if (!this.isTapSettled) this.settleTap();
  }

  refreshEntity(): void {
    const id = this.card.definition.config.entity;
    this.entity = id ? this.card.hass.states[id] : undefined;
  }

  private findEntity(): void {
    const { card, writtenEntity: written } = this;
    this.entity = undefined;
    const id = String(card.values.text(written) || '').trim() || undefined;
    const { config } = card.definition;
    if (id !== config.entity) this.isTapSettled = false;
    config.entity = id;
    if (!holdsJinja(written)) this.writtenEntity = undefined;
  }

  private followTriggers(): void {
    const { values } = this.card;
    const written = asList(this.writtenTriggers);
    const ids = written.flatMap((item) => values.data(item)).map((id) => String(id).trim());
    for (const id of ids) if (id !== 'all') values.states.track(id);
    this.followsAll = ids.includes('all');
    if (!written.some(holdsJinja)) this.writtenTriggers = undefined;
  }

  /** Gives the card its default tap, and refuses gestures that cannot be told apart. */
  private settleTap(): void {
    const { definition, values } = this.card;
    const { config } = definition;
    // The default for an earlier entity is no choice of the author's, and must not count as a clash.
    if (this.hasDefaultTap && config.tap_action) config.tap_action = NO_ACTION;
    checkMomentary('icon', definition, values);
    const isMomentary = checkMomentary('card', definition, values);
    if (this.hasDefaultTap) config.tap_action = isMomentary ? NO_ACTION : defaultTap(config.entity);
    this.isTapSettled = true;
  }
}
