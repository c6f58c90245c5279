import { parseBrackets } from '../config/brackets';

type Body = (this: HTMLElement, ...parameters: unknown[]) => unknown;

export interface Script {
  code: string;
  /** `localize` lives in an outer scope, so that a script may declare its own. */
  bind?: (localize: unknown) => Body;
  /** The function itself, where the code has no use for `localize`. */
  body?: Body;
  /** `hass` and `helpers` cost a copy, which only scripts that can reach them pay for. */
  usesHass: boolean;
  usesHelpers: boolean;
  usesElement: boolean;
  /** It may clone `_config`, which the browser refuses to do with a proxy. */
  clones: boolean;
  /** It may pass a variable's Jinja on, to the server or to a card that it builds. */
  handsOver: boolean;
}

/** Scripts that write other scripts can make new ones for ever. */
const MOST_KEPT = 5000;

const known = new Map<string, Script | string>();

const describeScript = (code: string): Script => ({
  code,
  usesHass: /hass|eval|arguments/.test(code),
  usesHelpers: /helpers|eval|arguments/.test(code),
  usesElement: code.includes('this'),
  clones: /clone/i.test(code),
  handsOver: /render_template|callApi|createCardElement|browser_mod/.test(code),
});

/** The script in a string, shared by all cards, or else the text that the string stands for. */
export function scriptIn(source: string): Script | string {
  let found = known.get(source);
  if (found === undefined) {
    const { code, text } = parseBrackets(source);
    found = code === undefined ? text : describeScript(code);
    if (known.size >= MOST_KEPT) known.delete(known.keys().next().value as string);
    known.set(source, found);
  }
  return found;
}

// The parentheses make the engine compile the body at once, and not scan it now and parse it again at the first call.
const build = (code: string) =>
  new Function(
    'localize',
    `return(function(states,entity,user,hass,variables,html,helpers){'use strict';${code}\n})`,
  ) as (localize: unknown) => Body;

function compile(code: string): (localize: unknown) => Body {
  try {
    return build(code);
  } catch (error) {
    // Phones and word processors curl quotes. Code that compiles as it is keeps them, as text.
    const straight = code.replace(/[‘’]/g, "'").replace(/[“”]/g, '"');
    if (straight === code) throw error;
    return build(straight);
  }
}

export function bodyOf(script: Script, localize: () => unknown): Body {
  if (script.body) return script.body;
  script.bind ??= compile(script.code);
  return script.code.includes('localize') ? script.bind(localize()) : (script.body = script.bind(undefined));
}
