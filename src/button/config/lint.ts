// Slips that leave a card working, but not as its author meant.
import { asList, isMap, own, type PlainMap } from '../../input/values';
import type { Problem } from '../../problems';
import { nearest } from '../../problems/nearest';
import { mayBeScript, parseBrackets } from './brackets';
import { ACTIONS, COLOR_TYPES, FLAGS, LAYOUTS, normalise, OPERATORS } from './normalise';
import { ACTION_SLOTS, STYLED_PARTS, type Look } from './types';

const TEXTS = ['name', 'label', 'state_display', 'icon', 'entity_picture', 'entity', 'value'];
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

export function lint(written: PlainMap, owner: string): Problem[] {
  const problems: Problem[] = [];
  const note = (path: string, what: string, mend: string) =>
    problems.push({ kind: 'option', where: `${owner}, ${path}`, what, mend });

  // Unknown keys and words are legal, and packs keep their own data in them: only a near miss is worth a note.
  const spell = (path: string, word: unknown, known: readonly string[]) => {
    const near = typeof word === 'string' && !known.includes(word) && nearest(word, known, word.length > 7 ? 2 : 1);
    if (near) note(path, `"${word}" is not known.`, `Did you mean "${near}"?`);
  };

  const checkText = (path: string, value: unknown) => {
    if (!mayBeScript(value)) return;
    const { code, text } = parseBrackets(value);
    if (text === value)
      note(
        path,
        'This is shown as text.',
        'A template is the whole value, with nothing outside [[[ and ]]], and a space inside each.',
      );
    else if (code?.includes('return') === false) note(path, 'The template gives no value.', 'Add "return".');
  };

  const checkPin = (path: string, protect: unknown) => {
    if (isMap(protect) && typeof protect.pin === 'number')
      note(`${path}protect.pin`, 'As a number, a PIN loses its leading zeros.', 'Put it in quotes.');
  };

  const check = (look: Look, prefix: string) => {
    checkPin(prefix, look.protect);
    for (const [key, value] of Object.entries(look)) {
      const path = prefix + key;
      spell(path, key, OPTIONS);
      spell(path, value, own(WORDS, key) ?? []);
      if (TEXTS.includes(key)) checkText(path, value);
      if (typeof value === 'boolean' && TEXTS.slice(0, 3).includes(key)) {
        note(path, `YAML reads an unquoted On, Off, Yes or No as ${value}.`, 'Put the word in quotes.');
      }
      if (ACTION_SLOTS.includes(key) && isMap(value)) {
        spell(path, value.action, ACTIONS);
        checkPin(`${path}.`, value.protect);
      }
    }
    for (const [part, list] of Object.entries(isMap(look.styles) ? look.styles : {})) {
      const path = `${prefix}styles.${part}`;
      spell(path, part, [...STYLED_PARTS, 'custom_fields']);
      for (const map of asList(list).filter(isMap))
        Object.keys(map).forEach((name) => checkText(`${path}.${name}`, map[name]));
    }
  };

  const layer = normalise(written);
  check(layer, '');
  layer.state?.forEach((entry, index) => check(entry, `state.${index}.`));
  return problems;
}
