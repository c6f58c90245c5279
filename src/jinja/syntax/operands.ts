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
  needString,
  Tuple,
  type Callable,
  type Key,
  type Keywords,
  type Value,
} from '../python/values';
import { CHARACTERS_PER_STEP, giveUp, need, spend } from '../run';
import { lookUp, type Expression, type Scope } from './scope';
import type { Tokens } from './tokens';

/** The rules for what stands inside brackets. */
interface Grammar {
  parseExpression(tokens: Tokens): Expression;
  parseTuple(tokens: Tokens): Expression;
}

type Arguments = (scope: Scope) => { args: Value[]; keywords: Keywords };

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
  // Strings that stand side by side are one.
  while (isString(value) && isString(tokens.peek()?.value)) value += needString(need(tokens.next().value));
  return () => value;
}

function parseDict(tokens: Tokens, { parseExpression }: Grammar): Expression {
  const pairs = tokens.listUntil('}', () => {
    const key = parseExpression(tokens);
    tokens.expect(':');
    return { key, value: parseExpression(tokens) };
  });
  const asKey = (key: Value): Key => (key === null || isString(key) || typeof key === 'number' ? key : giveUp());
  return (scope) => new Dict(new Map(pairs.map(({ key, value }) => [asKey(key(scope)), value(scope)])));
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
  const parseArgument = () => {
    const isNamed = tokens.peek(1)?.mark === '=';
    if (!isNamed) {
      if (named.size > 0) giveUp();
      positional.push(parseExpression(tokens));
      return;
    }
    const name = tokens.name();
    tokens.expect('=');
    if (named.has(name)) giveUp();
    named.set(name, parseExpression(tokens));
  };
  if (tokens.take('(')) tokens.listUntil(')', parseArgument);
  return (scope) => {
    spend(1);
    const args = positional.map((argument) => argument(scope));
    if (named.size === 0) return { args, keywords: NO_KEYWORDS };
    return { args, keywords: new Map([...named].map(([name, argument]) => [name, argument(scope)])) };
  };
}

/** What follows `[`: a key, or the two or three bounds of a slice. */
function parseSubscript(tokens: Tokens, target: Expression, { parseExpression }: Grammar): Expression {
  const parseBound = () => (tokens.sees(':', ']') ? undefined : parseExpression(tokens));
  const bounds = [parseBound()];
  while (bounds.length < 3 && tokens.take(':')) bounds.push(parseBound());
  tokens.expect(']');
  if (bounds.length === 1) {
    const key = need(bounds[0]);
    return (scope) => itemOf(target(scope), key(scope));
  }
  return (scope) => {
    const sliced = target(scope);
    const values = bounds.map((bound) => (bound ? bound(scope) : null));
    return sliceOf(sliced, values);
  };
}

/** What follows a dot: a name, or an index as in `rgb_color.0`. */
function parseAttribute(tokens: Tokens, target: Expression): Expression {
  const index = tokens.peek()?.value;
  if (typeof index === 'number') {
    tokens.next();
    return (scope) => itemOf(target(scope), index);
  }
  const name = tokens.name();
  return (scope) => attributeOf(target(scope), name);
}

function parseCall(tokens: Tokens, target: Expression, grammar: Grammar): Expression {
  const evaluateArguments = parseArguments(tokens, grammar);
  return (scope) => {
    const callee = target(scope);
    const { args, keywords } = evaluateArguments(scope);
    return call(callee, args, keywords);
  };
}

/** A literal or name, with all the attributes, items and calls that follow it. */
function parsePostfixed(tokens: Tokens, grammar: Grammar): Expression {
  let result = parsePrimary(tokens, grammar);
  while (tokens.sees('.', '[', '(')) {
    if (tokens.take('.')) result = parseAttribute(tokens, result);
    else if (tokens.take('[')) result = parseSubscript(tokens, result, grammar);
    else result = parseCall(tokens, result, grammar);
  }
  return result;
}

/** The mark of a name, of a list or dict, or the empty one of a literal. */
const STARTS_OPERAND = /^(?:\w|[[{]?$)/;

/** As in `is divisibleby 3`, a test's one argument needs no brackets. */
function parseTestArguments(tokens: Tokens, grammar: Grammar): Arguments {
  const isBare = !tokens.sees('else', 'or', 'and') && STARTS_OPERAND.test(tokens.peek()?.mark ?? '');
  if (!isBare) return parseArguments(tokens, grammar);
  if (tokens.sees('is')) giveUp();
  const argument = parsePostfixed(tokens, grammar);
  return (scope) => ({ args: [argument(scope)], keywords: NO_KEYWORDS });
}

/** Reads the name of a filter or test. One that we lack gives up only when it is reached. */
function parseNameIn(table: Record<string, Callable>, tokens: Tokens): Callable {
  const known = own(table, tokens.name());
  if (!known) tokens.hasUnknown = true;
  return known ?? giveUp;
}

function applied(callable: Callable, target: Expression, evaluateArguments: Arguments): Expression {
  return (scope) => {
    const subject = target(scope);
    if (isString(subject)) spend(subject.length / CHARACTERS_PER_STEP);
    const { args, keywords } = evaluateArguments(scope);
    return callable([subject, ...args], keywords);
  };
}

function parseFilter(tokens: Tokens, target: Expression, grammar: Grammar): Expression {
  const filter = parseNameIn(FILTERS, tokens);
  return applied(filter, target, parseArguments(tokens, grammar));
}

function parseTest(tokens: Tokens, target: Expression, grammar: Grammar): Expression {
  const negated = tokens.take('not');
  const test = parseNameIn(TESTS, tokens);
  const tested = applied(test, target, parseTestArguments(tokens, grammar));
  return negated ? (scope) => !isTruthy(tested(scope)) : tested;
}

function parseSigned(tokens: Tokens, grammar: Grammar): Expression {
  const sign = tokens.take('-', '+');
  if (!sign) return parsePostfixed(tokens, grammar);
  const operand = parseSigned(tokens, grammar);
  return (scope) => {
    const value = operand(scope);
    // A text or a list could be multiplied, but has no sign.
    needNumber(value);
    return operate('*', sign === '-' ? -1 : 1, value);
  };
}

/** An operand with its sign, its filters and its tests. */
export function parseUnary(tokens: Tokens, grammar: Grammar): Expression {
  let result = parseSigned(tokens, grammar);
  while (tokens.sees('|', 'is')) {
    const parseNext = tokens.next().mark === '|' ? parseFilter : parseTest;
    result = parseNext(tokens, result, grammar);
  }
  return result;
}
