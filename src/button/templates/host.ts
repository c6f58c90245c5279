import type { HassEntity, HomeAssistant } from '../../ha/core/types';
import type { Problem } from '../../problems';
import type { Definition } from '../config/definition';

export interface PlacedCard {
  readonly element: HTMLElement;
  readonly definition: Definition;
}

/** What a card's templates may know of it, and ask of it. */
export interface TemplateHost extends PlacedCard {
  readonly hass: HomeAssistant;
  readonly entity: HassEntity | undefined;
  /** The button around all others that this one is nested in, or else this one. */
  readonly outermost: PlacedCard;
  /** The element whose theme applies. A hidden card is out of the page, and has none of its own. */
  readonly placeInPage: Element;
  readonly actions: { run(action: unknown): void; toast(params: unknown): void };
  /** Called before each script that can reach the card's element. */
  lendElement(): void;
  redraw(): void;
  /** Lists a problem for as long as its cause may stand. */
  report(problem: Problem): void;
}
