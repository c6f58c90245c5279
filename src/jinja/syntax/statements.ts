import { hasOwn, own } from '../../input/values';
import { Loop, Macro, Namespace } from '../library/objects';
import { orUndefined } from '../python/access';
import { bind } from '../python/signature';
import { joinTexts, str } from '../python/text';
import { isTruthy, listOf, type Value } from '../python/values';
import { giveUp, need, run, spend } from '../run';
import { parseExpression, parseOr, parseTuple } from './expressions';
import { CONSTANTS } from './operands';
import { innerScope, lookUp, type Expression, type Scope } from './scope';
import { END, type Tokens } from './tokens';

type Jump = 'break' | 'continue';

/** Writes to `output`, and gives the jump if it met one. */
export type Statement = (scope: Scope, output: string[]) => Jump | void;
type Rule = (tokens: Tokens, inLoop: boolean) => Statement;
type Assign = (scope: Scope, value: Value) => void;

interface Place {
  inLoop: boolean;
  /** The tags that may end the body. Without any, it goes to the end of the template. */
  until?: string[];
}

/** Jinja gives these a meaning of its own. */
const RESERVED_NAMES = ['loop', 'caller', 'varargs', 'kwargs', 'self'];

/** Python runs out of stack long before JavaScript does. */
const DEEPEST_MACRO = 40;

export function render(body: Statement, scope: Scope): string {
  const output: string[] = [];
  body(scope, output);
  return joinTexts(output, '');
}

function inTurn(statements: Statement[]): Statement {
  return (scope, output) => {
    for (const statement of statements) {
      spend(1);
      const jump = statement(scope, output);
      if (jump) return jump;
    }
    return undefined;
  };
}

function printing(expression: Expression): Statement {
  return (scope, output) => {
    output.push(str(expression(scope)));
  };
}

/** The statements of a template, or those inside a tag, and the tag that ended them. */
export function parseBody(tokens: Tokens, { inLoop, until }: Place): { body: Statement; endedBy?: string } {
  const statements: Statement[] = [];
  if (until) tokens.expect(END);
  while (until || tokens.peek()) {
    const { mark, text } = tokens.next();
    if (text !== undefined) {
      statements.push(printing(() => text));
      continue;
    }
    if (mark === '{{') {
      statements.push(printing(parseTuple(tokens)));
    } else {
      const tag = tokens.name();
      if (until?.includes(tag)) return { body: inTurn(statements), endedBy: tag };
      const parseTag = own(TAGS, tag) ?? giveUp();
      statements.push(parseTag(tokens, inLoop));
    }
    tokens.expect(END);
  }
  return { body: inTurn(statements) };
}

function parseNewName(tokens: Tokens): string {
  const name = tokens.name();
  if (hasOwn(CONSTANTS, name) || RESERVED_NAMES.includes(name)) giveUp();
  tokens.assigned.add(name);
  return name;
}

/** `name`, or `first, second` to unpack a sequence. */
function parseTarget(tokens: Tokens): Assign {
  const names = [parseNewName(tokens)];
  while (tokens.take(',')) names.push(parseNewName(tokens));
  return (scope, value) => {
    const values = names.length > 1 ? listOf(value) : [value];
    if (values.length !== names.length) giveUp();
    names.forEach((name, index) => scope.names.set(name, need(values[index])));
  };
}

/** `namespace.attribute` */
function parseNamespaceTarget(tokens: Tokens): Assign {
  const name = tokens.name();
  tokens.expect('.');
  const attribute = tokens.name();
  const { assigned } = tokens;
  return (scope, value) => {
    const namespace = lookUp(scope, name, assigned);
    if (!(namespace instanceof Namespace)) giveUp();
    namespace.values.set(attribute, value);
  };
}

const parseSet: Rule = (tokens) => {
  const assign = tokens.peek(1)?.mark === '.' ? parseNamespaceTarget(tokens) : parseTarget(tokens);
  if (tokens.take('=')) {
    const value = parseTuple(tokens);
    return (scope) => assign(scope, value(scope));
  }
  const { body } = parseBody(tokens, { inLoop: false, until: ['endset'] });
  return (scope) => assign(scope, render(body, innerScope(scope)));
};

const parseIf: Rule = (tokens, inLoop) => {
  const condition = parseTuple(tokens, parseOr);
  const { body, endedBy } = parseBody(tokens, { inLoop, until: ['elif', 'else', 'endif'] });
  let otherwise: Statement | undefined;
  if (endedBy === 'elif') otherwise = parseIf(tokens, inLoop);
  if (endedBy === 'else') otherwise = parseBody(tokens, { inLoop, until: ['endif'] }).body;
  return (scope, output) => (isTruthy(condition(scope)) ? body(scope, output) : otherwise?.(scope, output));
};

const parseFor: Rule = (tokens) => {
  const assign = parseTarget(tokens);
  tokens.expect('in');
  const iterable = parseTuple(tokens, parseOr);
  const condition = tokens.take('if') ? parseExpression(tokens) : undefined;
  const { body, endedBy } = parseBody(tokens, { inLoop: true, until: ['else', 'endfor'] });
  const otherwise = endedBy === 'else' ? parseBody(tokens, { inLoop: false, until: ['endfor'] }).body : undefined;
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
      if (!jump) completedOne = true;
    }
    if (!completedOne) otherwise?.(innerScope(scope), output);
  };
};

interface Parameters {
  names: string[];
  defaults: Map<string, Expression>;
}

function parseParameters(tokens: Tokens): Parameters {
  const defaults = new Map<string, Expression>();
  tokens.expect('(');
  const names = tokens.listUntil(')', () => {
    const name = parseNewName(tokens);
    if (tokens.take('=')) defaults.set(name, parseExpression(tokens));
    else if (defaults.size > 0) giveUp();
    return name;
  });
  const hasRepeats = new Set(names).size < names.length;
  if (hasRepeats) giveUp();
  return { names, defaults };
}

/** The scope of one call of a macro. Defaults come last, as they may read the other parameters. */
function scopeOfCall(outer: Scope, { names, defaults }: Parameters, given: (Value | undefined)[]): Scope {
  const scope = innerScope(outer);
  names.forEach((name, index) => scope.names.set(name, orUndefined(given[index])));
  for (const [name, fallback] of defaults) {
    if (given[names.indexOf(name)] === undefined) scope.names.set(name, fallback(scope));
  }
  return scope;
}

const parseMacro: Rule = (tokens) => {
  const name = parseNewName(tokens);
  const parameters = parseParameters(tokens);
  const { body } = parseBody(tokens, { inLoop: false, until: ['endmacro'] });
  return (scope) => {
    const macro = new Macro((args, keywords) => {
      const inner = scopeOfCall(scope, parameters, bind(parameters.names, args, keywords));
      run.macroDepth++;
      if (run.macroDepth > DEEPEST_MACRO) giveUp();
      const text = render(body, inner);
      run.macroDepth--;
      return text;
    });
    scope.names.set(name, macro);
  };
};

function parseJump(jump: Jump, inLoop: boolean): Statement {
  if (!inLoop) giveUp();
  return () => jump;
}

const parseDo: Rule = (tokens) => {
  const expression = parseTuple(tokens);
  return (scope) => {
    expression(scope);
  };
};

const TAGS: Record<string, Rule> = {
  if: parseIf,
  for: parseFor,
  set: parseSet,
  macro: parseMacro,
  break: (_, inLoop) => parseJump('break', inLoop),
  continue: (_, inLoop) => parseJump('continue', inLoop),
  do: parseDo,
};
