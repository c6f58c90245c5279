import { BoundedMap } from '../bounded-map';
import { LIMITS } from '../input/limits';
import { strip } from '../input/strip';
import { run, startRun, type World } from './run';
import { parseBody, render, type Statement } from './syntax/statements';
import { Tokens } from './syntax/tokens';

/** A local result is certain. A provisional one is shown until the server answers. A remote one only the server has. */
type Kind = 'local' | 'provisional' | 'remote';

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
const compiled = new BoundedMap<string, Compiled | null>(MOST_COMPILED);

function compile(text: string): Compiled | null {
  try {
    const tokens = new Tokens(text);
    const { body } = parseBody(tokens, { inLoop: false });
    return { body, hasUnknown: tokens.hasUnknown };
  } catch {
    return null;
  }
}

export const compileOnce = (text: string): Compiled | null => compiled.remember(text, compile);

/** Evaluates a template in the browser, and says how far the result can be trusted. */
export function evaluate(text: string, variables: Record<string, unknown>, hass: World | undefined): Evaluation {
  const template = compileOnce(text);
  const reads = new Set<string>();
  if (!template || !hass?.states) return { kind: 'remote', reads, runaway: false };
  startRun(hass, reads);
  if (template.hasUnknown) run.exact = false;
  try {
    const result = strip(render(template.body, { names: new Map(), variables }));
    return { kind: run.exact ? 'local' : 'provisional', text: result, reads, runaway: false };
  } catch {
    return { kind: 'remote', reads, runaway: run.steps > LIMITS.jinjaSteps };
  }
}
