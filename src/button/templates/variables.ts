import { hasOwn, isMap, type PlainMap } from '../../input/values';
import { isExposed } from '../config/private-config';
import { copyTree } from '../../input/tree';

const EVALUATING = Symbol();

/** A variable's long form is a map with the key `value`. */
export const shortForm = (definition: unknown): unknown =>
  isMap(definition) && 'value' in definition ? definition.value : definition;

/** How the templates in variables are run. */
export interface VariableEvaluator {
  /** Whether this is Jinja on its way to another card, which runs it itself, with variables of its own. */
  staysAsWritten(definition: unknown): boolean;
  variable(definition: unknown): unknown;
}

/** A card's variables, and the proxy handler behind them: each is evaluated when first read, and kept until the next render. */
export class Variables implements ProxyHandler<PlainMap> {
  /** What scripts get. Where the card defines no variables, it just keeps what they assign. */
  proxy: PlainMap = {};
  private readonly results = new Map<string, unknown>();

  constructor(private readonly evaluator: VariableEvaluator) {}

  /** Scripts assign to variables, so they get a copy. */
  define(definitions: PlainMap): void {
    this.proxy = new Proxy(isExposed(definitions) ? copyTree(definitions) : { ...definitions }, this);
  }

  forgetResults(): void {
    if (this.results.size) this.results.clear();
  }

  /** Stands for the variable's result until the next render. */
  assume(name: string, result: unknown): void {
    this.results.set(name, result);
  }

  /** Evaluates those that are there for their side effects. */
  evaluateForced(definitions: PlainMap): void {
    for (const name in definitions) {
      const definition = definitions[name];
      if (isMap(definition) && definition.force_eval) Reflect.get(this.proxy, name);
    }
  }

  get(definitions: PlainMap, name: string): unknown {
    const definition = shortForm(definitions[name]);
    if (this.evaluator.staysAsWritten(definition)) return definition;
    const known = this.results.get(name);
    // Scripts catch this error and look for these words.
    if (known === EVALUATING) throw new Error(`Detected a loop while evaluating variable "${name}"`);
    if (known !== undefined || this.results.has(name)) return known;
    return hasOwn(definitions, name) ? this.evaluate(name, definition) : definitions[name];
  }

  private evaluate(name: string, definition: unknown): unknown {
    this.results.set(name, EVALUATING);
    try {
      const result = this.evaluator.variable(definition);
      this.results.set(name, result);
      return result;
    } catch (error) {
      this.results.delete(name);
      throw error;
    }
  }
}
