import { BoundedMap } from '../../bounded-map';
import { parseBrackets } from '../config/brackets';

type Body = (this: HTMLElement, ...parameters: unknown[]) => unknown;

/** `localize` lives in an outer scope, so that a script may declare its own. */
type Binder = (localize: unknown) => Body;

// The parentheses make the engine compile the body at once, and not scan it now and parse it again at the first call.
const build = (code: string) =>
  new Function(
    'localize',
    `return(function(states,entity,user,hass,variables,html,helpers){'use strict';${code}\n})`,
  ) as Binder;

function compile(code: string): Binder {
  try {
    return build(code);
  } catch (error) {
    // Phones and word processors curl quotes. Code that compiles as it is keeps them, as text.
    const straight = code.replace(/[‘’]/g, "'").replace(/[“”]/g, '"');
    if (straight === code) throw error;
    return build(straight);
  }
}

/** One JS template, which all cards share. It is compiled when it first runs. */
export class Script {
  /** `hass` and `helpers` cost a copy, which only scripts that can reach them pay for. */
  readonly usesHass: boolean;
  readonly usesHelpers: boolean;
  readonly usesElement: boolean;
  readonly usesLocalize: boolean;
  /** It may clone `_config`. */
  readonly clones: boolean;
  /** It may pass a variable's Jinja on, to the server or to a card that it builds. */
  readonly handsOver: boolean;
  private binder: Binder | undefined = undefined;
  private plainBody: Body | undefined = undefined;

  constructor(private readonly code: string) {
    this.usesHass = /hass|eval|arguments/.test(code);
    this.usesHelpers = /helpers|eval|arguments/.test(code);
    this.usesElement = code.includes('this');
    this.usesLocalize = code.includes('localize');
    this.clones = /clone/i.test(code);
    this.handsOver = /render_template|callApi|createCardElement|browser_mod/.test(code);
  }

  /** Throws if the code does not compile. */
  body(localize: unknown): Body {
    this.binder ??= compile(this.code);
    if (this.usesLocalize) return this.binder(localize);
    this.plainBody ??= this.binder(undefined);
    return this.plainBody;
  }
}

/** Scripts that write other scripts can make new ones for ever. */
const known = new BoundedMap<string, Script | string>(5000);

function read(source: string): Script | string {
  const { code, text } = parseBrackets(source);
  return code === undefined ? text : new Script(code);
}

/** The script in a string, or else the text that the string stands for. */
export const scriptIn = (source: string): Script | string => known.remember(source, read);
