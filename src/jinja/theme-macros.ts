import { yamlOf, type StyleTheme } from '../ha/styling/theme';
import { readMacros, type Definitions } from './macros';

const KEY = 'uix-macros-yaml';

const known = new WeakMap<StyleTheme, Definitions>();

export function macrosOf(theme: StyleTheme | undefined): Definitions | undefined {
  if (!theme) return undefined;
  if (!known.has(theme)) known.set(theme, readMacros(yamlOf(theme, KEY), theme.complainOf(KEY)));
  return known.get(theme);
}
