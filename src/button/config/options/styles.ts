// The option `styles`: a list of CSS declarations for each part of the card.
import { selfContained } from '../../../input/declarations';
import { asStyleList, type StyleList } from '../../../input/style-list';
import { asList, isMap } from '../../../input/values';
import { mayBeTemplate } from '../brackets';
import { mapValues } from '../../../input/tree';
import { defineKind, joinMaps, type Place } from './kind';
import { doubtScript, YAML_FIELD } from './plain-kinds';
import { doubtSpelling } from './words';

export const STYLED_PARTS = [
  'card',
  'grid',
  'img_cell',
  'icon',
  'entity_picture',
  'name',
  'state',
  'label',
  'lock',
  'spinner',
  'tooltip',
  'slider',
] as const;

export type StyledPart = (typeof STYLED_PARTS)[number];

export type Styles = { [Part in StyledPart]?: StyleList | null } & {
  custom_fields?: Record<string, StyleList | null> | null;
};

const KEYS: readonly string[] = [...STYLED_PARTS, 'custom_fields'];

const readList = (written: unknown) => (written ? asStyleList(written) : null);

function readParts(written: unknown, readPart: (written: unknown, part: string) => unknown): unknown {
  const parts = joinMaps(written);
  return isMap(parts) ? mapValues(parts, readPart) : parts;
}

function doubtStyles(styles: unknown, place: Place): void {
  if (!isMap(styles)) return;
  for (const [part, list] of Object.entries(styles)) {
    const ofPart = place.inside(part);
    doubtSpelling(part, KEYS, ofPart);
    const declarations = asList(list).filter(isMap).flatMap(Object.entries);
    for (const [property, value] of declarations) doubtScript(value, ofPart.inside(property));
  }
}

function faultDeclaration(property: string, value: unknown, place: Place, inherits: boolean): void {
  if (value === null) {
    // Over a template, an empty value is the way to undo its style.
    if (!inherits && /color|background/.test(property))
      place.note('It has no value. To YAML, an unquoted # starts a comment.', 'Put the colour in quotes.');
  } else if (typeof value === 'object') {
    place.note('YAML read this value as a list or a map.', 'Put it in quotes.');
  } else if (typeof value === 'string' && !mayBeTemplate(value) && selfContained(value) !== value) {
    place.note('Its brackets or quotes do not pair up.', 'Close each one that it opens.');
  }
}

function faultList(written: unknown, place: Place, inherits: boolean): void {
  const list = asStyleList(written || null, (what, mend) => place.note(what, mend));
  for (const [property, value] of list.flatMap(Object.entries))
    faultDeclaration(property, value, place.inside(property), inherits);
}

/** Each part's name with its styles, from a map or a list of maps. */
function writtenParts(written: unknown, place: Place): [string, unknown][] {
  return asList(written || null).flatMap((parts) => {
    if (isMap(parts)) return Object.entries(parts);
    place.note('It is not a map of parts.', 'Name the part first, as in "card:", and list its styles below.');
    return [];
  });
}

function faultStyles(written: unknown, place: Place, inherits: boolean): void {
  for (const [part, list] of writtenParts(written, place)) {
    const ofPart = place.inside(part);
    if (part === 'custom_fields') {
      for (const [field, ofField] of writtenParts(list, ofPart)) faultList(ofField, ofPart.inside(field), inherits);
    } else if (KEYS.includes(part)) faultList(list, ofPart, inherits);
  }
}

export const STYLES = defineKind<Styles>({
  name: 'styles',
  selector: YAML_FIELD,
  tidy: (written) =>
    readParts(written, (list, part) => (part === 'custom_fields' ? readParts(list, readList) : readList(list))),
  doubts: doubtStyles,
  faults: faultStyles,
});
