// The templates in an action. They run when the gesture is made, and the action waits for the results of its Jinja.
import { keysOf } from '../../input/option-table';
import { own, type PlainMap } from '../../input/values';
import { mayBeScript } from '../config/brackets';
import type { ButtonConfig } from '../config/options';
import { SENT_OPTIONS } from '../config/options/actions';
import { checkDepth, isBranch, mapValues } from '../../input/tree';
import { asData } from '../templates/jinja-text';
import type { Values } from '../templates/values';
import { shortForm } from '../templates/variables';

/** The value of each Jinja template, by its text. */
export type Answers = ReadonlyMap<string, unknown>;

export const NO_ANSWERS: Answers = new Map();

/** The keys that the card reads itself. Any other in `fire-dom-event` is for a card that may run Jinja in its own way. */
const OWN_KEYS = new Set(keysOf(SENT_OPTIONS));

/** Cards, styles, HTML, code and templates: whoever gets them decides what their braces mean. */
const FOR_RECEIVER = /^(content|card|cards|code|card_mod|uix|styles?|popup_styles|\w*template)$/;

/** `variables.name` or `variables?.name`. */
const VARIABLE_USE = /\bvariables\??\.(?<name>\w+)/g;

type ChangeLeaf = (leaf: unknown, takesJinja: boolean) => unknown;

function mapAction(value: unknown, change: ChangeLeaf, takesJinja: boolean, depth = 0): unknown {
  if (!isBranch(value)) return change(value, takesJinja);
  checkDepth(depth);
  if (Array.isArray(value)) return value.map((item) => mapAction(item, change, takesJinja, depth + 1));
  return mapValues(value, (item, key) => mapAction(item, change, takesJinja && !FOR_RECEIVER.test(key), depth + 1));
}

/** A copy of one key of an action, with its templates replaced by their results. */
export function evaluateKey(key: string, written: unknown, values: Values, answers: Answers): unknown {
  const evaluate: ChangeLeaf = (leaf, takesJinja) => {
    if (!takesJinja) return values.scope.handOver(leaf);
    if (typeof leaf === 'string' && answers.has(leaf)) return answers.get(leaf);
    const result = values.evaluate(leaf);
    // It may be all of a popup, with its cards.
    if (mayBeScript(leaf)) values.distrust(result);
    return result;
  };
  return mapAction(written, evaluate, OWN_KEYS.has(key));
}

interface Questions {
  /** The Jinja that the action holds. */
  texts: Set<string>;
  /** The Jinja of the variables that its scripts name. */
  variables: Map<string, string>;
}

function questionsOf(action: PlainMap, config: ButtonConfig, values: Values): Questions {
  const questions: Questions = { texts: new Set(), variables: new Map() };
  const collect: ChangeLeaf = (leaf, takesJinja) => {
    if (!takesJinja) return;
    if (mayBeScript(leaf)) {
      for (const { groups } of leaf.matchAll(VARIABLE_USE)) {
        const name = groups?.name ?? '';
        const definition = shortForm(own(config.variables, name));
        if (values.isJinja(definition)) questions.variables.set(name, definition);
      }
    } else if (values.isJinja(leaf)) questions.texts.add(leaf);
  };
  mapAction([config.confirmation, config.protect], collect, true);
  for (const [key, value] of Object.entries(action)) {
    if (OWN_KEYS.has(key) || key === 'javascript') mapAction(value, collect, true);
  }
  return questions;
}

/** Undefined if the action has no Jinja, and so need not wait. */
export function answersFor(action: PlainMap, config: ButtonConfig, values: Values): Promise<Answers> | undefined {
  const { texts, variables } = questionsOf(action, config, values);
  if (!texts.size && !variables.size) return undefined;
  const answers = new Map<string, unknown>();
  const answering = [...texts].map(async (text) => {
    answers.set(text, asData(await values.jinjaOnce(text)));
  });
  const refreshing = [...variables].map(async ([name, text]) => {
    const result = await values.jinjaOnce(text).catch(() => text);
    values.variables.assume(name, asData(result));
  });
  return Promise.all([...answering, ...refreshing]).then(() => answers);
}
