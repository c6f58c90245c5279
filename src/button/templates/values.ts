import { asMilliseconds, durationSpellings, isNoDuration, type BareUnit } from '../../input/duration';
import { asText } from '../../input/values';
import type { StateEntry } from '../config/options';
import type { TemplateHost } from './host';
import { JinjaTemplates, type JinjaResult } from './jinja';
import { asHtml, withMarkupSetAside } from './jinja-markup';
import { asData, holdsJinja, isTrue } from './jinja-text';
import { isTypedBoolean, noteScriptResult } from './provenance';
import { Scope } from './scope';
import type { TrackedStates } from './states';
import { Variables, type VariableEvaluator } from './variables';

/** An option's value now, whether it is a literal, a JS template or Jinja. There is one method for each kind of value. */
export class Values implements VariableEvaluator {
  private scopeOfConfig: Scope | undefined = undefined;
  private jinjaIfUsed: JinjaTemplates | undefined = undefined;

  constructor(private readonly card: TemplateHost) {}

  get scope(): Scope {
    this.scopeOfConfig ??= new Scope(this.card, new Variables(this));
    return this.scopeOfConfig;
  }

  get states(): TrackedStates {
    return this.scope.states;
  }

  get variables(): Variables {
    return this.scope.variables;
  }

  get isWatchingJinja(): boolean {
    return Boolean(this.jinjaIfUsed?.isWatching);
  }

  private get jinja(): JinjaTemplates {
    this.jinjaIfUsed ??= new JinjaTemplates(this.card);
    return this.jinjaIfUsed;
  }

  /** Whether this is Jinja that an administrator wrote. Any other is just text. */
  isJinja(written: unknown): written is string {
    return holdsJinja(written) && this.jinja.mayRun(written);
  }

  liveJinja(written: string, template?: string): JinjaResult {
    return this.jinja.live(written, this.variables.proxy, template);
  }

  jinjaOnce(written: string): Promise<string> {
    return this.jinja.once(written, this.variables.proxy);
  }

  /** Runs scripts only. */
  evaluate(written: unknown): unknown {
    return this.scope.evaluate(written);
  }

  text(written: unknown): unknown {
    return this.isJinja(written) ? (this.liveJinja(written).text ?? '') : this.evaluate(written);
  }

  /** Literal config and the results of scripts are HTML. What a Jinja tag gives is text. */
  html(written: unknown): unknown {
    if (!this.isJinja(written)) return this.evaluate(written);
    return asHtml(this.liveJinja(written, withMarkupSetAside(written)).text ?? '');
  }

  /** For options that may be numbers, lists or booleans. */
  data(written: unknown): unknown {
    if (!this.isJinja(written)) return this.evaluate(written);
    const { text } = this.liveJinja(written);
    return text === undefined ? undefined : asData(text);
  }

  /** Undefined if nothing is said. `inDoubt` stands in for a Jinja template that has failed, or has no result yet. */
  condition(written: unknown, inDoubt = false): boolean | undefined {
    if (this.isJinja(written)) {
      const { text } = this.liveJinja(written);
      return text === undefined ? inDoubt : isTrue(text);
    }
    const value = this.evaluate(written);
    return value === undefined || value === null ? undefined : Boolean(value);
  }

  /** In milliseconds. One that cannot be read is reported, and counts as absent. */
  duration(option: string, written: unknown, bare?: BareUnit): number | undefined {
    return this.readDuration(option, this.data(written), bare);
  }

  /** The same, for a value whose templates have run. */
  readDuration(option: string, value: unknown, bare: BareUnit = 'milliseconds'): number | undefined {
    if (isNoDuration(value)) return undefined;
    const length = asMilliseconds(value, bare);
    if (length !== undefined) return length;
    const text = asText(value);
    this.card.report({
      kind: 'option',
      where: `${this.card.definition.name}, ${option}`,
      what: text === undefined ? 'Its value is not a duration.' : `"${text}" is not a duration.`,
      mend: `Write ${durationSpellings(bare)}.`,
    });
    return undefined;
  }

  variable(definition: unknown): unknown {
    if (!this.isJinja(definition)) return this.evaluate(definition);
    const { text, failed } = this.liveJinja(definition);
    // It may be a piece that a script builds a template from.
    return failed ? definition : asData(text ?? '');
  }

  staysAsWritten(definition: unknown): boolean {
    return this.scope.isHandingOver && this.isJinja(definition);
  }

  /** Call with what a script made, if it may become the config of another card. */
  distrust(result: unknown): void {
    noteScriptResult(result, this.card.definition);
  }

  isTypedBoolean(entry: StateEntry): boolean {
    return isTypedBoolean(entry, this.card);
  }

  configChanged(): void {
    this.scopeOfConfig = undefined;
    this.jinjaIfUsed?.forgetVerdicts();
  }

  hassChanged(): void {
    this.scopeOfConfig?.forgetHass();
  }

  /** Ends the Jinja that this render has not used. */
  renderEnded(): void {
    this.jinjaIfUsed?.sweep();
  }

  stopJinja(): void {
    this.jinjaIfUsed?.stopAll();
  }
}
