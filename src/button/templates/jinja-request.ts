// What goes to the Jinja evaluator for one of a card's templates.
import { themeAt } from '../../ha/styling/theme';
import { hasOwn, setOwn, type PlainMap } from '../../input/values';
import { isRandom } from '../../jinja';
import { withDefinitions } from '../../jinja/macros';
import { macrosOf } from '../../jinja/theme-macros';
import type { TemplateHost } from './host';

export interface JinjaRequest {
  /** The template, after the theme's macros that it uses. */
  source: string;
  /** Its variables, as JSON. */
  variables: string;
}

/** `variables.name` or `variables['name']`. Any other use of the word has no name. */
const VARIABLE_USE = /\bvariables\b(?:\.(?<attribute>\w+)\b(?!\s*\()|\[\s*['"](?<key>[^'"]+)['"]\s*\])?/g;

/** A copy as the server would get it, or undefined for what cannot be read or sent. */
function sendable(read: () => unknown): unknown {
  try {
    return JSON.parse(JSON.stringify(read()));
  } catch {
    return undefined;
  }
}

/** Variables are lazy, so a template gets those that it names, and all only if it works a name out as it runs. */
function variablesFor(source: string, variables: PlainMap): PlainMap {
  const given: PlainMap = {};
  const give = (name: string, read: () => unknown) => setOwn(given, name, sendable(read));
  for (const { groups } of source.matchAll(VARIABLE_USE)) {
    const name = groups?.attribute ?? groups?.key;
    if (name === undefined) {
      for (const any of Object.keys(variables)) give(any, () => variables[any]);
    } else if (hasOwn(variables, name)) {
      // A variable that is named and fails is the card's error.
      const value = variables[name];
      give(name, () => value);
    }
  }
  return given;
}

export function requestFor(
  template: string,
  card: Pick<TemplateHost, 'placeInPage' | 'hass' | 'definition'>,
  cardVariables: PlainMap,
): JinjaRequest {
  const source = withDefinitions(template, macrosOf(themeAt(card.placeInPage)));
  // With the config, cards that draw at random each get a draw of their own.
  const needsConfig = /\bconfig\b/.test(source) || isRandom(source);
  const variables = {
    user: card.hass.user?.name,
    config: needsConfig ? sendable(() => card.definition.config) : {},
    variables: variablesFor(source, cardVariables),
  };
  return { source, variables: JSON.stringify(variables) };
}
