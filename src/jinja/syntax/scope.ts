import { own } from '../../input/values';
import { GLOBALS } from '../library';
import { fromJson, UNDEFINED, type Value } from '../python/values';
import { doubt } from '../run';

export interface Scope {
  names: Map<string, Value>;
  parent?: Scope;
  variables: Record<string, unknown>;
}

/** What parsing an expression gives: a function that evaluates it. */
export type Expression = (scope: Scope) => Value;

export const innerScope = (parent: Scope): Scope => ({ names: new Map(), parent, variables: parent.variables });

/** Given to some styles and not to others, and certainly not one of the server's functions. */
const OPTIONAL_VARIABLES = ['config', 'params', 'variables'];

export function lookUp(scope: Scope, name: string, assigned: Set<string>): Value {
  for (let outer: Scope | undefined = scope; outer; outer = outer.parent) {
    const value = outer.names.get(name);
    if (value !== undefined) return value;
  }
  // In a loop or macro, Jinja hides a variable that the template goes on to set.
  if (scope.parent && assigned.has(name)) doubt();
  const variable = own(scope.variables, name);
  if (variable !== undefined) return fromJson(variable);
  const global = own(GLOBALS, name);
  if (global !== undefined) return global;
  if (!OPTIONAL_VARIABLES.includes(name)) doubt();
  return UNDEFINED;
}
