import type { PlainMap } from '../../input/values';
import type { Field } from './field';

export const TEXT = { text: {} };
export const FLAG = { boolean: {} };
export const NUMBER = { number: { mode: 'box', step: 'any' } };
export const ICON = { icon: {} };
export const ENTITY = { entity: {} };
export const YAML = { object: {} };

const isThemeColour = (name: unknown) =>
  /^[a-z-]+$/.test(String(name)) && getComputedStyle(document.documentElement).getPropertyValue(`--${name}-color`);

/** Home Assistant's picker speaks of `red`, by which it means the theme's red. The card takes CSS. */
export const COLOUR: Omit<Field, 'path'> = {
  selector: {
    ui_color: {
      extra_options: [
        { value: 'auto', label: "The light's colour" },
        { value: 'auto-no-temperature', label: "The light's colour, without its temperature" },
      ],
    },
  },
  toForm: (colour) => /^var\(--([a-z-]+)-color\)$/.exec(String(colour))?.[1] ?? colour,
  fromForm: (name) => (name && isThemeColour(name) ? `var(--${name}-color)` : name || undefined),
};

/** A variable has no declared type: its name and its value are all there is to go by. */
export function selectorForVariable(name: string, value: unknown): PlainMap {
  if (typeof value === 'boolean') return FLAG;
  if (typeof value === 'number') return NUMBER;
  if (typeof value === 'object' && value) return YAML;
  if (/^mdi:/.test(String(value)) || (!value && /icon$/.test(name))) return ICON;
  return /entity(_id)?$/.test(name) && (!value || /^\w+\.\w+$/.test(String(value))) ? ENTITY : TEXT;
}
