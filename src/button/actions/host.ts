import type { HomeAssistant } from '../../ha/core/types';
import type { Problem } from '../../problems';
import type { Definition } from '../config/definition';
import type { Values } from '../templates/values';

/** What a card's actions may know of it, and ask of it. */
export interface ActionHost {
  readonly element: HTMLElement;
  readonly hass: HomeAssistant;
  readonly definition: Definition;
  readonly values: Values;
  /** A card in a view that is not open is given no new states. This fetches them. */
  catchUp(): void;
  redraw(): void;
  report(problem: Problem): void;
}
