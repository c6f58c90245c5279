// The option `styles`, as the `style` attributes of the card's parts.
import { withoutRetiredVariables } from '../../ha/workarounds/retired-variables';
import { selfContained } from '../../input/declarations';
import { asStyleList, type StyleList } from '../../input/style-list';
import { own, type PlainMap } from '../../input/values';
import { mayBeScript } from '../config/brackets';
import type { ButtonConfig, Look } from '../config/options';
import type { StyledPart } from '../config/options/styles';
import { isExposed } from '../config/private-config';
import { holdsJinja } from '../templates/jinja-text';
import type { Values } from '../templates/values';
import type { Sources } from './host';

type StyleSources = Pick<Sources, 'config' | 'values'>;

/** One part's styles with the entry's over the card's, worked out once for all cards that share both lists. */
interface Flattened {
  declarations: PlainMap;
  /** The properties whose values are templates. */
  live: string[];
  /** The `style` attribute, if there are none. */
  text: string | undefined;
}

const NO_LIST: StyleList = [];
const NO_STYLES: Flattened = { declarations: {}, live: [], text: '' };
const byCardList = new WeakMap<StyleList, WeakMap<StyleList, Flattened>>();

/** Where `webkitLineClamp` gets its hyphens, to become `-webkit-line-clamp`. */
const BEFORE_WORD = /^(?=webkit|moz|ms[A-Z])|(?=[A-Z])/g;

const cssName = (name: string) => (name.includes('-') ? name : name.replace(BEFORE_WORD, '-').toLowerCase());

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

function combine(ofCard: StyleList, ofEntry: StyleList): Flattened {
  const declarations: PlainMap = {};
  for (const map of [...ofCard, ...ofEntry]) for (const name in map) declarations[cssName(name)] = map[name];
  const isLive = (name: string) => mayBeScript(declarations[name]) || holdsJinja(declarations[name]);
  const live = Object.keys(declarations).filter(isLive);
  return { declarations, live, text: live.length ? undefined : styleText(declarations) };
}

function combineOnce(ofCard: StyleList, ofEntry: StyleList): Flattened {
  let byEntryList = byCardList.get(ofCard);
  if (!byEntryList) {
    byEntryList = new WeakMap();
    byCardList.set(ofCard, byEntryList);
  }
  let flattened = byEntryList.get(ofEntry);
  if (!flattened) {
    flattened = combine(ofCard, ofEntry);
    byEntryList.set(ofEntry, flattened);
  }
  return flattened;
}

function flatten(config: ButtonConfig, ofCard?: StyleList | null, ofEntry?: StyleList | null): Flattened {
  if (!ofCard && !ofEntry) return NO_STYLES;
  // A script may have changed these since the last render.
  if (isExposed(config.styles) || isExposed(config.state)) return combine(asStyleList(ofCard), asStyleList(ofEntry));
  return combineOnce(ofCard ?? NO_LIST, ofEntry ?? NO_LIST);
}

function evaluate({ declarations, live }: Flattened, values: Values): PlainMap {
  if (!live.length) return declarations;
  const result = { ...declarations };
  for (const name of live) result[name] = values.text(declarations[name]);
  return result;
}

export function partStyles({ config, values }: StyleSources, entry: Look, part: StyledPart): PlainMap {
  return evaluate(flatten(config, config.styles?.[part], entry.styles?.[part]), values);
}

export function partStyleText({ config, values }: StyleSources, entry: Look, part: StyledPart): string {
  const styles = flatten(config, config.styles?.[part], entry.styles?.[part]);
  return styles.text ?? styleText(evaluate(styles, values));
}

/** A field's grid area is always its key. */
export function fieldStyleText({ config, values }: StyleSources, entry: Look, key: string): string {
  const styles = flatten(config, own(config.styles?.custom_fields, key), own(entry.styles?.custom_fields, key));
  if (styles.text !== undefined && !('grid-area' in styles.declarations)) return `${styles.text}grid-area:${key};`;
  return styleText({ ...evaluate(styles, values), 'grid-area': key });
}
