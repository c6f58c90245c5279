// Makes the editor's form from a table of options.
import type { Kind, Option, OptionTable } from '../input/option-table';
import { asList, isMap, type PlainMap } from '../input/values';
import { phrase, t } from '../words';
import { OPEN_SECTIONS } from './config/options';

interface Field {
  name: string;
  label: string;
  selector: PlainMap;
}

interface Section {
  name: '';
  type: 'expandable';
  title: string;
  schema: Field[];
}

export type Schema = (Field | Section)[];

/** `popup_card_id` gives "Popup card ID". */
function labelFrom(name: string): string {
  const words = name.split('_').map((word) => (word === 'id' ? 'ID' : word));
  const label = words.join(' ');
  return label.charAt(0).toUpperCase() + label.slice(1);
}

const CHOICE_WORDS = new Map([
  ['brand', phrase('Theme colour')],
  ['neutral', phrase('Grey')],
  ['danger', phrase('Red')],
  ['warning', phrase('Orange')],
  ['success', phrase('Green')],
  ['plain', phrase('Text only')],
  ['accent', phrase('Solid')],
  ['filled', phrase('Tinted')],
  ['outlined', phrase('Outlined')],
  ['normal', phrase('Normal')],
  ['wide', phrase('Wide')],
  ['fullscreen', phrase('Full screen')],
  ['classic', phrase('Classic')],
]);

const labelOf = (name: string, { editor }: Option) => (editor?.label ? t(editor.label) : labelFrom(name));

function inWords(value: unknown) {
  const word = CHOICE_WORDS.get(String(value));
  return { value, label: word ? t(word) : value };
}

function selectorOf(kind: Kind, config: PlainMap): PlainMap {
  const selector = kind.selectorIn?.(config) ?? kind.selector;
  if (isMap(selector.select))
    return { select: { ...selector.select, options: asList(selector.select.options).map(inWords) } };
  if (!kind.fields || !isMap(selector.object)) return selector;
  const fields: PlainMap = {};
  for (const [name, option] of Object.entries(kind.fields)) {
    fields[name] = { label: labelOf(name, option), selector: selectorOf(option.kind, config) };
  }
  return { object: { ...selector.object, fields } };
}

/** Old spellings are offered only to those who have them, under the key that they wrote. */
function fieldsOf(name: string, option: Option, config: PlainMap): Field[] {
  const { kind, editor, oldNames = [] } = option;
  const selector = selectorOf(kind, config);
  const label = labelOf(name, option);
  const fields = oldNames
    .filter((old) => config[old])
    .map((old) => ({ name: old, label: `${label} (${old})`, selector }));
  if (!editor?.onlyIfSet || config[name]) fields.push({ name, label, selector });
  return fields;
}

export function schemaFor(table: OptionTable, config: PlainMap): Schema {
  const sections = new Map<string, Field[]>();
  for (const [name, option] of Object.entries(table)) {
    if (!option.editor) continue;
    const { section } = option.editor;
    sections.set(section, [...(sections.get(section) ?? []), ...fieldsOf(name, option, config)]);
  }
  return [...sections].flatMap(([title, schema]): Schema => {
    return OPEN_SECTIONS.includes(title) ? schema : [{ name: '', type: 'expandable', title: t(title), schema }];
  });
}

/** The switches that are on by default. The form shows them so, and they are written only when switched off. */
export function switchedOn(table: OptionTable): PlainMap {
  const rows = Object.entries(table).filter(([, option]) => option.editor && option.default === true);
  return Object.fromEntries(rows.map(([name]) => [name, true]));
}
