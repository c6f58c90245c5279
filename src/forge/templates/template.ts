import type { Undo } from '../../ha/core/types';
import { mapLeaves } from '../../input/tree';
import type { PlainMap } from '../../input/values';
import { withDefinitions, type Definitions } from '../../jinja/macros';
import { typedResult } from '../../jinja/python/literal';
import { watchText } from '../../styles/live-css';
import { disarm, guardHtml, type HtmlGuard } from './guard';
import type { Nesting } from './nesting';

export interface Dialect {
  definitions: Definitions;
  nesting: Nesting;
}

/** One template in a forge's config, and its latest result. */
export class Template {
  /** Undefined until it has had a result. While it fails, the last one stands. */
  value: unknown;
  error: string | undefined;
  readonly source: string;
  private readonly nesting: Nesting | undefined;
  private readonly html: HtmlGuard | undefined;
  private stopWatching: Undo | undefined;

  /** `place` is where it stands, such as `element.name`. */
  constructor(
    written: string,
    readonly place: string,
    { definitions, nesting }: Dialect,
    isHtml: boolean,
  ) {
    this.nesting = nesting.isUsedIn(written) ? nesting : undefined;
    const text = this.nesting ? nesting.setAside(written) : written;
    const whole = withDefinitions(text, definitions);
    const prelude = whole.slice(0, whole.length - text.length);
    // Nested Jinja is for the button, which guards its own.
    this.html = isHtml && !this.nesting ? guardHtml(text, prelude) : undefined;
    this.source = this.html ? prelude + this.html.template : whole;
  }

  get isWaiting(): boolean {
    return this.value === undefined && this.error === undefined;
  }

  /** A result that is known at once is there when this returns. Call it again when the variables change. */
  watch(variables: PlainMap, changed: () => void): void {
    // The new one starts first, so that an unchanged template keeps its subscription.
    const stopLast = this.stopWatching;
    this.stopWatching = watchText(this.source, { variables }, ({ text, error }) => {
      this.error = error;
      if (text !== undefined) this.value = this.valueOf(text);
      changed();
    });
    stopLast?.();
  }

  stop(): void {
    this.stopWatching?.();
    this.stopWatching = undefined;
  }

  private valueOf(result: string): unknown {
    const typed = typedResult(result);
    if (typeof typed === 'string') return this.finish(this.html ? this.html.finish(typed) : typed);
    return mapLeaves(typed, (leaf) => (typeof leaf === 'string' ? this.finish(leaf) : leaf));
  }

  private finish(text: string): string {
    const safe = disarm(text, this.source);
    return this.nesting ? this.nesting.restore(safe) : safe;
  }
}
