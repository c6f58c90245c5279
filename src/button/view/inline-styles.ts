import { withoutRetiredVariables } from '../../ha/workarounds/retired-variables';
import { selfContained } from '../../input/declarations';
import { asStyleList, type StyleList } from '../../input/style-list';
import { own, type PlainMap } from '../../input/values';
import type { Button } from '../button';
import { mayBeScript } from '../config/brackets';
import { isExposed } from '../config/private-config';
import type { Look, StyledPart } from '../config/types';
import { holdsJinja } from '../script/jinja-text';
import { textOf } from '../script/values';

/** One part's styles with the entry's over the card's, worked out once for all cards that share both lists. */
interface Flattened {
  values: PlainMap;
  /** The properties whose values are templates. */
  live: string[];
  /** The `style` attribute, if there are none. */
  text: string | undefined;
}

const NO_LIST: StyleList = [];
const NO_STYLES: Flattened = { values: {}, live: [], text: '' };
const flattened = new WeakMap<StyleList, WeakMap<StyleList, Flattened>>();

const cssName = (name: string) =>
  name.includes('-') ? name : name.replace(/^(?=webkit|moz|ms[A-Z])|(?=[A-Z])/g, '-').toLowerCase();

function combine(ofCard: StyleList, ofEntry: StyleList): Flattened {
  const values: PlainMap = {};
  for (const map of [...ofCard, ...ofEntry]) for (const name in map) values[cssName(name)] = map[name];
  const live = Object.keys(values).filter((name) => mayBeScript(values[name]) || holdsJinja(values[name]));
  return { values, live, text: live.length ? undefined : styleText(values) };
}

function flatten({ config }: Button, cardList: StyleList | undefined, entryList: StyleList | undefined): Flattened {
  if (!cardList && !entryList) return NO_STYLES;
  // A script may have changed these since the last render.
  if (isExposed(config.styles) || isExposed(config.state))
    return combine(asStyleList(cardList), asStyleList(entryList));
  const ofCard = cardList ?? NO_LIST;
  const ofEntry = entryList ?? NO_LIST;
  let byEntry = flattened.get(ofCard);
  if (!byEntry) flattened.set(ofCard, (byEntry = new WeakMap()));
  let result = byEntry.get(ofEntry);
  if (!result) byEntry.set(ofEntry, (result = combine(ofCard, ofEntry)));
  return result;
}

function evaluate(button: Button, { values, live }: Flattened): PlainMap {
  if (!live.length) return values;
  const result = { ...values };
  for (const name of live) result[name] = textOf(button, values[name]);
  return result;
}

const ofPart = (button: Button, entry: Look, part: StyledPart) =>
  flatten(button, button.config.styles?.[part], entry.styles?.[part]);

export const partStyles = (button: Button, entry: Look, part: StyledPart): PlainMap =>
  evaluate(button, ofPart(button, entry, part));

export function partStyleText(button: Button, entry: Look, part: StyledPart): string {
  const styles = ofPart(button, entry, part);
  return styles.text ?? styleText(evaluate(button, styles));
}

/** A field's grid area is always its key. */
export function fieldStyleText(button: Button, entry: Look, key: string): string {
  const styles = flatten(button, own(button.config.styles?.custom_fields, key), own(entry.styles?.custom_fields, key));
  return styles.text === undefined || 'grid-area' in styles.values
    ? styleText({ ...evaluate(button, styles), 'grid-area': key })
    : `${styles.text}grid-area:${key};`;
}

/** The text of a `style` attribute. A faulty value costs only its own declaration. */
export function styleText(styles: PlainMap): string {
  let text = '';
  for (const name in styles) {
    const value = styles[name];
    if (value === undefined || value === null || value === '') continue;
    const declaration = selfContained(`${name}:${value}`);
    if (declaration) text += `${declaration};`;
  }
  return withoutRetiredVariables(text);
}
