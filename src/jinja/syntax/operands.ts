// Literals and names, and what follows them: attributes, items, calls, filters and tests.
import { own } from '../../input/values';
import { FILTERS } from '../library';
import { TESTS } from '../library/tests';
import { attributeOf, call, itemOf, sliceOf } from '../python/access';
import { operate } from '../python/arithmetic';
import { NO_KEYWORDS } from '../python/signature';
import {
  Dict,
  isString,
  isTruthy,
  needNumber,
  Tuple,
  type Callable,
  type Key,
  type Keywords,
  type Value,
} from '../python/values';
import { giveUp, spend } from '../run';
import type { Expression } from './expressions';
import { lookUp, type Scope } from './scope';
import type { Tokens } from './tokens';

/** The rules for what stands inside brackets. */
interface Grammar {
  parseExpression(tokens: Tokens): Expression;
  parseTuple(tokens: Tokens): Expression;
}

type Arguments = (scope: Scope) => [Value[], Keywords];

export const CONSTANTS: Record<string, Value> = {
  true: true,
  True: true,
  false: false,
  False: false,
  none: null,
  None: null,
};

function parseLiteral(tokens: Tokens, first: Value): Expression {
  let value = first;
  while (isString(value) && isString(tokens.peek()?.value)) value += tokens.next().value as string;
  return () => value;
}

function parseDict(tokens: Tokens, { parseExpression }: Grammar): Expression {
  const pairs = tokens.listUntil('}', () => {
    const key = parseExpression(tokens);
    tokens.expect(':');
    return [key, parseExpression(tokens)] as const;
  });
  const asKey = (key: Value): Key => (key === null || isString(key) || typeof key === 'number' ? key : giveUp());
  return (scope) => new Dict(new Map(pairs.map(([key, value]) => [asKey(key(scope)), value(scope)])));
}

function parsePrimary(tokens: Tokens, grammar: Grammar): Expression {
  const { mark, value = own(CONSTANTS, mark) } = tokens.next();
  if (value !== undefined) return parseLiteral(tokens, value);
  if (mark === '{') return parseDict(tokens, grammar);
  if (mark === '[') {
    const items = tokens.listUntil(']', () => grammar.parseExpression(tokens));
    return (scope) => items.map((item) => item(scope));
  }
  if (mark === '(') {
    const inside = tokens.sees(')') ? () => new Tuple([]) : grammar.parseTuple(tokens);
    tokens.expect(')');
    return inside;
  }
  const { assigned } = tokens;
  return /^\w/.test(mark) ? (scope) => lookUp(scope, mark, assigned) : giveUp();
}

function parseArguments(tokens: Tokens, { parseExpression }: Grammar): Arguments {
  const positional: Expression[] = [];
  const named = new Map<string, Expression>();
  if (tokens.take('(')) {
    tokens.listUntil(')', () => {
      if (tokens.peek(1)?.mark !== '=') return named.size ? giveUp() : positional.push(parseExpression(tokens));
      const name = tokens.name();
      tokens.next();
      return named.has(name) ? giveUp() : named.set(name, parseExpression(tokens));
    });
  }
  return (scope) => {
    spend(1);
    const args = positional.map((argument) => argument(scope));
    return [args, named.size ? new Map([...named].map(([name, argument]) => [name, argument(scope)])) : NO_KEYWORDS];
  };
}

function parseSubscript(tokens: Tokens, target: Expression, { parseExpression }: Grammar): Expression {
  const bounds: (Expression | undefined)[] = [];
  do bounds.push(tokens.sees(':', ']') ? undefined : parseExpression(tokens));
  while (bounds.length < 3 && tokens.take(':'));
  tokens.expect(']');
  if (bounds.length > 1)
    return (scope) =>
      sliceOf(
        target(scope),
        bounds.map((bound) => (bound ? bound(scope) : null)),
      );
  const key = bounds[0] ?? giveUp();
  return (scope) => itemOf(target(scope), key(scope));
}

function parsePostfix(tokens: Tokens, target: Expression, grammar: Grammar): Expression {
  let result: Expression;
  if (tokens.take('.')) {
    const index = tokens.peek()?.value;
    const name = typeof index === 'number' ? tokens.next().mark : tokens.name();
    result = (scope) => (name ? attributeOf(target(scope), name) : itemOf(target(scope), index as number));
  } else if (tokens.take('[')) result = parseSubscript(tokens, target, grammar);
  else if (tokens.sees('(')) {
    const args = parseArguments(tokens, grammar);
    result = (scope) => call(target(scope), ...args(scope));
  } else return target;
  return parsePostfix(tokens, result, grammar);
}

/** As in `is divisibleby 3`, a test's one argument needs no brackets. */
function parseTestArguments(tokens: Tokens, grammar: Grammar): Arguments {
  if (tokens.sees('(', 'else', 'or', 'and') || !/^(\w|[[{]?$)/.test(tokens.peek()?.mark ?? ''))
    return parseArguments(tokens, grammar);
  const argument = tokens.sees('is') ? giveUp() : parsePostfix(tokens, parsePrimary(tokens, grammar), grammar);
  return (scope) => [[argument(scope)], NO_KEYWORDS];
}

function parseFilters(tokens: Tokens, target: Expression, grammar: Grammar): Expression {
  const mark = tokens.take('|', 'is');
  if (!mark) return target;
  const negated = mark === 'is' && tokens.take('not');
  const known = own(mark === '|' ? FILTERS : TESTS, tokens.name());
  if (!known) tokens.hasUnknown = true;
  const apply: Callable = known ?? giveUp;
  const args = mark === '|' ? parseArguments(tokens, grammar) : parseTestArguments(tokens, grammar);
  const filtered: Expression = (scope) => {
    const subject = target(scope);
    if (isString(subject)) spend(subject.length / 16);
    const [rest, keywords] = args(scope);
    const result = apply([subject, ...rest], keywords);
    return negated ? !isTruthy(result) : result;
  };
  return parseFilters(tokens, filtered, grammar);
}

function parseSigned(tokens: Tokens, grammar: Grammar): Expression {
  const sign = tokens.take('-', '+');
  if (!sign) return parsePostfix(tokens, parsePrimary(tokens, grammar), grammar);
  const operand = parseSigned(tokens, grammar);
  return (scope) => {
    const value = operand(scope);
    needNumber(value);
    return operate('*', sign === '-' ? -1 : 1, value);
  };
}

export const parseUnary = (tokens: Tokens, grammar: Grammar): Expression =>
  parseFilters(tokens, parseSigned(tokens, grammar), grammar);
