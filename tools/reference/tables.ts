// Every table of options in the code, under the name that the descriptions and the manual's pages know it by.
import './no-page';
import { SERVICES } from '../../src/browser/services';
import { BUTTON_OPTIONS } from '../../src/button/config/options';
import { CARD_FIELD_OPTIONS } from '../../src/button/config/options/parts';
import { CARD_OPTIONS } from '../../src/forge/config/options';
import { NAMING_OPTIONS, PATH_OPTIONS } from '../../src/forge/sparks/entry';
import { SPARK_TYPES } from '../../src/forge/sparks/types';
import type { OptionTable } from '../../src/input/option-table';
import { KEYPAD_OPTIONS } from '../../src/keypad/config';
import { POPUP_CARD_OPTIONS, POPUP_OPTIONS } from '../../src/popup/config/options';
import { POPOVER_OPTIONS } from '../../src/styles/actions/popover-options';
import { DESCRIPTIONS } from './descriptions';

/** A table inside another is named after its option, as `button.lock` is. These are known by a better name. */
const BETTER_NAMES: Record<string, string> = {
  'button.tap_action': 'action',
  'button.confirmation': 'action.confirmation',
  'button.protect': 'action.protect',
  'button.state.tooltip': 'button.tooltip',
  'forge_card.forge': 'forge',
  'popover.icons': 'popover.button',
  'spark.form.submit': 'spark.form.button',
  'spark.lock.icon_position': 'spark.icon_position',
  'spark.lock.locks.confirmation': 'spark.lock.confirmation',
  'spark.search.actions.add_attribute': 'spark.search.add_attribute',
  'spark.search.actions.replace_text': 'spark.search.replace_text',
};

const names = new Map<OptionTable, string>();

/** A table that stands in several places keeps the name of the first. */
function add(place: string, table: OptionTable): void {
  if (names.has(table)) return;
  const name = BETTER_NAMES[place] ?? place;
  names.set(table, name);
  for (const [option, { kind }] of Object.entries(table)) if (kind.fields) add(`${name}.${option}`, kind.fields);
}

add('button', BUTTON_OPTIONS);
add('button.custom_field', CARD_FIELD_OPTIONS);
add('popup', POPUP_OPTIONS);
add('popup_card', POPUP_CARD_OPTIONS);
add('keypad', KEYPAD_OPTIONS);
add('popover', POPOVER_OPTIONS);
add('forge_card', CARD_OPTIONS);
add('spark', { ...NAMING_OPTIONS, ...PATH_OPTIONS });
for (const [type, { options }] of Object.entries(SPARK_TYPES)) add(`spark.${type}`, options);
for (const [name, { parameters }] of Object.entries(SERVICES)) if (parameters) add(`service.${name}`, parameters);

export const TABLES = new Map([...names].map(([table, name]) => [name, table]));

/** Takes a table's name, or the table itself, such as a kind's `fields`. */
export function descriptionOf(table: string | OptionTable, option: string): string | undefined {
  const name = typeof table === 'string' ? table : names.get(table);
  return name === undefined ? undefined : DESCRIPTIONS[name]?.[option];
}
