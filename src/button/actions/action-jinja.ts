// The Jinja in an action. It runs when the gesture is made, and the action waits for the results.
import { own, type PlainMap } from '../../input/values';
import type { Button } from '../button';
import { mayBeScript } from '../config/brackets';
import { checkDepth, isBranch, mapValues } from '../config/tree';
import { renderOnce } from '../script/jinja';
import { asData } from '../script/jinja-text';
import { noteScriptResult } from '../script/provenance';
import { isLiveJinja } from '../script/values';
import { shortForm } from '../script/variables';

/** The value of each Jinja template, by its text. */
export type Answers = ReadonlyMap<string, unknown>;

const NO_ANSWERS: Answers = new Map();

/** The keys that the card reads itself. Any other in `fire-dom-event` is for a card that may run Jinja in its own way. */
const OWN_KEYS = new Set(
  `action entity navigation_path navigation_replace url_path pipeline_id start_listening perform_action service data
  service_data target toast confirmation protect sound haptic browser_mod`.split(/\s+/),
);

/** Cards, styles, HTML, code and templates: whoever gets them decides what their braces mean. */
const FOR_RECEIVER = /^(content|card|cards|code|card_mod|uix|styles?|popup_styles|\w*template)$/;

type Leaf = (leaf: unknown, takesJinja: boolean) => unknown;

function mapAction(value: unknown, change: Leaf, takesJinja: boolean, depth = 0): unknown {
  if (!isBranch(value)) return change(value, takesJinja);
  checkDepth(depth);
  if (Array.isArray(value)) return value.map((item) => mapAction(item, change, takesJinja, depth + 1));
  return mapValues(value, (item, key) => mapAction(item, change, takesJinja && !FOR_RECEIVER.test(key), depth + 1));
}

/** A copy of one key of an action, with its templates replaced by their results. */
export function evaluateKey(button: Button, key: string, written: unknown, answers: Answers): unknown {
  const { scope } = button;
  return mapAction(
    written,
    (leaf, takesJinja) => {
      if (!takesJinja) return scope.handOver(leaf);
      if (typeof leaf === 'string' && answers.has(leaf)) return answers.get(leaf);
      const result = scope.evaluate(leaf);
      // It may be all of a popup, with its cards.
      if (mayBeScript(leaf)) noteScriptResult(result, button);
      return result;
    },
    OWN_KEYS.has(key),
  );
}

/** The templates that an action holds, and those in the variables that its scripts name. */
function templatesIn(button: Button, action: PlainMap): { texts: Set<string>; variables: Map<string, string> } {
  const texts = new Set<string>();
  const variables = new Map<string, string>();
  const collect: Leaf = (leaf, takesJinja) => {
    if (takesJinja && isLiveJinja(button, leaf)) texts.add(leaf);
    if (!takesJinja || !mayBeScript(leaf)) return;
    for (const [, name = ''] of leaf.matchAll(/\bvariables\??\.(\w+)/g)) {
      const definition = shortForm(own(button.config.variables, name));
      if (isLiveJinja(button, definition)) variables.set(name, definition);
    }
  };
  const { confirmation, protect } = button.config;
  mapAction([confirmation, protect], collect, true);
  for (const [key, value] of Object.entries(action)) {
    if (OWN_KEYS.has(key) || key === 'javascript') mapAction(value, collect, true);
  }
  return { texts, variables };
}

/** Undefined if the action has no Jinja, and so need not wait. */
function answersFor(button: Button, action: PlainMap): Promise<Answers> | undefined {
  const { texts, variables } = templatesIn(button, action);
  if (!texts.size && !variables.size) return undefined;
  const answers = new Map<string, unknown>();
  const answer = async (text: string) => answers.set(text, asData(await renderOnce(text, button)));
  const refresh = async ([name, text]: [string, string]) => {
    const result = await renderOnce(text, button).catch(() => text);
    button.scope.variableReads.values.set(name, asData(result));
  };
  return Promise.all([...[...texts].map(answer), ...[...variables].map(refresh)]).then(() => answers);
}

/** The turn of each card's last action that has had to wait. */
const lastInLine = new WeakMap<Button, Promise<unknown>>();

/** Calls `send` with the results: at once, unless this action or an earlier one waits. A release never overtakes its press. */
export function withAnswers(
  button: Button,
  action: PlainMap,
  send: (answers: Answers) => Promise<void> | void,
): Promise<void> | void {
  const answers = answersFor(button, action);
  const earlier = lastInLine.get(button);
  if (!answers && !earlier) return send(NO_ANSWERS);
  // The timer keeps an action that runs itself from freezing the page.
  const turn = Promise.allSettled([answers, earlier]).then(() => new Promise((resolve) => setTimeout(resolve)));
  lastInLine.set(button, turn);
  return turn.then(async () => {
    if (lastInLine.get(button) === turn) lastInLine.delete(button);
    return send((await answers) ?? NO_ANSWERS);
  });
}
