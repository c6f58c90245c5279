// Jinja's grammar of expressions, loosest binding first. Each rule gives a function that evaluates what it read.
import { own } from '../../input/values';
import { operate } from '../python/arithmetic';
import { COMPARISONS } from '../python/compare';
import { isTruthy, Tuple, UNDEFINED, type Value } from '../python/values';
import { parseUnary } from './operands';
import type { Expression } from './scope';
import { END, type Tokens } from './tokens';

type Rule = (tokens: Tokens) => Expression;
type Combine = (operator: string, left: Expression, right: Expression) => Expression;

/** One step of a chain such as `1 < x <= 3`. */
interface Comparison {
  compare: (left: Value, right: Value) => boolean;
  negated: boolean;
  operand: Expression;
}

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
    const then = result;
    const condition = parseOr(tokens);
    const otherwise: Expression = tokens.take('else') ? parseExpression(tokens) : () => UNDEFINED;
    result = (scope) => (isTruthy(condition(scope)) ? then(scope) : otherwise(scope));
  }
  return result;
}

/** The rule for operators that bind equally, and group from the left. */
function leftToRight(operators: string[], parseOperand: Rule, combine: Combine): Rule {
  return (tokens) => {
    let result = parseOperand(tokens);
    while (tokens.sees(...operators)) {
      const operator = tokens.next().mark;
      result = combine(operator, result, parseOperand(tokens));
    }
    return result;
  };
}

const logical: Combine = (operator, left, right) => (scope) => {
  const value = left(scope);
  const isDecided = operator === 'or' ? isTruthy(value) : !isTruthy(value);
  return isDecided ? value : right(scope);
};

const parseAnd = leftToRight(['and'], parseNot, logical);
export const parseOr = leftToRight(['or'], parseAnd, logical);

function parseNot(tokens: Tokens): Expression {
  if (!tokens.take('not')) return parseComparison(tokens);
  const operand = parseNot(tokens);
  return (scope) => !isTruthy(operand(scope));
}

function parseComparisonStep(tokens: Tokens): Comparison | undefined {
  const negated = tokens.sees('not') && tokens.peek(1)?.mark === 'in';
  if (negated) tokens.next();
  const compare = own(COMPARISONS, tokens.peek()?.mark ?? '');
  if (!compare) return undefined;
  tokens.next();
  return { compare, negated, operand: parseSum(tokens) };
}

function parseComparison(tokens: Tokens): Expression {
  const first = parseSum(tokens);
  const steps: Comparison[] = [];
  for (let step = parseComparisonStep(tokens); step; step = parseComparisonStep(tokens)) steps.push(step);
  if (steps.length === 0) return first;
  return (scope) => {
    let left = first(scope);
    for (const { compare, negated, operand } of steps) {
      const right = operand(scope);
      const holds = negated ? !compare(left, right) : compare(left, right);
      if (!holds) return false;
      left = right;
    }
    return true;
  };
}

const arithmetic: Combine = (operator, left, right) => (scope) => operate(operator, left(scope), right(scope));

const parseOperand: Rule = (tokens) => parseUnary(tokens, { parseExpression, parseTuple });
const parsePower = leftToRight(['**'], parseOperand, arithmetic);
const parseProduct = leftToRight(['*', '/', '//', '%'], parsePower, arithmetic);
const parseConcatenation = leftToRight(['~'], parseProduct, arithmetic);
const parseSum = leftToRight(['+', '-'], parseConcatenation, arithmetic);
