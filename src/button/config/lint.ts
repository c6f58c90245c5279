// Slips that leave a card working, but not as its author meant. Each kind of option knows its own.
import { keysOf } from '../../input/option-table';
import type { PlainMap } from '../../input/values';
import type { Problem } from '../../problems';
import { BUTTON_OPTIONS, ENTRY_OPTIONS, normalise, type StateEntry } from './options';
import { noteDoubts, noteFaults, Place } from './options/kind';
import { doubtSpelling } from './options/words';

/** An option in the wrong one of the two does no harm, and is no misspelling. */
const CARD_OR_ENTRY = { ...BUTTON_OPTIONS, ...ENTRY_OPTIONS };

/** `style` is card-mod's oldest key, and no slip for `styles`. */
const KEYS = [...keysOf(CARD_OR_ENTRY), 'style'];

function doubtOptions(options: PlainMap, place: Place): void {
  for (const key of Object.keys(options)) doubtSpelling(key, KEYS, place.inside(key));
  noteDoubts(CARD_OR_ENTRY, options, place);
}

function doubtBooleanValue({ value, id, operator }: StateEntry, place: Place): void {
  if (typeof value !== 'boolean' || id || operator === 'template' || operator === 'default') return;
  const what = `YAML reads an unquoted on or off as ${value}, so any other entry that matches comes first.`;
  place.inside('value').note(what, 'Put the word in quotes.');
}

/** Only what cannot be read at all. `owner` names the card or the template. */
export function lintValues(written: PlainMap, owner: string): Problem[] {
  const notes: Problem[] = [];
  noteFaults(BUTTON_OPTIONS, written, new Place(notes, owner), Boolean(written.template));
  return notes;
}

export function lint(written: PlainMap, owner: string): Problem[] {
  const notes: Problem[] = [];
  const card = new Place(notes, owner);
  const config = normalise(written);
  doubtOptions(config, card);
  config.state?.forEach((entry, index) => {
    const place = card.inside('state').inside(index);
    doubtOptions(entry, place);
    doubtBooleanValue(entry, place);
  });
  return notes.concat(lintValues(written, owner));
}
