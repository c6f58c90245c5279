import { LIMITS } from '../input/limits';
import { strip } from '../input/strip';
import { run } from './run';
import { parseBody, render, type Statement } from './syntax/statements';
import { Tokens } from './syntax/tokens';

export type Kind = 'local' | 'provisional' | 'remote';

export interface Evaluation {
  kind: Kind;
  /** Absent where the kind is remote. */
  text?: string;
  /** The entities on which the result, and its kind, depend. */
  reads: Set<string>;
  /** It was stopped at a limit, so it may keep the server busy too. */
  runaway: boolean;
}

interface Compiled {
  body: Statement;
  hasUnknown: boolean;
}

/** Scripts can make new texts without end. */
const MOST_COMPILED = 2000;

/** Null for a text that only the server can read. */
const compiled = new Map<string, Compiled | null>();

function compile(text: string): Compiled | null {
  try {
    const tokens = new Tokens(text);
    return { body: parseBody(tokens, false)[0], hasUnknown: tokens.hasUnknown };
  } catch {
    return null;
  }
}

export function compileOnce(text: string): Compiled | null {
  let template = compiled.get(text);
  if (template === undefined) {
    if (compiled.size >= MOST_COMPILED) compiled.delete(compiled.keys().next().value as string);
    compiled.set(text, (template = compile(text)));
  }
  return template;
}

/** Evaluates a template in the browser, and says how far the result can be trusted. */
export function evaluate(
  text: string,
  variables: Record<string, unknown>,
  hass: typeof run.hass | undefined,
): Evaluation {
  const template = compileOnce(text);
  const reads = new Set<string>();
  if (!template || !hass?.states) return { kind: 'remote', reads, runaway: false };
  Object.assign(run, { hass, reads, exact: !template.hasUnknown, steps: 0, macroDepth: 0 });
  try {
    const result = strip(render(template.body, { names: new Map(), variables }));
    return { kind: run.exact ? 'local' : 'provisional', text: result, reads, runaway: false };
  } catch {
    return { kind: 'remote', reads, runaway: run.steps > LIMITS.jinjaSteps };
  }
}
