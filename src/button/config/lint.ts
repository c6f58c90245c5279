// Slips that leave a card working, but not as its author meant.
import { selfContained } from '../../input/declarations';
import { asRatio, unquotedRatio } from '../../input/ratio';
import { asStyleList } from '../../input/style-list';
import { asBoolean, asList, isMap, own, type PlainMap } from '../../input/values';
import type { Problem } from '../../problems';
import { nearest } from '../../problems/nearest';
import { mayBeScript, parseBrackets } from './brackets';
import { ACTIONS, COLOR_TYPES, FLAGS, LAYOUTS, normalise, OPERATORS, UNLOCK_GESTURES } from './normalise';
import { ACTION_SLOTS, STYLED_PARTS, type Look } from './types';

type Note = (path: string, what: string, mend: string) => void;

const SHOWN_TEXTS = ['name', 'label', 'state_display'];
const TEXTS = [...SHOWN_TEXTS, 'icon', 'entity_picture', 'entity', 'value'];
const OPTIONS = [
  ...TEXTS,
  ...FLAGS,
  ...ACTION_SLOTS,
  ...`type template variables state styles style extra_styles custom_fields color color_type layout size aspect_ratio units
    numeric_precision card_size lock protect confirmation tooltip slider triggers_update update_timer id operator`.split(
    /\s+/,
  ),
];
const WORDS: Record<string, string[]> = { layout: LAYOUTS, color_type: COLOR_TYPES, operator: OPERATORS };

/** The switches that stand inside an option that is a map. */
const INNER_FLAGS = ['enabled', 'keep_unlock_icon', 'arrow', 'confirmation', 'navigation_replace', 'start_listening'];

const isTemplate = (value: unknown) => mayBeScript(value) || (typeof value === 'string' && /\{[{%]/.test(value));

/** Unknown keys and words are legal, and packs keep their own data in them: only a near miss is worth a note. */
function checkSpelling(note: Note, path: string, word: unknown, known: readonly string[]): void {
  const near = typeof word === 'string' && !known.includes(word) && nearest(word, known, word.length > 7 ? 2 : 1);
  if (near) note(path, `"${word}" is not known.`, `Did you mean "${near}"?`);
}

function checkScript(note: Note, path: string, value: unknown): void {
  if (!mayBeScript(value)) return;
  const { code, text } = parseBrackets(value);
  if (text === value) {
    const mend = 'A template is the whole value, with nothing outside [[[ and ]]], and a space inside each.';
    note(path, 'This is shown as text.', mend);
  } else if (code?.includes('return') === false) note(path, 'The template gives no value.', 'Add "return".');
}

function checkFlag(note: Note, path: string, value: unknown): void {
  if (typeof value === 'string' && asBoolean(value) === false)
    note(path, `"${value}" is text, and any text counts as true.`, 'Write false, without quotes.');
}

function checkPin(note: Note, path: string, protect: unknown): void {
  if (!isMap(protect) || typeof protect.pin !== 'number') return;
  const what = protect.pin ? 'As a number, a PIN loses its leading zeros.' : 'As a number, this counts as no PIN.';
  note(`${path}protect.pin`, what, 'Put it in quotes.');
}

function checkAction(note: Note, path: string, action: unknown): void {
  if (isMap(action)) {
    checkSpelling(note, path, action.action, ACTIONS);
    checkPin(note, `${path}.`, action.protect);
    if (isMap(action.toast)) checkFlag(note, `${path}.toast.dismissable`, action.toast.dismissable);
  } else if (action && !mayBeScript(action)) {
    note(path, `"${String(action)}" is not an action.`, 'Write a map with the key "action", such as "action: toggle".');
  }
}

function checkOption(note: Note, path: string, key: string, value: unknown): void {
  checkSpelling(note, path, key, OPTIONS);
  checkSpelling(note, path, value, own(WORDS, key) ?? []);
  if (TEXTS.includes(key)) checkScript(note, path, value);
  if (FLAGS.includes(key) || key === 'confirmation') checkFlag(note, path, value);
  if (typeof value === 'boolean' && SHOWN_TEXTS.includes(key))
    note(path, `YAML reads an unquoted On, Off, Yes or No as ${value}.`, 'Put the word in quotes.');
  if (ACTION_SLOTS.includes(key)) checkAction(note, path, value);
  if (isMap(value) && (ACTION_SLOTS.includes(key) || key === 'lock' || key === 'tooltip'))
    for (const flag of INNER_FLAGS) checkFlag(note, `${path}.${flag}`, value[flag]);
  if (key === 'lock' && isMap(value)) checkSpelling(note, `${path}.unlock`, value.unlock, UNLOCK_GESTURES);
}

function checkLook(note: Note, look: Look, prefix: string): void {
  checkPin(note, prefix, look.protect);
  for (const [key, value] of Object.entries(look)) checkOption(note, prefix + key, key, value);
  if (
    prefix &&
    typeof look.value === 'boolean' &&
    !look.id &&
    !['template', 'default'].includes(String(look.operator))
  ) {
    const what = `YAML reads an unquoted on or off as ${look.value}, so any other entry that matches comes first.`;
    note(`${prefix}value`, what, 'Put the word in quotes.');
  }
  for (const [part, list] of Object.entries(isMap(look.styles) ? look.styles : {})) {
    const path = `${prefix}styles.${part}`;
    checkSpelling(note, path, part, [...STYLED_PARTS, 'custom_fields']);
    for (const map of asList(list).filter(isMap))
      for (const name of Object.keys(map)) checkScript(note, `${path}.${name}`, map[name]);
  }
}

function checkRatio(note: Note, path: string, value: unknown): void {
  const unquoted = unquotedRatio(value);
  if (unquoted) {
    note(
      path,
      `YAML reads an unquoted ${unquoted} as ${String(value)}.`,
      `If you meant the ratio, write ${unquoted.replace(':', '/')}.`,
    );
  } else if (value && !asRatio(value) && !/^[\d\s.*/()+-]+$|(var|calc)\(/.test(String(value))) {
    note(path, `"${String(value)}" is not a ratio.`, 'Write one such as 16/9 or 1.5.');
  }
}

function checkStyleList(note: Note, path: string, written: unknown, inherits: boolean): void {
  const list = asStyleList(written || null, (what, mend) => note(path, what, mend));
  for (const [name, value] of list.flatMap((map) => Object.entries(map))) {
    if (typeof value === 'object' && value)
      note(`${path}.${name}`, 'YAML read this value as a list or a map.', 'Put it in quotes.');
    else if (value === null && !inherits && /color|background/.test(name))
      note(`${path}.${name}`, 'It has no value. To YAML, an unquoted # starts a comment.', 'Put the colour in quotes.');
    else if (typeof value === 'string' && !isTemplate(value) && selfContained(value) !== value)
      note(`${path}.${name}`, 'Its brackets or quotes do not pair up.', 'Close each one that it opens.');
  }
}

/** Styles as they are written, since normalising leaves out what it cannot read. */
function checkStyles(note: Note, path: string, styles: unknown, inherits: boolean): void {
  for (const parts of asList(styles || null)) {
    if (!isMap(parts))
      note(path, 'It is not a map of parts.', 'Name the part first, as in "card:", and list its styles below.');
    for (const [part, list] of Object.entries(isMap(parts) ? parts : {})) {
      if (part === 'custom_fields' && path.endsWith('styles')) checkStyles(note, `${path}.${part}`, list, inherits);
      else if (!path.endsWith('styles') || STYLED_PARTS.some((known) => known === part))
        checkStyleList(note, `${path}.${part}`, list, inherits);
    }
  }
}

function notesOf(owner: string, check: (note: Note) => void): Problem[] {
  const problems: Problem[] = [];
  check((path, what, mend) => problems.push({ kind: 'option', where: `${owner}, ${path}`, what, mend }));
  return problems;
}

/** Ratios, styles and state entries that cannot be read. Durations may be templates, and are checked as they are used. */
export const lintValues = (written: PlainMap, owner: string): Problem[] =>
  notesOf(owner, (note) => {
    for (const key of ['aspect_ratio', 'live_stream_aspect_ratio']) checkRatio(note, key, written[key]);
    checkStyles(note, 'styles', written.styles, Boolean(written.template));
    asList(written.state || null)
      .flat()
      .forEach((entry, index) => {
        if (isMap(entry)) checkStyles(note, `state.${index}.styles`, entry.styles, true);
        else if (entry) note(`state.${index}`, 'It is not an entry.', 'Write a list of maps, each with a "value".');
      });
  });

export function lint(written: PlainMap, owner: string): Problem[] {
  const layer = normalise(written);
  const slips = notesOf(owner, (note) => {
    checkLook(note, layer, '');
    layer.state?.forEach((entry, index) => checkLook(note, entry, `state.${index}.`));
  });
  return slips.concat(lintValues(written, owner));
}
