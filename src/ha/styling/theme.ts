import { complainTo, type Complain } from '../../input/complaints';
import { own, type PlainMap } from '../../input/values';
import { readYamlMap } from '../../input/yaml/styles';
import { messageOf, report } from '../../problems';
import { currentHass, watchHass } from '../core/hass';
import { themeNameAt } from './theme-scope';
import type { HomeAssistant, Undo } from '../core/types';

/** A theme's `uix-` and `card-mod-` keys. The same object until themes are reloaded. */
export interface StyleTheme {
  name: string;
  /** Those with a value, spelled with hyphens. */
  keys: Map<string, string>;
  /** Reports a mistake in a key, for as long as this version of the theme is loaded. */
  complainOf(key: string): Complain;
}

let loaded: HomeAssistant['themes']['themes'] | undefined;
let byName = new Map<string, StyleTheme>();
const withdrawals: Undo[] = [];

/** Such as `uix-card` or `card_mod_theme`. */
const STYLE_KEY = /^(?:uix|card.mod)[-_]/;

function readTheme(name: string, variables: PlainMap): StyleTheme {
  const keys = new Map<string, string>();
  for (const key in variables) {
    if (!STYLE_KEY.test(key)) continue;
    const value = String(variables[key] ?? '');
    if (!value) continue;
    keys.set(key, value);
    const spelled = key.replace(/_/g, '-');
    if (!own(variables, spelled)) keys.set(spelled, value);
  }
  const complainOf = (key: string) =>
    complainTo((problem) => withdrawals.push(report(problem)), 'theme', `Theme "${name}", ${key}`);
  return { name, keys, complainOf };
}

export function styleThemes(): ReadonlyMap<string, StyleTheme> {
  const themes = currentHass()?.themes?.themes;
  if (themes !== loaded) {
    loaded = themes;
    withdrawals.splice(0).forEach((withdraw) => withdraw());
    byName = new Map(Object.entries(themes ?? {}).map(([name, variables]) => [name, readTheme(name, variables ?? {})]));
  }
  return byName;
}

export const redirectOf = ({ keys }: StyleTheme): string | undefined =>
  (keys.get('uix-theme') ?? keys.get('card-mod-theme'))?.trim();

/** The theme whose styles and macros are in force at a connected element. */
export function themeAt(element: Element, name = themeNameAt(element)): StyleTheme | undefined {
  const themes = styleThemes();
  const theme = name === undefined ? undefined : themes.get(name);
  return theme && themes.get(redirectOf(theme) ?? theme.name);
}

/** The mapping in a `-yaml` key. A key that cannot be read is reported, and holds nothing. */
export function yamlOf(theme: StyleTheme, key: string): PlainMap {
  try {
    return readYamlMap(theme.keys.get(key) ?? '');
  } catch (error) {
    theme.complainOf(key)(`${messageOf(error)}.`, 'Mend it and reload themes. Plain CSS goes under ".: |".');
    return {};
  }
}

/** Calls back when themes are reloaded, another is chosen, or dark mode changes. */
export function watchThemes(changed: () => void): Undo {
  return watchHass((hass, previous) => {
    if (hass.themes !== previous?.themes) changed();
  });
}
