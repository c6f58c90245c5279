// What the loaded themes style at all, and the mistakes in those that are in use.
import { currentHass } from '../ha/core/hass';
import { addressedView } from '../ha/dashboard/views';
import { THEME_TYPES } from '../ha/styling/style-targets';
import { noteMentions } from '../ha/styling/style-variables';
import { redirectOf, styleThemes, type StyleTheme } from '../ha/styling/theme';
import { macrosOf } from '../jinja/theme-macros';
import { nearest } from '../problems/nearest';
import { themeStyle } from './style-tree';

/** `card` for `uix-card`, `card-mod-card` or `uix-card-yaml`. */
const typeOf = (key: string) => key.replace(/^(?:uix|card.mod).|-yaml$/g, '');

/** The key `"uix-theme"`, in any spelling, in a text of JSON. */
const NAMES_THEME = /"(?:uix|card.mod).theme"/;

/** A line such as `.: |`, with which a `-yaml` key's own CSS begins. */
const YAML_ROOT = /^\s*["']?\.["']?: *[|>]/m;

let indexed: ReadonlyMap<string, StyleTheme> | undefined;
let types = new Set<string>();

/** False means that a target of this type without a block needs nothing done. */
export function isThemed(type: string): boolean {
  const themes = styleThemes();
  if (themes !== indexed) {
    indexed = themes;
    const keys = [...themes.values()].flatMap((theme) => [...theme.keys.keys()]);
    types = new Set(keys.map(typeOf));
    noteMentions(keys.join());
  }
  return types.has(type);
}

const checked = new WeakSet<StyleTheme>();

/** A theme's styles apply only if its `uix-theme` names a theme. */
function checkThemeName(theme: StyleTheme): void {
  const themes = styleThemes();
  const redirect = redirectOf(theme);
  const complain = theme.complainOf('uix-theme');
  const mend = `Write "uix-theme: ${nearest(redirect ?? '', themes.keys()) ?? theme.name}", in exactly this case.`;
  if (redirect) {
    if (!themes.has(redirect)) complain(`There is no theme "${redirect}", so no styles apply.`, mend);
    return;
  }
  const hasStyles = [...theme.keys.keys()].some((key) => THEME_TYPES.includes(typeOf(key)));
  const modes = currentHass()?.themes.themes[theme.name]?.modes ?? {};
  if (hasStyles && !NAMES_THEME.test(JSON.stringify(modes))) {
    complain('It is missing, so the styles of this theme do not apply.', mend);
  }
}

function checkStyleKey(theme: StyleTheme, key: string, value: string): void {
  // Reading a key reports its faults, also where the page has nothing of that type.
  themeStyle(theme, typeOf(key));
  if (!key.endsWith('yaml') && YAML_ROOT.test(value)) {
    theme.complainOf(key)('It holds YAML, not CSS.', `Name it ${key}-yaml.`);
  }
}

/** Cards may ask for types of their own, so only a near miss is a mistake. */
function checkUnknownKey(theme: StyleTheme, key: string): void {
  // A key with underscores is there a second time with hyphens.
  if (key.includes('_')) return;
  const type = typeOf(key);
  const mostEdits = type.length > 4 ? 2 : 1;
  const meant = nearest(type, [...THEME_TYPES, 'theme', 'macros', 'fonts'], mostEdits);
  if (!meant || meant === type) return;
  theme.complainOf(key)('Nothing uses this key.', `Did you mean ${key.replace(type, meant)}?`);
}

function checkTheme(name: string | undefined): void {
  const theme = name === undefined ? undefined : styleThemes().get(name);
  if (!theme || checked.has(theme)) return;
  checked.add(theme);
  checkThemeName(theme);
  for (const [key, value] of theme.keys) {
    const type = typeOf(key);
    if (type === 'macros') macrosOf(theme);
    else if (THEME_TYPES.includes(type)) checkStyleKey(theme, key, value);
    else checkUnknownKey(theme, key);
  }
  checkTheme(redirectOf(theme));
}

export function checkThemesInUse(): void {
  checkTheme(currentHass()?.themes?.theme);
  checkTheme(addressedView()?.config.theme);
}
