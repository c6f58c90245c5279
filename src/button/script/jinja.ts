// Runs a card's Jinja templates: live for what it shows, and once for its actions.
import { themeAt } from '../../ha/styling/theme';
import type { Undo } from '../../ha/core/types';
import { hasOwn, setOwn, type PlainMap } from '../../input/values';
import { isRandom, watchTemplate } from '../../jinja';
import { withDefinitions } from '../../jinja/macros';
import { macrosOf } from '../../jinja/theme-macros';
import { ProblemError, report, type Problem } from '../../problems';
import type { Button } from '../button';
import { placeOf } from './errors';
import { isAuthored } from './provenance';

/** `text` is undefined while the server has not answered, and when the template fails. */
export interface JinjaResult {
  text?: string;
  failed?: boolean;
}

interface Watch extends JinjaResult {
  template: string;
  used: boolean;
  stop?: Undo;
  withdraw?: Undo;
}

const ANSWER_TIMEOUT_MS = 10_000;

/** `variables.name` or `variables['name']`. Any other use of the word has no name. */
const VARIABLE_USE = /\bvariables\b(?:\.(\w+)\b(?!\s*\()|\[\s*['"]([^'"]+)['"]\s*\])?/g;

/** A copy as the server would get it, or undefined for what cannot be sent. */
function sendable(read: () => unknown): unknown {
  try {
    return JSON.parse(JSON.stringify(read()));
  } catch {
    return undefined;
  }
}

/** Variables are lazy, so a template gets those that it names, and all only if it works a name out as it runs. */
function cardVariables(source: string, { scope: { variables } }: Button): PlainMap {
  const given: PlainMap = {};
  for (const [, attribute, key] of source.matchAll(VARIABLE_USE)) {
    const name = attribute ?? key;
    if (name === undefined) {
      for (const any of Object.keys(variables))
        setOwn(
          given,
          any,
          sendable(() => variables[any]),
        );
    } else if (hasOwn(variables, name)) {
      // A variable that is named and fails is the card's error.
      const value = variables[name];
      setOwn(
        given,
        name,
        sendable(() => value),
      );
    }
  }
  return given;
}

/** What is sent for a template: its text with the theme's macros, and its variables as JSON. */
function requestFor(template: string, button: Button): { source: string; variables: string } {
  const source = withDefinitions(template, macrosOf(themeAt(button.hiding?.holder ?? button.element)));
  const variables = {
    user: button.hass.user?.name,
    config: /\bconfig\b/.test(source) || isRandom(source) ? sendable(() => button.config) : {},
    variables: cardVariables(source, button),
  };
  return { source, variables: JSON.stringify(variables) };
}

const failure = (written: string, button: Button, what: string): Problem => ({
  kind: 'template',
  where: placeOf(written, button),
  what,
  mend: 'Correct the Jinja template.',
});

/** The result as it is now. Rejects if the template fails. */
export function renderOnce(written: string, button: Button): Promise<string> {
  let stop: Undo | undefined;
  let timer: number | undefined;
  return new Promise<string>((resolve, reject) => {
    const fail = (what: string) => reject(new ProblemError(failure(written, button, what)));
    const { source, variables } = requestFor(written, button);
    timer = window.setTimeout(fail, ANSWER_TIMEOUT_MS, 'Home Assistant did not answer.');
    // Otherwise a second tap would share the first one's subscription, and its draw.
    const draw = isRandom(source) ? { draw: Math.random() } : {};
    stop = watchTemplate(source, { ...JSON.parse(variables), ...draw }, ({ text, error }) =>
      error === undefined ? resolve(text) : fail(error),
    );
  }).finally(() => {
    clearTimeout(timer);
    stop?.();
  });
}

/** The live results of one card's Jinja templates. */
export class JinjaResults {
  private readonly watches = new Map<string, Watch>();
  private readonly verdicts = new Map<string, boolean>();

  constructor(private readonly button: Button) {}

  get isWatching(): boolean {
    return this.watches.size > 0;
  }

  mayRun(written: string): boolean {
    const verdict = this.verdicts.get(written) ?? isAuthored(written, this.button);
    this.verdicts.set(written, verdict);
    return verdict;
  }

  /** `template` is what runs for the text as it is written. */
  read(written: string, template = written): JinjaResult {
    const { source, variables } = requestFor(template, this.button);
    const key = source + variables;
    const watch = this.watches.get(key) ?? this.start(written, template, source, variables);
    this.watches.set(key, watch);
    watch.used = true;
    return watch;
  }

  private start(written: string, template: string, source: string, variables: string): Watch {
    // While the server works on changed variables, the last result stands.
    const previous = [...this.watches.values()].find((other) => other.template === template);
    const watch: Watch = { template, text: previous?.text, used: true };
    watch.stop = watchTemplate(source, JSON.parse(variables), ({ text, error }) => {
      watch.withdraw?.();
      if (error) watch.withdraw = report(failure(written, this.button, error));
      const failed = error !== undefined;
      if (watch.stop && (text !== watch.text || failed !== watch.failed)) this.button.redraw();
      watch.text = text;
      watch.failed = failed;
    });
    return watch;
  }

  /** Call when the card has a new config. */
  forgetVerdicts(): void {
    this.verdicts.clear();
  }

  /** Ends the watches that nothing has read since the last sweep. */
  sweep(): void {
    for (const [key, watch] of this.watches) {
      if (!watch.used) {
        watch.stop?.();
        watch.withdraw?.();
        this.watches.delete(key);
      }
      watch.used = false;
    }
  }

  stopAll(): void {
    for (const watch of this.watches.values()) watch.used = false;
    this.sweep();
  }
}
