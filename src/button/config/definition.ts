import type { PlainMap } from '../../input/values';
import { mayBeScript } from './brackets';
import type { DashboardLibrary } from './library';
import type { ButtonConfig } from './options';
import { adoptConfig, exposeAll, writableView } from './private-config';
import { resolveCard, type Resolved } from './resolve';
import { pathTo } from '../../input/tree';

interface Outcome {
  resolved: Resolved;
  failure?: unknown;
}

/** Throws if the config cannot be used, unless templates from elsewhere may yet put that right. */
function resolveOrWait(written: PlainMap, library: DashboardLibrary): Outcome {
  try {
    return { resolved: resolveCard(written, library) };
  } catch (failure) {
    if (!library.shared) throw failure;
    return { resolved: resolveCard({}, library), failure };
  }
}

/** What one `setConfig` gives a card: its config, and where that came from. */
export class Definition {
  readonly written: PlainMap;
  /** The templates that went in, in the order of merging. */
  readonly applied: string[];
  /** Why the config could not be put together. */
  readonly failure: unknown;
  /** Scripts may replace this list. */
  extraStyles: unknown[];
  private merged: ButtonConfig;
  private view: ButtonConfig;

  constructor(
    written: PlainMap,
    readonly library: DashboardLibrary,
  ) {
    const { resolved, failure } = resolveOrWait(written, library);
    // A wrapping card may change its config and hand it in again.
    this.written = Object.isFrozen(written) ? written : { ...written };
    this.applied = resolved.applied;
    this.failure = failure;
    this.extraStyles = resolved.extraStyles;
    this.merged = resolved.config;
    this.view = writableView(resolved.config);
  }

  get config(): ButtonConfig {
    return this.merged;
  }

  /** The config as scripts and other cards get it. */
  get publicConfig(): ButtonConfig {
    return this.view;
  }

  get awaitsTemplates(): boolean {
    return Boolean(this.failure) && this.library.loading;
  }

  /** The card as its author would look for it. */
  get name(): string {
    const { name, entity } = this.written;
    const literal = [name, entity].find((text) => text && typeof text === 'string' && !mayBeScript(text));
    return literal ? `button-card "${String(literal)}"` : 'button-card';
  }

  /** The field that holds this text, and the config template that it came from. Slow, so only for faults. */
  placeOf(text: string): string {
    const ownPath = pathTo(text, this.written);
    if (ownPath) return `${this.name}, ${ownPath}`;
    for (const template of [...this.applied].reverse()) {
      const path = pathTo(text, this.library.templates[template]);
      if (path) return `${this.name}, ${path} of template "${template}"`;
    }
    return this.name;
  }

  /** Takes a merged config from a script. */
  replaceConfig(config: ButtonConfig): void {
    this.merged = adoptConfig(config);
    this.view = this.merged;
  }

  /** For a script that may clone the config, which the browser refuses to do with a proxy. */
  makeCloneable(): void {
    this.view = exposeAll(this.merged);
  }
}
