import { asList, type PlainMap } from '../../input/values';
import type { SparkHost } from './host';
import { SparkList } from './list';

const NO_VARIABLES: PlainMap = { event: {} };

/** The sparks of one forge. Until it has some, this holds nothing and does nothing. */
export class Sparks {
  /** What templates get as `uixForge`. It is replaced, never changed. */
  variables = NO_VARIABLES;
  private list?: SparkList;

  constructor(readonly host: SparkHost) {}

  /**
   * Takes `forge.sparks` after its templates have run. It is called while the forge is in the page: at first, after
   * each `stop`, and whenever the list, `built`, `builtConfig` or `preview` has changed.
   */
  apply(written: unknown): void {
    const items = asList(written);
    if (items.length > 0) this.list ??= new SparkList(this.host, () => this.updateVariables());
    this.list?.apply(items);
  }

  hassChanged(): void {
    this.list?.hassChanged();
  }

  /** Undoes all that the sparks did. Their data for templates stays. */
  stop(): void {
    this.list?.stop();
  }

  private updateVariables(): void {
    const variables = { event: this.list?.eventVariables };
    if (JSON.stringify(variables) === JSON.stringify(this.variables)) return;
    this.variables = variables;
    this.host.variablesChanged();
  }
}
