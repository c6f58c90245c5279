// The editor's fields, as the tables of options declare them.
import { t } from '../../words';
import type { ButtonOption, ButtonTable } from '../config/options/kind';
import { COLOUR } from '../config/options/plain-kinds';
import { selectorInWords } from './choices';
import type { Field } from './field';

/** `var(--red-color)`. */
const THEME_COLOUR = /^var\(--(?<name>[a-z-]+)-color\)$/;

function isThemeColour(name: string): boolean {
  return (
    /^[a-z-]+$/.test(name) && getComputedStyle(document.documentElement).getPropertyValue(`--${name}-color`) !== ''
  );
}

/** Home Assistant's picker speaks of `red`, by which it means the theme's red. The card takes CSS. */
export const COLOUR_CONVERSION: Pick<Field, 'toForm' | 'fromForm'> = {
  toForm: (colour) => THEME_COLOUR.exec(String(colour))?.groups?.name ?? colour,
  fromForm: (name) => (typeof name === 'string' && isThemeColour(name) ? `var(--${name}-color)` : name || undefined),
};

export const fieldOf = (name: string, option: ButtonOption): Field => ({
  path: [name],
  selector: selectorInWords(option.kind),
  label: option.editor?.label && t(option.editor.label),
  fallback: option.default,
  literal: !option.templates,
  ...(option.kind === COLOUR ? COLOUR_CONVERSION : {}),
});

/** The fields of one section, also from inside options that are maps, such as `lock.enabled`. */
export function fieldsIn(table: ButtonTable, section: string): Field[] {
  return Object.entries(table).flatMap(([name, option]) => {
    if (option.editor) return option.editor.section === section ? [fieldOf(name, option)] : [];
    if (!option.kind.fields || option.kind.isList) return [];
    return fieldsIn(option.kind.fields, section).map((field) => ({ ...field, path: [name, ...field.path] }));
  });
}
