import type { HomeAssistant, Undo } from '../../ha/core/types';
import type { PlainMap } from '../../input/values';
import type { Problem } from '../../problems';

/** What sparks may know of their forge, and ask of it. */
export interface SparkHost {
  /** The `uix-forge` element. */
  readonly element: HTMLElement;
  /** What it has built, such as a `hui-card`, in its shadow root. Paths start here, and `element` names it. */
  readonly built: HTMLElement;
  /** The config of what it has built, after its templates have run. */
  readonly builtConfig: PlainMap;
  readonly hass: HomeAssistant;
  readonly preview: boolean;
  /** The forge as its author would look for it, to begin the `where` of a problem. */
  readonly name: string;
  /** Shows a problem on the card and lists it for the doctor, until it is withdrawn. */
  showProblem(problem: Problem): Undo;
  /** Call when `Sparks.variables` has changed, to have the forge's templates run again. */
  variablesChanged(): void;
}
