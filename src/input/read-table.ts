import { within, type Complain } from './complaints';
import { keysOf, spellingsOf, type ConfigOf, type Option, type OptionTable } from './option-table';
import { suggest } from './suggest';
import { own, type PlainMap } from './values';

/** A key that was left empty counts as absent. */
const isGiven = (written: unknown) => written !== undefined && written !== null && written !== '';

function readOption(name: string, option: Option, map: PlainMap, complain: Complain): unknown {
  const { kind } = option;
  const readKey = (key: string) => kind.read(map[key], within(complain, key));
  const [key, ...olderKeys] = spellingsOf(name, option).filter((spelling) => isGiven(own(map, spelling)));
  if (key === undefined) return undefined;
  let value = readKey(key);
  if (kind.merge) {
    for (const olderKey of olderKeys) value = kind.merge(readKey(olderKey), value);
  }
  return value;
}

/** The clean form of each option in the table. One that cannot be read is complained of, and then counts as absent. */
export function readTable<Table extends OptionTable>(table: Table, map: PlainMap, complain: Complain): ConfigOf<Table> {
  const config: PlainMap = {};
  for (const [name, option] of Object.entries(table)) {
    const value = readOption(name, option, map, complain) ?? option.default;
    if (value !== undefined) config[name] = value;
  }
  // The compiler cannot follow a loop that gives each name the type of its own row.
  return config as ConfigOf<Table>;
}

/** Keys that the table does not know are legal, so only likely misspellings are complained of. */
export function checkKeys(table: OptionTable, map: PlainMap, complain: Complain): void {
  const known = keysOf(table);
  for (const key of Object.keys(map)) {
    if (known.includes(key)) continue;
    const mend = suggest(key, known, '');
    if (mend) complain('There is no such option.', mend, key);
  }
}
