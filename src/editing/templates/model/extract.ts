// Makes a template of a card, with variables in place of the values that its author chooses.
import { mayBeTemplate } from '../../../button/config/brackets';
import { BUTTON_OPTIONS, ENTRY_OPTIONS } from '../../../button/config/options';
import type { ButtonOption, ButtonTable } from '../../../button/config/options/kind';
import { ENTITY, ICON, NUMBER, TEXT } from '../../../button/config/options/plain-kinds';
import { withValue, type Path } from '../../../button/editor/paths';
import { isMap, own, type PlainMap } from '../../../input/values';
import { freeName } from './definitions';

/** A value of the card that could be a variable. */
export interface Candidate {
  path: Path;
  value: string | number;
  variable: string;
  selector: PlainMap;
}

/** These say which card it is and where it stands. Home Assistant reads most of them, and knows no templates. */
const OF_THE_CARD = ['type', 'entity', 'grid_options', 'layout_options', 'view_layout', 'visibility', 'disabled'];

/** Inside an action or a nested card, these decide what the rest means. */
const STRUCTURE = [
  'type',
  'template',
  'action',
  'service',
  'perform_action',
  'operator',
  'id',
  'javascript',
  'actions',
];

const STYLE_BLOCKS = ['uix', 'card_mod'];

const ENTITY_ID = /^[a-z_]+\.[a-z0-9_]+$/;

type Leaf = Pick<Candidate, 'path' | 'value'>;

function leavesOf(value: unknown, path: Path): Leaf[] {
  if (Array.isArray(value)) return value.flatMap((item, index) => leavesOf(item, [...path, index]));
  if (isMap(value)) {
    if (value.do_not_eval) return [];
    return Object.entries(value).flatMap(([key, child]) =>
      STRUCTURE.includes(key) ? [] : leavesOf(child, [...path, key]),
    );
  }
  // In a list, a text may be a whole declaration of a style.
  if (typeof path[path.length - 1] === 'number') return [];
  if (typeof value === 'number') return [{ path, value }];
  // In an action, the word `entity` stands for the card's entity.
  const isPlain = typeof value === 'string' && value !== '' && value !== 'entity' && !mayBeTemplate(value);
  return isPlain ? [{ path, value }] : [];
}

/** Only the places where the card runs a template. */
function leavesOfOptions(options: PlainMap, table: ButtonTable, base: Path): Leaf[] {
  return Object.entries(options).flatMap(([key, value]) => {
    const path = [...base, key];
    const option: ButtonOption | undefined = own(table, key);
    if (key === 'state' && Array.isArray(value))
      return value.flatMap((entry, at) => (isMap(entry) ? leavesOfOptions(entry, ENTRY_OPTIONS, [...path, at]) : []));
    // A part whose styles are one text has no value of its own to replace.
    if (key === 'styles')
      return leavesOf(value, path).filter(
        (leaf) => leaf.path.length > path.length + (leaf.path.includes('custom_fields') ? 2 : 1),
      );
    if (key === 'custom_fields' || key.endsWith('_action')) return isMap(value) ? leavesOf(value, path) : [];
    return option?.templates && typeof value !== 'object' && key !== 'extra_styles' ? leavesOf(value, path) : [];
  });
}

const isColourOption = (path: Path) =>
  path[path.length - 1] === 'color' && (path.length === 1 || (path[0] === 'state' && path.length === 3));

function selectorFor({ path, value }: Leaf): PlainMap {
  const key = String(path[path.length - 1]);
  if (typeof value === 'number') return NUMBER.selector;
  if (key.endsWith('color')) return { ui_color: {} };
  if (key === 'icon') return ICON.selector;
  return key.startsWith('entity') && ENTITY_ID.test(value) ? ENTITY.selector : TEXT.selector;
}

/** `card_background` for `styles.card.0.background`, and `state_1_icon` for `state.0.icon`. */
function variableFor(path: Path): string {
  const keys = path.filter((key) => typeof key === 'string' && key !== 'styles' && key !== 'custom_fields');
  const entry = path[0] === 'state' ? [keys.shift(), Number(path[1]) + 1] : [];
  const words = [...entry, ...(keys.length > 2 ? [keys[0], keys[keys.length - 1]] : keys)];
  const name = words.join('_').replace(/[\W_]+/g, '_');
  return name.replace(/^_|_$/g, '').replace(/^(?=\d|$)/, 'value_');
}

function split(card: PlainMap): { kept: PlainMap; moved: PlainMap } {
  const entries = Object.entries(card);
  return {
    kept: Object.fromEntries(entries.filter(([key]) => OF_THE_CARD.includes(key))),
    moved: Object.fromEntries(entries.filter(([key]) => !OF_THE_CARD.includes(key))),
  };
}

/** The variables may be written as one map or as a list of maps. */
const variablesOf = ({ variables }: PlainMap): PlainMap => Object.assign({}, ...[variables].flat().filter(isMap));

/** `inherited` is what the card's templates give it, whose variables keep their names. */
export function candidatesIn(card: PlainMap, inherited: PlainMap): Candidate[] {
  const taken = new Set(Object.keys({ ...variablesOf(inherited), ...variablesOf(card) }));
  return leavesOfOptions(split(card).moved, BUTTON_OPTIONS, []).map((leaf) => {
    const variable = freeName(variableFor(leaf.path), (name) => taken.has(name));
    taken.add(variable);
    return { ...leaf, variable, selector: selectorFor(leaf) };
  });
}

/** The option `color` takes no script. */
const readerOf = ({ path, variable }: Candidate) =>
  isColourOption(path) ? `{{ variables.${variable} }}` : `[[[ return variables.${variable} ]]]`;

export interface Extracted {
  template: PlainMap;
  /** It looks and acts as it did. */
  card: PlainMap;
}

export function extractTemplate(card: PlainMap, name: string, chosen: (Candidate & { label: string })[]): Extracted {
  const { kept, moved } = split(card);
  const values = Object.fromEntries(chosen.map(({ variable, value }) => [variable, value]));
  const fields = Object.fromEntries(chosen.map(({ variable, label, selector }) => [variable, { label, selector }]));
  const reading = chosen.reduce<unknown>((all, one) => withValue(all, one.path, readerOf(one)), moved);
  const template: PlainMap = { ...(isMap(reading) ? reading : {}) };
  template.editor_fields = { entity: {}, ...(isMap(moved.editor_fields) ? moved.editor_fields : {}), ...fields };
  if (chosen.length) template.variables = { ...variablesOf(moved), ...values };
  const rest: PlainMap = { type: card.type, template: name, ...kept };
  if (chosen.length) rest.variables = values;
  // The dialog puts back a block of styles that an editor leaves out, but not one that it empties.
  for (const key of STYLE_BLOCKS) if (key in card) rest[key] = undefined;
  return { template, card: rest };
}
