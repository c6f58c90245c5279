import type { CardConfig, CardElement, HomeAssistant } from '../../ha/core/types';
import { loadedCardHelpers } from '../../ha/dashboard/card-parts';
import { isErrorCard } from '../../ha/dashboard/error-card';
import { asBoolean, isMap, own } from '../../input/values';
import { problemFrom, type Problem } from '../../problems';
import type { Definition } from '../config/definition';
import { copyTree, sameTree } from '../../input/tree';

interface NestedCard {
  element: CardElement;
  /** A copy of what it was last given. */
  config: CardConfig;
  /** Why a button refused this config. */
  problems: Problem[];
  /** The card around it has had a new config since. */
  fromEarlierConfig: boolean;
}

interface NestingHost {
  readonly element: HTMLElement;
  readonly hass: HomeAssistant;
  readonly definition: Definition;
  readonly preview: boolean;
  redraw(): void;
  report(problem: Problem): void;
}

/** Undefined if it refuses. Built anew, it then becomes Home Assistant's error card, and the fault stays in its field. */
function reconfigured(element: CardElement, config: CardConfig): CardElement | undefined {
  try {
    element.setConfig(config);
    return element;
  } catch {
    return undefined;
  }
}

/** The cards that custom fields hold, by the key of their field. */
export class NestedCards {
  /** Most buttons have none, and so need no map. */
  private cards: Map<string, NestedCard> | undefined = undefined;

  constructor(private readonly host: NestingHost) {}

  get elements(): Record<string, CardElement> {
    return Object.fromEntries([...(this.cards ?? [])].map(([key, { element }]) => [key, element]));
  }

  get problems(): Problem[] {
    return [...(this.cards?.values() ?? [])].flatMap(({ problems }) => problems);
  }

  isReachedBy(event: Event): boolean {
    const path = event.composedPath();
    return Object.values(this.elements).some((element) => path.includes(element));
  }

  /** The card for this config: the same as before, if it can be. Undefined until Home Assistant's helpers have loaded. */
  cardFor(key: string, config: CardConfig): CardElement | undefined {
    const known = this.cards?.get(key);
    const card = known && sameTree(known.config, config) ? known : this.build(key, config, known);
    if (!card) return undefined;
    card.fromEarlierConfig = false;
    this.cards ??= new Map();
    this.cards.set(key, card);
    return card.element;
  }

  /** A card that is not shown for now is kept as it is, to come back with its state, unless it belongs to an old config. */
  dropStale(shownKeys: string[]): void {
    this.cards?.forEach(({ fromEarlierConfig, element }, key) => {
      if ((fromEarlierConfig || isErrorCard(element)) && !shownKeys.includes(key)) this.forget(key);
    });
  }

  /** It is built anew by the next render. */
  forget(key: string): void {
    this.cards?.delete(key);
  }

  forgetAll(): void {
    this.cards = undefined;
  }

  /** A card whose code arrives late asks for this. */
  rebuild(key: string): void {
    this.forget(key);
    this.host.redraw();
  }

  configChanged(): void {
    this.cards?.forEach((card) => {
      card.fromEarlierConfig = true;
    });
  }

  hassChanged(): void {
    if (this.cards) for (const { element } of this.cards.values()) this.giveHass(element);
  }

  previewChanged(): void {
    this.cards?.forEach(({ element }) => {
      element.preview = this.host.preview;
    });
  }

  private build(key: string, config: CardConfig, known: NestedCard | undefined): NestedCard | undefined {
    const copy = copyTree(config);
    const { problems } = this.host.definition.library;
    const problemsBefore = problems.length;
    const reused = known && this.mayReuse(key, known, config) ? reconfigured(known.element, config) : undefined;
    const element = reused ?? loadedCardHelpers(() => this.host.redraw())?.createCardElement(config);
    if (!element) return undefined;
    element.preview = this.host.preview;
    this.giveHass(element);
    // A refusal is listed with the dashboard, but this one may go with the next render.
    return { element, config: copy, problems: problems.splice(problemsBefore), fromEarlierConfig: false };
  }

  private mayReuse(key: string, known: NestedCard, config: CardConfig): boolean {
    if (known.config.type !== config.type || isErrorCard(known.element)) return false;
    // Some cards heed only their first config, and dashboards count on getting new ones when the card around them changes.
    const isButton = known.element.localName === this.host.element.localName;
    if (known.fromEarlierConfig && !isButton) return false;
    const field = own(this.host.definition.config.custom_fields, key);
    return !(isMap(field) && asBoolean(field.force_recreate));
  }

  /** A card that fails on a new `hass` must not take the card around it along. */
  private giveHass(card: CardElement): void {
    try {
      card.hass = this.host.hass;
    } catch (error) {
      const where = `${this.host.definition.name}, <${card.localName}>`;
      this.host.report(problemFrom(error, { kind: 'config', where, mend: 'Correct the nested card.' }));
    }
  }
}
