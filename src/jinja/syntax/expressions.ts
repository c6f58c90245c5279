// Jinja's grammar of expressions, loosest binding first. Each rule gives a function that evaluates what it read.
import { own } from '../../input/values';
import { operate } from '../python/arithmetic';
import { COMPARISONS } from '../python/compare';
import { isTruthy, Tuple, UNDEFINED, type Value } from '../python/values';
import { parseUnary } from './operands';
import type { Scope } from './scope';
import { END, type Tokens } from './tokens';

export type Expression = (scope: Scope) => Value;
type Rule = (tokens: Tokens) => Expression;

/** `a, b` without brackets is a tuple too. */
export function parseTuple(tokens: Tokens, parseItem: Rule = parseExpression): Expression {
  const first = parseItem(tokens);
  if (!tokens.sees(',')) return first;
  const items = [first];
  while (tokens.take(',') && !tokens.sees(END, ')')) items.push(parseItem(tokens));
  return (scope) => new Tuple(items.map((item) => item(scope)));
}

export function parseExpression(tokens: Tokens): Expression {
  let result = parseOr(tokens);
  while (tokens.take('if')) {
    const [then, condition] = [result, parseOr(tokens)];
    const otherwise: Expression = tokens.take('else') ? parseExpression(tokens) : () => UNDEFINED;
    result = (scope) => (isTruthy(condition(scope)) ? then(scope) : otherwise(scope));
  }
  return result;
}

const leftToRight =
  (
    marks: string[],
    parseOperand: Rule,
    combine: (mark: string, left: Expression, right: Expression) => Expression,
  ): Rule =>
  (tokens) => {
    let result = parseOperand(tokens);
    for (let mark; (mark = tokens.take(...marks));) result = combine(mark, result, parseOperand(tokens));
    return result;
  };

const logical =
  (mark: string, left: Expression, right: Expression): Expression =>
  (scope) => {
    const value = left(scope);
    return isTruthy(value) === (mark === 'or') ? value : right(scope);
  };

export const parseOr = leftToRight(['or'], leftToRight(['and'], parseNot, logical), logical);

function parseNot(tokens: Tokens): Expression {
  if (!tokens.take('not')) return parseComparison(tokens);
  const operand = parseNot(tokens);
  return (scope) => !isTruthy(operand(scope));
}

function parseComparison(tokens: Tokens): Expression {
  const first = parseArithmetic(tokens);
  const links: { compare: (a: Value, b: Value) => boolean; negated: boolean; operand: Expression }[] = [];
  for (;;) {
    const negated = tokens.peek(1)?.mark === 'in' && Boolean(tokens.take('not'));
    const compare = own(COMPARISONS, tokens.peek()?.mark ?? '');
    if (!compare) break;
    tokens.next();
    links.push({ compare, negated, operand: parseArithmetic(tokens) });
  }
  if (!links.length) return first;
  return (scope) => {
    let left = first(scope);
    return links.every(({ compare, negated, operand }) => compare(left, (left = operand(scope))) !== negated);
  };
}

const parseArithmetic = [['**'], ['*', '/', '//', '%'], ['~'], ['+', '-']].reduce<Rule>(
  (tighter, marks) =>
    leftToRight(marks, tighter, (mark, left, right) => (scope) => operate(mark, left(scope), right(scope))),
  (tokens) => parseUnary(tokens, { parseExpression, parseTuple }),
);
