import { subscribeTemplate, type TemplateResult } from '../ha/core/render-template';
import type { Undo } from '../ha/core/types';

type Listener = (result: TemplateResult) => void;

interface Shared {
  listeners: Set<Listener>;
  unsubscribe: Undo;
  result?: TemplateResult;
  release?: ReturnType<typeof setTimeout>;
}

/** Long enough for a view switch or a rebuilt card to find its result still there. */
const GRACE_MS = 20_000;

const subscriptions = new Map<string, Shared>();

/** Such a template gives each card a result of its own, though it names none of its variables. */
export const isRandom = (text: string): boolean => /\b(?:random|shuffle|lipsum)\b/.test(text);

/** Sending only these lets more elements share a subscription. */
function variablesNamedIn(text: string, variables: Record<string, unknown>): object {
  const words = new Set(text.match(/\w+/g));
  // Another file may read any of them.
  if (words.has('include') || words.has('context') || isRandom(text)) return variables;
  return Object.fromEntries(Object.entries(variables).filter(([name]) => words.has(name)));
}

function open(key: string, text: string, variables: object, runaway: boolean): Shared {
  const shared: Shared = {
    listeners: new Set(),
    unsubscribe: subscribeTemplate(text, variables, runaway, (result) => {
      shared.result = result;
      // A listener may add and remove others.
      for (const listener of [...shared.listeners]) {
        if (shared.listeners.has(listener)) listener(result);
      }
    }),
  };
  subscriptions.set(key, shared);
  return shared;
}

/** One server subscription for each distinct text and variables. A known result arrives before this returns. */
export function watchRemote(
  text: string,
  allVariables: Record<string, unknown>,
  runaway: boolean,
  listener: Listener,
): Undo {
  const variables = variablesNamedIn(text, allVariables);
  const key = JSON.stringify(variables) + text;
  const shared = subscriptions.get(key) ?? open(key, text, variables, runaway);
  // A function of its own, in case two callers pass the same listener.
  const own: Listener = (result) => listener(result);
  clearTimeout(shared.release);
  shared.listeners.add(own);
  if (shared.result) own(shared.result);
  return () => {
    const wasListening = shared.listeners.delete(own);
    if (!wasListening || shared.listeners.size > 0) return;
    const close = () => {
      subscriptions.delete(key);
      shared.unsubscribe();
    };
    if (document.hidden) close();
    else shared.release = setTimeout(close, GRACE_MS);
  };
}
