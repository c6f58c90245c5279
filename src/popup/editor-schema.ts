// Makes the editor's form from a table of options.
import type { Kind, Option, OptionTable } from '../input/option-table';
import { isMap, type PlainMap } from '../input/values';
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

function selectorOf(kind: Kind, config: PlainMap): PlainMap {
  const selector = kind.selectorIn?.(config) ?? kind.selector;
  if (!kind.fields || !isMap(selector.object)) return selector;
  const fields: PlainMap = {};
  for (const [name, option] of Object.entries(kind.fields)) {
    fields[name] = { label: labelFrom(name), selector: selectorOf(option.kind, config) };
  }
  return { object: { ...selector.object, fields } };
}

/** Old spellings are offered only to those who have them. */
function fieldsOf(name: string, option: Option, config: PlainMap): Field[] {
  const { kind, editor, oldNames = [] } = option;
  const selector = selectorOf(kind, config);
  const fields = oldNames.filter((old) => config[old]).map((old) => ({ name: old, label: labelFrom(old), selector }));
  if (!editor?.onlyIfSet || config[name]) fields.push({ name, label: editor?.label ?? labelFrom(name), selector });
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
    return OPEN_SECTIONS.includes(title) ? schema : [{ name: '', type: 'expandable', title, schema }];
  });
}

/** The switches that are on by default. The form shows them so, and they are written only when switched off. */
export function switchedOn(table: OptionTable): PlainMap {
  const rows = Object.entries(table).filter(([, option]) => option.editor && option.default === true);
  return Object.fromEntries(rows.map(([name]) => [name, true]));
}
