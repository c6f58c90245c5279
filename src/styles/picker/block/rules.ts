// Finds the plain rules in a text of CSS and Jinja. All else is passed over, and so is never touched.
import { readCondition, type Condition } from './conditions';
import { BLOCK_START, JINJA, maskOf } from './mask';

export interface Span {
  start: number;
  end: number;
}

export interface Declaration extends Span {
  property: string;
  value: string;
  important: boolean;
  condition?: Condition;
  /** The value, with its `!important`. */
  valueSpan: Span;
  /** The value holds Jinja. */
  isTemplate: boolean;
}

export interface Rule extends Span {
  selector: string;
  /** Between the braces. */
  body: Span;
  declarations: Declaration[];
  /** It has something in it, which is properly ended, so that more can follow. */
  takesMore: boolean;
}

interface Statement extends Span {
  isEnded: boolean;
}

const CLOSERS: Record<string, string | undefined> = { '{': '}', '(': ')', '[': ']' };

function statementAt(mask: string, start: number, limit: number): Statement | undefined {
  let end = start + 1;
  if (mask[start] === BLOCK_START || mask[start] === JINJA) {
    while (end < limit && mask[end] === JINJA) end++;
    // `{{ name }} {` is the start of a rule.
    if (mask[start] === BLOCK_START || /^[ \t\r]*(?:\n|$)/.test(mask.slice(end, limit))) {
      return { start, end, isEnded: true };
    }
  }
  const expected: string[] = [];
  for (end = start; end < limit; end++) {
    const sign = mask.charAt(end);
    const closer = CLOSERS[sign];
    if (closer) expected.push(closer);
    else if ('})]'.includes(sign) && expected.pop() !== sign) return undefined;
    if (expected.length === 0 && (sign === ';' || sign === '}')) return { start, end: end + 1, isEnded: true };
  }
  return expected.length
    ? undefined
    : { start, end: start + mask.slice(start, limit).trimEnd().length, isEnded: false };
}

/** Undefined if the brackets do not match. */
function statementsIn(mask: string, { start, end }: Span): Statement[] | undefined {
  const statements: Statement[] = [];
  for (let at = start; at < end; at++) {
    if (/\s/.test(mask.charAt(at))) continue;
    const statement = statementAt(mask, at, end);
    if (!statement) return undefined;
    statements.push(statement);
    at = statement.end - 1;
  }
  return statements;
}

const DECLARATION =
  /^(?<lead>(?<property>[\w-]+)\s*:\s*)(?<value>[^{};]*?[^\s{};])(?<important>\s*!\s*important)?\s*;?$/i;
const CONDITIONAL = /^(?<lead>\{% if (?<test>[^]+) %\}\s*)(?<inner>[^{}]+;)\s*\{% endif %\}$/;

/** `text` and `mask` are those of one statement, which begins at `start`. */
function readPlain(text: string, mask: string, start: number): Declaration | undefined {
  const { lead, property, value, important = '' } = DECLARATION.exec(mask)?.groups ?? {};
  if (!lead || !property || !value) return undefined;
  const valueStart = start + lead.length;
  return {
    start,
    end: start + text.length,
    property,
    value: text.slice(lead.length, lead.length + value.length),
    important: important !== '',
    valueSpan: { start: valueStart, end: valueStart + value.length + important.length },
    isTemplate: value.includes(JINJA),
  };
}

function readDeclaration(css: string, mask: string, { start, end }: Span): Declaration | undefined {
  const text = css.slice(start, end);
  if (mask[start] !== BLOCK_START) return readPlain(text, mask.slice(start, end), start);
  const { lead = '', test = '', inner = '' } = CONDITIONAL.exec(text)?.groups ?? {};
  const condition = readCondition(test);
  const declaration = condition && readPlain(inner, maskOf(inner) ?? '', start + lead.length);
  return declaration && { ...declaration, start, end, condition };
}

function readRule(css: string, mask: string, { start, end }: Span): Rule | undefined {
  const open = mask.indexOf('{', start);
  const prelude = mask.slice(start, open).trimEnd();
  if (mask[end - 1] !== '}' || !prelude || prelude.startsWith('@') || prelude.includes(JINJA)) return undefined;
  const body = { start: open + 1, end: end - 1 };
  const statements = statementsIn(mask, body) ?? [];
  return {
    start,
    end,
    selector: css.slice(start, start + prelude.length),
    body,
    declarations: statements.flatMap((statement) => readDeclaration(css, mask, statement) ?? []),
    takesMore: statements[statements.length - 1]?.isEnded === true,
  };
}

/** Undefined if the text is unfinished, so that a rule added to it would not work. */
export function readRules(css: string): Rule[] | undefined {
  const mask = maskOf(css);
  if (mask === undefined) return undefined;
  const statements = statementsIn(mask, { start: 0, end: mask.length });
  if (!statements?.every(({ isEnded }) => isEnded)) return undefined;
  return statements.flatMap((statement) => readRule(css, mask, statement) ?? []);
}
