import { currentLovelace } from '../../ha/dashboard';
import { themeAt } from '../../ha/theme';
import type { Undo } from '../../ha/types';
import type { PlainMap } from '../../input/values';
import { isJinja, watchTemplate } from '../../jinja';
import { withDefinitions } from '../../jinja/macros';
import { macrosOf } from '../../jinja/theme-macros';
import { report } from '../../problems';
import type { Button } from '../button';
import { mayBeScript } from '../config/brackets';
import { pathTo } from '../config/tree';
import { placeOf } from './errors';

interface Watch {
  text: string;
  used: boolean;
  stop?: Undo;
  withdraw?: Undo;
}

export const holdsJinja = (value: unknown): value is string =>
  typeof value === 'string' && isJinja(value) && !mayBeScript(value);

function inPopup(node: Node): boolean {
  const { host } = node.getRootNode() as ShadowRoot;
  return Boolean(host) && (host.localName.startsWith('browser-mod-popup') || inPopup(host));
}

/** The value of a variable reaches a card only as the result of a script. */
const standsIn = (text: string, tree: unknown) => Boolean(pathTo(text, tree, 'variables'));

/** A card in a popup or in another card cannot see which of its values scripts made, so it looks for the text as written. */
function wasWritten(text: string, { parent, applied, library, element }: Button): boolean {
  if (applied.some((name) => standsIn(text, library.templates[name]))) return true;
  if (parent) return standsIn(text, parent.config) && wasWritten(text, parent);
  return !inPopup(element) || standsIn(text, [currentLovelace()?.config, library.templates]);
}

/** Variables are lazy, and may hold what cannot be sent, so a template gets only those that it names. */
function variablesFor(source: string, { config, hass, scope }: Button): PlainMap {
  const words = new Set(source.match(/\w+/g));
  const names = words.has('variables')
    ? Object.keys(scope.variables).filter((name) => words.has(name) || source.includes(name))
    : [];
  return {
    user: hass.user?.name,
    config: words.has('config') ? config : {},
    variables: Object.fromEntries(names.map((name) => [name, scope.variables[name]])),
  };
}

/** The live results of one card's Jinja templates. */
export class JinjaResults {
  private readonly watches = new Map<string, Watch>();

  constructor(private readonly button: Button) {}

  /** Undefined if the text is not to be read as Jinja after all. */
  read(text: string): string | undefined {
    const { button } = this;
    const previous = [...this.watches].find(([key]) => key.startsWith(`${text}\0`))?.[1];
    if (!previous && !wasWritten(text, button)) return undefined;
    const source = withDefinitions(text, macrosOf(themeAt(button.element)));
    const variables = JSON.stringify(variablesFor(source, button));
    const watch = this.watches.get(`${text}\0${source}${variables}`) ?? this.start(text, source, variables, previous);
    watch.used = true;
    return watch.text;
  }

  private start(text: string, source: string, variables: string, previous?: Watch): Watch {
    // While the server works on changed variables, the last result stands.
    const watch: Watch = { text: previous?.text ?? '', used: true };
    this.watches.set(`${text}\0${source}${variables}`, watch);
    watch.stop = watchTemplate(source, JSON.parse(variables), ({ text: result = '', error }) => {
      watch.withdraw?.();
      if (error)
        watch.withdraw = report({
          kind: 'template',
          where: placeOf(text, this.button),
          what: error,
          mend: 'Correct the Jinja template.',
        });
      if (watch.stop && result !== watch.text) this.button.redraw();
      watch.text = result;
    });
    return watch;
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
}
