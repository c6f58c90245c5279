import type { HassEntities } from 'home-assistant-js-websocket';
import type { HassEntity, HomeAssistant } from '../../ha/core/types';
import { asList, own } from '../../input/values';
import type { TemplateHost } from './host';

/** The entities that a card depends on. It is also the proxy handler behind `states`, and tracks each id that is read. */
export class TrackedStates implements ProxyHandler<HassEntities> {
  /** What scripts get: always the newest states. */
  readonly proxy: HassEntities = new Proxy({}, this);
  /** The last id that was read and is not there. */
  lastMissing: string | undefined = undefined;
  private readonly ids = new Set<string>();

  constructor(private readonly card: Pick<TemplateHost, 'hass'>) {}

  track(id: string): void {
    this.ids.add(id);
  }

  trackGroupMembers(): void {
    const { states } = this.card.hass;
    // A set also visits what is added on the way, each once, so groups in groups and even in themselves are fine.
    for (const id of this.ids) {
      for (const member of asList<string>(states[id]?.attributes.entity_id)) this.ids.add(member);
    }
  }

  changedBetween(before: HomeAssistant, now: HomeAssistant): boolean {
    for (const id of this.ids) if (before.states[id] !== now.states[id]) return true;
    return false;
  }

  get(_target: HassEntities, id: string | symbol): HassEntity | undefined {
    if (typeof id !== 'string') return undefined;
    const entity = this.card.hass.states[id];
    if (id.includes('.')) this.ids.add(id);
    if (!entity) this.lastMissing = id;
    return entity;
  }

  has(_target: HassEntities, id: string): boolean {
    return id in this.card.hass.states;
  }

  ownKeys(): string[] {
    return Object.keys(this.card.hass.states);
  }

  getOwnPropertyDescriptor(_target: HassEntities, id: string): PropertyDescriptor | undefined {
    const value = own(this.card.hass.states, id);
    return value && { value, enumerable: true, configurable: true };
  }
}
