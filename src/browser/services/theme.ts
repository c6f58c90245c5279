import { chooseTheme, type ThemeChoice } from '../../ha/page/page-actions';
import { within, type Complain } from '../../input/complaints';
import { choice, text } from '../../input/kinds';
import type { ConfigOf, Kind } from '../../input/option-table';
import { suggest } from '../../input/suggest';
import { asBoolean, asNumber } from '../../input/values';
import { service } from './service';

/** `#0080ff`, with or without its sign. */
const HEX_COLOUR = /^#?(?<digits>[\da-f]{6})$/i;

const isChannel = (value: number | undefined): value is number => value !== undefined && value >= 0 && value <= 255;

const twoHexDigits = (channel: number) => Math.round(channel).toString(16).padStart(2, '0');

/** `#rrggbb`, from hex digits or from three numbers. */
const colour: Kind<string> = {
  name: 'colour',
  selector: { color_rgb: {} },
  read(written, complain) {
    const digits = HEX_COLOUR.exec(String(written).trim())?.groups?.digits;
    if (digits) return `#${digits}`;
    const channels = String(written).split(',').map(asNumber);
    if (channels.length === 3 && channels.every(isChannel)) return `#${channels.map(twoHexDigits).join('')}`;
    complain('This is not a colour.', 'Write [0, 128, 255], or "#0080ff" in quotes.');
    return undefined;
  },
};

const modeName = choice(['auto', 'dark', 'light']);

/** A mode's name, or whether it is dark. */
const mode: typeof modeName = {
  ...modeName,
  read(written, complain) {
    const isDark = asBoolean(written);
    if (isDark === undefined) return modeName.read(written, complain);
    return isDark ? 'dark' : 'light';
  },
};

export const THEME_OPTIONS = {
  theme: { kind: text },
  dark: { kind: mode },
  primaryColor: { kind: colour },
  accentColor: { kind: colour },
};

/** The theme of this name in any case. Home Assistant's name for `auto` is the empty one. */
function findTheme(name: string, themes: string[], complain: Complain): string | undefined {
  const known = ['auto', 'default', ...themes];
  const theme = known.includes(name) ? name : known.find((other) => other.toLowerCase() === name.toLowerCase());
  if (!theme) complain(`There is no theme "${name}".`, suggest(name, known, 'Check the list in your profile.'));
  return theme === 'auto' ? '' : theme;
}

/** Home Assistant changes only the keys that are there, and `dark: undefined` goes back to following the device. */
export function themeChoice(
  options: ConfigOf<typeof THEME_OPTIONS>,
  themes: string[],
  complain: Complain,
): ThemeChoice {
  const { theme: name, dark, ...colours } = options;
  const chosen: ThemeChoice = colours;
  const theme = name && findTheme(name, themes, within(complain, 'theme'));
  if (theme !== undefined) chosen.theme = theme;
  if (dark) chosen.dark = dark === 'auto' ? undefined : dark === 'dark';
  return chosen;
}

export const setTheme = service(THEME_OPTIONS, (options, { hass, complain }) =>
  chooseTheme(themeChoice(options, Object.keys(hass.themes?.themes ?? {}), complain)),
);
