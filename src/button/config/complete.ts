// The last step of a card's config, after its templates are merged in: defaults come in, and old names end.
import { defaultsOf, type OptionTable } from '../../input/option-table';
import { isMap, own, type PlainMap } from '../../input/values';
import { BUTTON_OPTIONS, ENTRY_OPTIONS, LAYOUTS, type ButtonConfig, type StateEntry } from './options';
import { LOCK_OPTIONS, type LockConfig } from './options/parts';
import { respelt } from './options/words';

const DEFAULTS: ButtonConfig = defaultsOf(BUTTON_OPTIONS);
const LOCK_DEFAULTS: LockConfig = defaultsOf(LOCK_OPTIONS);
const NO_ENTRIES: StateEntry[] = [];

interface Renaming {
  name: string;
  oldName: string;
}

const renamingsIn = (table: OptionTable): Renaming[] =>
  Object.entries(table).flatMap(([name, { oldNames = [] }]) => oldNames.map((oldName) => ({ name, oldName })));

const CARD_RENAMINGS = renamingsIn(BUTTON_OPTIONS);
const ENTRY_RENAMINGS = renamingsIn(ENTRY_OPTIONS);

/** The old keys stay too, for scripts. Options with no old name in them are given back themselves. */
function withPresentNames<Options extends PlainMap>(options: Options, renamings: Renaming[]): Options {
  let renamed = options;
  for (const { name, oldName } of renamings) {
    if (oldName in options) renamed = { ...renamed, [name]: own(renamed, name) ?? own(options, oldName) };
  }
  return renamed;
}

/** Cards of the same templates go on sharing one list, unless it has old names. */
function entriesWithPresentNames(entries: StateEntry[]): StateEntry[] {
  const renamed = entries.map((entry) => withPresentNames(entry, ENTRY_RENAMINGS));
  return renamed.every((entry, index) => entry === entries[index]) ? entries : renamed;
}

interface Origins {
  hasTemplates: boolean;
  hasExtraStyles: boolean;
}

/** A new config, which the card may write to. */
export function complete(merged: ButtonConfig, { hasTemplates, hasExtraStyles }: Origins): ButtonConfig {
  const lock = isMap(merged.lock) ? { ...LOCK_DEFAULTS, ...merged.lock } : LOCK_DEFAULTS;
  const config: ButtonConfig = { ...DEFAULTS, ...withPresentNames(merged, CARD_RENAMINGS), lock };
  if (config.state) config.state = entriesWithPresentNames(config.state);
  // Scripts count on the list being there in a card that has templates.
  else if (hasTemplates) config.state = NO_ENTRIES;
  // Without a grid of the card's own, an unknown layout piles all its parts on each other.
  if (merged.layout && !merged.styles?.grid && !hasExtraStyles) config.layout = String(respelt(merged.layout, LAYOUTS));
  return config;
}
