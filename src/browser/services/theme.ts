import { chooseTheme, type ThemeChoice } from '../../ha/page/page-actions';
import { suggest, type Options } from '../../input/options';
import { asBoolean, asNumber } from '../../input/values';
import type { Service } from './context';

/** `#rrggbb` from three numbers, or from hex digits. */
export function readColour(value: unknown): string | undefined {
  const hex = /^#?([\da-f]{6})$/i.exec(String(value).trim())?.[1];
  if (hex) return `#${hex}`;
  const parts = String(value).split(',').map(asNumber);
  if (parts.length !== 3 || parts.some((part) => part === undefined || part < 0 || part > 255)) return undefined;
  return `#${parts
    .map((part) =>
      Math.round(part as number)
        .toString(16)
        .padStart(2, '0'),
    )
    .join('')}`;
}

export function readThemeChoice(options: Options, themes: string[]): ThemeChoice {
  const choice: ThemeChoice = {};
  const name = options.name('theme');
  if (name) {
    const known = ['auto', 'default', ...themes];
    const theme = known.includes(name)
      ? name
      : known.find((candidate) => candidate.toLowerCase() === name.toLowerCase());
    if (theme) choice.theme = theme === 'auto' ? '' : theme;
    else
      options.complain(
        'theme',
        `There is no theme "${name}".`,
        suggest(name, known, 'Check the list in your profile.'),
      );
  }
  const dark = asBoolean(options.get('dark'));
  const mode = dark === undefined ? options.choice('dark', ['auto', 'dark', 'light']) : dark ? 'dark' : 'light';
  if (mode) choice.dark = mode === 'auto' ? undefined : mode === 'dark';
  for (const key of ['primaryColor', 'accentColor'] as const) {
    if (options.get(key) === undefined) continue;
    const colour = readColour(options.get(key));
    if (colour) choice[key] = colour;
    else options.complain(key, 'This is not a colour.', 'Write [0, 128, 255], or "#0080ff" in quotes.');
  }
  return choice;
}

export const setTheme: Service = ({ options, hass }) =>
  chooseTheme(readThemeChoice(options, Object.keys(hass.themes?.themes ?? {})));
