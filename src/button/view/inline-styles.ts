import { withoutRetiredVariables } from '../../ha/retired-variables';
import { isMap, own, type PlainMap } from '../../input/values';
import type { Button } from '../button';
import { mayBeScript } from '../config/brackets';
import type { Look, StyledPart, StyleList } from '../config/types';
import { holdsJinja } from '../script/jinja';

/** One part's styles with the entry's over the card's, worked out once for all cards that share both lists. */
interface Flattened {
  values: PlainMap;
  /** The properties whose values are templates. */
  live: string[];
}

const NO_LIST: StyleList = [];
const NO_STYLES: PlainMap = {};
const flattened = new WeakMap<StyleList, WeakMap<StyleList, Flattened>>();

const cssName = (name: string) =>
  name.includes('-') ? name : name.replace(/^(?=webkit|moz|ms[A-Z])|(?=[A-Z])/g, '-').toLowerCase();

function flatten(ofCard: StyleList, ofEntry: StyleList): Flattened {
  let byEntry = flattened.get(ofCard);
  if (!byEntry) flattened.set(ofCard, (byEntry = new WeakMap()));
  let result = byEntry.get(ofEntry);
  if (!result) {
    const values: PlainMap = {};
    for (const map of [...ofCard, ...ofEntry].filter(isMap)) for (const name in map) values[cssName(name)] = map[name];
    const live = Object.keys(values).filter((name) => mayBeScript(values[name]) || holdsJinja(values[name]));
    byEntry.set(ofEntry, (result = { values, live }));
  }
  return result;
}

function evaluateStyles(button: Button, ofCard: StyleList | undefined, ofEntry: StyleList | undefined): PlainMap {
  if (!ofCard && !ofEntry) return NO_STYLES;
  const { values, live } = flatten(ofCard ?? NO_LIST, ofEntry ?? NO_LIST);
  if (!live.length) return values;
  const result = { ...values };
  for (const name of live) result[name] = button.value(values[name]);
  return result;
}

export const partStyles = (button: Button, entry: Look, part: StyledPart): PlainMap =>
  evaluateStyles(button, button.config.styles?.[part], entry.styles?.[part]);

export const fieldStyles = (button: Button, entry: Look, key: string): PlainMap =>
  evaluateStyles(button, own(button.config.styles?.custom_fields, key), own(entry.styles?.custom_fields, key));

/** The text of a `style` attribute. */
export function styleText(styles: PlainMap): string {
  let text = '';
  for (const name in styles) {
    const value = styles[name];
    if (value !== undefined && value !== null) text += `${name}:${value};`;
  }
  return withoutRetiredVariables(text);
}
