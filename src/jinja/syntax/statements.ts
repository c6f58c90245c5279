import { hasOwn, own } from '../../input/values';
import { Macro, Namespace } from '../library';
import { bind } from '../python/signature';
import { joinTexts, str } from '../python/text';
import { isTruthy, listOf, PyObject, UNDEFINED, type Value } from '../python/values';
import { giveUp, run, spend } from '../run';
import { parseExpression, parseOr, parseTuple, type Expression } from './expressions';
import { CONSTANTS } from './operands';
import { innerScope, lookUp, type Scope } from './scope';
import { END, type Tokens } from './tokens';

/** Writes to `output`, and gives `break` or `continue` if it met one. */
export type Statement = (scope: Scope, output: string[]) => string | void;
type Rule = (tokens: Tokens, inLoop: boolean) => Statement;

/** Python runs out of stack long before JavaScript does. */
const DEEPEST_MACRO = 40;

export function render(body: Statement, scope: Scope): string {
  const output: string[] = [];
  body(scope, output);
  return joinTexts(output, '');
}

/** The statements up to one of the tags in `enders`, and which of them it was. */
export function parseBody(tokens: Tokens, inLoop: boolean, ...enders: string[]): [Statement, string?] {
  const statements: Statement[] = [];
  const body: Statement = (scope, output) => {
    for (const statement of statements) {
      spend(1);
      const jump = statement(scope, output);
      if (jump) return jump;
    }
  };
  if (enders.length) tokens.expect(END);
  while (enders.length || tokens.peek()) {
    const { mark, value, isText } = tokens.next();
    if (isText) {
      statements.push((_, output) => void output.push(value as string));
      continue;
    }
    if (mark === '{{') {
      const expression = parseTuple(tokens);
      statements.push((scope, output) => void output.push(str(expression(scope))));
    } else {
      const tag = tokens.name();
      if (enders.includes(tag)) return [body, tag];
      statements.push((own(TAGS, tag) ?? giveUp())(tokens, inLoop));
    }
    tokens.expect(END);
  }
  return [body];
}

function parseNewName(tokens: Tokens): string {
  const name = tokens.name();
  if (hasOwn(CONSTANTS, name) || /^(loop|caller|varargs|kwargs|self)$/.test(name)) giveUp();
  tokens.assigned.add(name);
  return name;
}

function parseTarget(tokens: Tokens): (scope: Scope, value: Value) => void {
  const names = [parseNewName(tokens)];
  while (tokens.take(',')) names.push(parseNewName(tokens));
  return (scope, value) => {
    const values = names.length > 1 ? listOf(value) : [value];
    if (values.length !== names.length) giveUp();
    names.forEach((name, index) => scope.names.set(name, values[index] as Value));
  };
}

function parseNamespaceTarget(tokens: Tokens): (scope: Scope, value: Value) => void {
  const [name, , attribute] = [tokens.name(), tokens.next(), tokens.name()];
  const { assigned } = tokens;
  return (scope, value) => {
    const namespace = lookUp(scope, name, assigned);
    (namespace instanceof Namespace ? namespace : giveUp()).values.set(attribute, value);
  };
}

const parseSet: Rule = (tokens) => {
  const assign = tokens.peek(1)?.mark === '.' ? parseNamespaceTarget(tokens) : parseTarget(tokens);
  if (tokens.take('=')) {
    const value = parseTuple(tokens);
    return (scope) => assign(scope, value(scope));
  }
  const [body] = parseBody(tokens, false, 'endset');
  return (scope) => assign(scope, render(body, innerScope(scope)));
};

const parseIf: Rule = (tokens, inLoop) => {
  const condition = parseTuple(tokens, parseOr);
  const [then, ender] = parseBody(tokens, inLoop, 'elif', 'else', 'endif');
  const otherwise =
    ender === 'elif' ? parseIf(tokens, inLoop) : ender === 'else' ? parseBody(tokens, inLoop, 'endif')[0] : undefined;
  return (scope, output) => (isTruthy(condition(scope)) ? then : otherwise)?.(scope, output);
};

class Loop extends PyObject {
  index = -1;

  /** A loop with a condition does not know its length: the condition may depend on what the body does. */
  constructor(private readonly length?: number) {
    super();
  }

  attribute(name: string): Value {
    const { index, length } = this;
    const fromEnd = length ? { length, last: index === length - 1, revindex: length - index } : {};
    return (
      own<Value | undefined>({ index0: index, index: index + 1, first: index === 0, ...fromEnd }, name) ?? giveUp()
    );
  }
}

const parseFor: Rule = (tokens) => {
  const assign = parseTarget(tokens);
  tokens.expect('in');
  const iterable = parseTuple(tokens, parseOr);
  const condition = tokens.take('if') ? parseExpression(tokens) : undefined;
  const [body, ender] = parseBody(tokens, true, 'else', 'endfor');
  const otherwise = ender === 'else' ? parseBody(tokens, false, 'endfor')[0] : undefined;
  return (scope, output) => {
    const items = listOf(iterable(scope));
    const loop = new Loop(condition ? undefined : items.length);
    // As in Jinja, a round that is cut short does not count against `else`.
    let completedOne = false;
    for (const item of items) {
      const round = innerScope(scope);
      assign(round, item);
      if (condition && !isTruthy(condition(round))) continue;
      loop.index++;
      round.names.set('loop', loop);
      const jump = body(round, output);
      if (jump === 'break') break;
      completedOne ||= !jump;
    }
    if (!completedOne) otherwise?.(innerScope(scope), output);
  };
};

const parseMacro: Rule = (tokens) => {
  const name = parseNewName(tokens);
  const defaults = new Map<string, Expression>();
  tokens.expect('(');
  const parameters = tokens.listUntil(')', () => {
    const parameter = parseNewName(tokens);
    if (tokens.take('=')) defaults.set(parameter, parseExpression(tokens));
    else if (defaults.size) giveUp();
    return parameter;
  });
  if (new Set(parameters).size < parameters.length) giveUp();
  const [body] = parseBody(tokens, false, 'endmacro');
  return (scope) => {
    const macro = new Macro((args, keywords) => {
      const given = bind(parameters, args, keywords);
      const inner = innerScope(scope);
      parameters.forEach((parameter, index) =>
        inner.names.set(parameter, given[index] === undefined ? UNDEFINED : given[index]),
      );
      for (const [parameter, fallback] of defaults) {
        if (given[parameters.indexOf(parameter)] === undefined) inner.names.set(parameter, fallback(inner));
      }
      if (++run.macroDepth > DEEPEST_MACRO) giveUp();
      const text = render(body, inner);
      run.macroDepth--;
      return text;
    });
    scope.names.set(name, macro);
  };
};

const jump =
  (kind: string): Rule =>
  (_, inLoop) =>
    inLoop ? () => kind : giveUp();

const TAGS: Record<string, Rule> = {
  if: parseIf,
  for: parseFor,
  set: parseSet,
  macro: parseMacro,
  break: jump('break'),
  continue: jump('continue'),
  do: (tokens) => {
    const expression = parseTuple(tokens);
    return (scope) => void expression(scope);
  },
};
