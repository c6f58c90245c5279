import { hasOwn, isMap, type PlainMap } from '../../input/values';
import type { Button } from '../button';
import { asData } from './jinja-text';
import { isLiveJinja } from './values';

const EVALUATING = Symbol();

/** A variable's long form is a map with the key `value`. */
export const shortForm = (definition: unknown): unknown =>
  isMap(definition) && 'value' in definition ? definition.value : definition;

/** Proxy traps for `variables`: each is evaluated when first read, and kept until the next render. */
export class VariableReads implements ProxyHandler<PlainMap> {
  readonly values = new Map<string, unknown>();

  constructor(private readonly button: Button) {}

  get(definitions: PlainMap, name: string): unknown {
    const { values, button } = this;
    // The card that gets this may run Jinja itself, with variables of its own.
    if (button.scope.handingOver && isLiveJinja(button, shortForm(definitions[name])))
      return shortForm(definitions[name]);
    let value = values.get(name);
    // Scripts catch this error and look for these words.
    if (value === EVALUATING) throw new Error(`Detected a loop while evaluating variable "${name}"`);
    if (value !== undefined || values.has(name)) return value;
    if (!hasOwn(definitions, name)) return definitions[name];
    values.set(name, EVALUATING);
    try {
      value = this.evaluate(shortForm(definitions[name]));
    } catch (error) {
      values.delete(name);
      throw error;
    }
    values.set(name, value);
    return value;
  }

  private evaluate(definition: unknown): unknown {
    const { button } = this;
    if (!isLiveJinja(button, definition)) return button.scope.evaluate(definition);
    const { text, failed } = button.jinja.read(definition);
    // It may be a piece that a script builds a template from.
    return failed ? definition : asData(text ?? '');
  }
}
