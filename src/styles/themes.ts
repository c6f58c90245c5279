// What the loaded themes style at all, and the mistakes in those that are in use.
import { currentHass } from '../ha/core/hass';
import { addressedView } from '../ha/dashboard/views';
import { THEME_TYPES } from '../ha/styling/style-targets';
import { noteMentions } from '../ha/styling/style-variables';
import { redirectOf, styleThemes, type StyleTheme } from '../ha/styling/theme';
import { macrosOf } from '../jinja/theme-macros';
import { nearest } from '../problems/nearest';
import { themeStyle } from './style-tree';

const typeOf = (key: string) => key.replace(/^(uix|card.mod).|-yaml$/g, '');

let indexed: unknown;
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

export function checkTheme(name: string | undefined): void {
  const themes = styleThemes();
  const theme = themes.get(name as string);
  if (!theme || checked.has(theme)) return;
  checked.add(theme);
  const redirect = redirectOf(theme);
  const complain = theme.complainOf('uix-theme');
  const inModes = /"(uix|card.mod).theme"/.test(JSON.stringify(currentHass()?.themes.themes[theme.name]?.modes));
  const mend = `Write "uix-theme: ${nearest(redirect ?? '', themes.keys()) ?? name}", in exactly this case.`;
  if (redirect && !themes.has(redirect)) complain(`There is no theme "${redirect}", so no styles apply.`, mend);
  for (const [key, value] of theme.keys) {
    const type = typeOf(key);
    if (type === 'macros') macrosOf(theme);
    else if (THEME_TYPES.includes(type)) {
      // Reading a key reports its faults, also where the page has nothing of that type.
      themeStyle(theme, type);
      if (!redirect && !inModes) complain('It is missing, so the styles of this theme do not apply.', mend);
      if (!key.endsWith('yaml') && /^\s*["']?\.["']?: *[|>]/m.test(value)) {
        theme.complainOf(key)('It holds YAML, not CSS.', `Name it ${key}-yaml.`);
      }
    } else if (!key.includes('_')) {
      // Cards may ask for types of their own, so only a near miss is a mistake.
      const meant = nearest(type, [...THEME_TYPES, 'theme', 'macros'], type.length > 4 ? 2 : 1);
      if (meant && meant !== type)
        theme.complainOf(key)('Nothing uses this key.', `Did you mean ${key.replace(type, meant)}?`);
    }
  }
  checkTheme(redirect);
}

export function checkThemesInUse(): void {
  checkTheme(currentHass()?.themes?.theme);
  checkTheme(addressedView()?.config.theme);
}
