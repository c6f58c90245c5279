import type { PlainMap } from '../../input/values';
import type { SparkHost } from './host';

/** The sparks of one forge. */
export class Sparks {
  /** What templates get as `uixForge`: a map for each type of spark. It is replaced, never changed. */
  readonly variables: PlainMap = { event: {} };

  constructor(readonly host: SparkHost) {}

  /**
   * Takes `forge.sparks` after its templates have run. It is called while the forge is in the page: at first, after
   * each `stop`, and whenever the list, `built`, `builtConfig` or `preview` has changed.
   */
  apply(_written: unknown): void {}

  hassChanged(): void {}

  /** Undoes all that the sparks did. Their data for templates stays. */
  stop(): void {}
}
