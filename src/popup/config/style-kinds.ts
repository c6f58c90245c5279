// The kinds of value in a popup's options for styles.
import type { Complain } from '../../input/complaints';
import type { ConfigOf, Kind, OptionTable } from '../../input/option-table';
import { readTable } from '../../input/read-table';
import { asList, asText, isMap, type PlainMap } from '../../input/values';
import { phrase } from '../../words';

const STANDARD_STYLES = ['normal', 'wide', 'fullscreen', 'classic'];

/** Rules may be written for these, but a popup cannot be switched to them. */
const AUTOMATIC_STYLES = ['all', 'card'];

/** `wide`, or `my-style_2`. */
const ATTRIBUTE_NAME = /^[a-z_][\w-]*$/i;

/** Each word of a style's name is an attribute of the popup's element. */
export const attributesIn = (name: string): string[] => name.split(/\s+/).filter((word) => ATTRIBUTE_NAME.test(word));

/** CSS as text, as a map of properties, or as a list of either. */
function cssText(written: unknown): string {
  if (Array.isArray(written)) return written.map(cssText).join(';');
  if (!isMap(written)) return asText(written) ?? '';
  const parts = Object.entries(written).map(([key, value]) =>
    isMap(value) ? `${key}{${cssText(value)}}` : `${key}:${cssText(value)};`,
  );
  return parts.join('');
}

export const css: Kind<string> = { name: 'CSS', selector: { text: { multiline: true } }, read: cssText };

function namesIn(written: unknown): string[] {
  const names = asList(written).map((item) => asText(item)?.trim().toLowerCase() ?? '');
  return names.filter((name) => name !== '');
}

/** The standard styles, and those that this config makes up. */
function stylesOffered(config: PlainMap): string[] {
  const entries = asList(config.popup_styles).filter(isMap);
  const madeUp = entries.filter(({ style }) => style).map(({ style }) => String(style));
  return [...new Set([...STANDARD_STYLES, ...madeUp])].filter((name) => !AUTOMATIC_STYLES.includes(name));
}

function stylePicker({ first = [], multiple }: { first?: string[]; multiple?: boolean }) {
  const selectorIn = (config: PlainMap) => ({
    select: { options: [...first, ...stylesOffered(config)], mode: 'dropdown', custom_value: true, multiple },
  });
  return { selector: selectorIn({}), selectorIn };
}

export const styleName: Kind<string> = {
  name: 'style name',
  ...stylePicker({}),
  read: (written) => namesIn(written)[0],
};

const styleNames: Kind<string[]> = {
  name: 'list of style names',
  ...stylePicker({ multiple: true }),
  read(written) {
    const names = namesIn(written);
    return names.length > 0 ? names : undefined;
  },
};

export const styleSequence: Kind<string[]> = { ...styleNames, ...stylePicker({ first: ['initial'], multiple: true }) };

const field = (label: string) => ({ section: '', label });

/** One item of `popup_styles`. */
const NAMED_STYLE_OPTIONS = {
  style: {
    kind: { ...styleName, ...stylePicker({ first: AUTOMATIC_STYLES, multiple: false }) },
    default: 'all',
    editor: field(phrase('Name')),
  },
  include_styles: { kind: styleNames, default: [], editor: field(phrase('Also takes the styles')) },
  styles: { kind: css, default: '', editor: field('CSS') },
} satisfies OptionTable;

export type NamedStyle = ConfigOf<typeof NAMED_STYLE_OPTIONS>;

/** `{wide: CSS}` is short for `[{style: wide, styles: CSS}]`. */
function entriesIn(written: unknown): PlainMap[] {
  const isByName = isMap(written) && !('style' in written) && !('styles' in written);
  if (isByName) return Object.entries(written).map(([style, styles]) => ({ style, styles }));
  return asList(written).filter(isMap);
}

function readNamedStyle(entry: PlainMap, complain: Complain): NamedStyle {
  const named = readTable(NAMED_STYLE_OPTIONS, entry, complain);
  if (attributesIn(named.style).length > 0) return named;
  complain(`"${named.style}" cannot be a name.`, 'Use letters, digits and hyphens.');
  return { ...named, styles: '' };
}

export const namedStyles: Kind<NamedStyle[]> = {
  name: 'list of styles',
  selector: { object: { multiple: true, label_field: 'style' } },
  fields: NAMED_STYLE_OPTIONS,
  read: (written, complain) => entriesIn(written).map((entry) => readNamedStyle(entry, complain)),
};
