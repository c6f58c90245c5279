// The kinds of value that hold no further options.
import { asRatio, unquotedRatio } from '../../../input/ratio';
import { asBoolean, asList, asNumber, type PlainMap } from '../../../input/values';
import { phrase } from '../../../words';
import { mayBeScript, parseBrackets } from '../brackets';
import { defineKind, type ButtonKind, type Place } from './kind';

const TEXT_FIELD = { text: {} };
const NUMBER_FIELD = { number: { mode: 'box', step: 'any' } };
const SWITCH_FIELD = { boolean: {} };
export const YAML_FIELD = { object: {} };

/** The item of a list of one. */
export const single = (written: unknown): unknown =>
  Array.isArray(written) && written.length === 1 ? written[0] : written;

function trimmed(written: unknown): unknown {
  const value = single(written);
  return typeof value === 'string' ? value.trim() : value;
}

/** Only for Bobbin's own options: button-card takes any text for true, also "false". */
export const wordAsBoolean = (written: unknown): unknown =>
  typeof written === 'string' ? (asBoolean(written) ?? written) : written;

export function doubtScript(value: unknown, place: Place): void {
  if (!mayBeScript(value)) return;
  const { code, text } = parseBrackets(value);
  if (text === value) {
    const mend = 'A template is the whole value, with nothing outside [[[ and ]]], and a space inside each.';
    place.note('This is shown as text.', mend);
  } else if (code !== undefined && !code.includes('return')) {
    place.note('The template gives no value.', 'Add "return".');
  }
}

export function doubtFlag(value: unknown, place: Place): void {
  if (typeof value === 'string' && asBoolean(value) === false)
    place.note(`"${value}" is text, and any text counts as true.`, 'Write false, without quotes.');
}

function doubtShownText(value: unknown, place: Place): void {
  doubtScript(value, place);
  if (typeof value === 'boolean')
    place.note(`YAML reads an unquoted On, Off, Yes or No as ${value}.`, 'Put the word in quotes.');
}

function doubtPin(value: unknown, place: Place): void {
  if (typeof value !== 'number') return;
  const what = value ? 'As a number, a PIN loses its leading zeros.' : 'As a number, this counts as no PIN.';
  place.note(what, 'Put it in quotes.');
}

/** A sum such as `(1 + 2) / 3`, or anything with `var(` or `calc(`: the browser works these out. */
const CSS_NUMBER = /^[\d\s.*/()+-]+$|(?:var|calc)\(/;

function faultRatio(written: unknown, place: Place): void {
  const unquoted = unquotedRatio(written);
  if (unquoted) {
    const mend = `If you meant the ratio, write ${unquoted.replace(':', '/')}.`;
    place.note(`YAML reads an unquoted ${unquoted} as ${String(written)}.`, mend);
  } else if (written && !asRatio(written) && !CSS_NUMBER.test(String(written))) {
    place.note(`"${String(written)}" is not a ratio.`, 'Write one such as 16/9 or 1.5.');
  }
}

export const TEXT = defineKind<string>({ name: 'text', selector: TEXT_FIELD });

/** A structured name, such as `{type: area}`, is a map or a list of them. */
export const SHOWN_TEXT = defineKind<string | number | PlainMap | PlainMap[]>({
  name: 'text or HTML',
  selector: TEXT_FIELD,
  doubts: doubtShownText,
});

export const CSS = defineKind<string | string[]>({ name: 'CSS', selector: { text: { multiline: true } } });

export const CODE = defineKind<string>({ name: 'JavaScript', selector: TEXT_FIELD });

export const ICON = defineKind<string>({ name: 'icon', selector: { icon: {} }, doubts: doubtScript });

export const PICTURE = defineKind<string>({ name: 'address', selector: TEXT_FIELD, doubts: doubtScript });

export const ENTITY = defineKind<string>({
  name: 'entity',
  selector: { entity: {} },
  tidy: trimmed,
  doubts: doubtScript,
});

/** Such as `light.turn_on`. */
export const ACTION_NAME = defineKind<string>({ name: 'text', selector: TEXT_FIELD, tidy: trimmed });

export const COLOUR = defineKind<string>({
  name: 'colour',
  selector: {
    ui_color: {
      extra_options: [
        { value: 'auto', label: phrase("The light's color") },
        { value: 'auto-no-temperature', label: phrase("The light's color, without its temperature") },
      ],
    },
  },
});

/** What a state is compared with. */
export const OPERAND = defineKind<string | number | boolean>({
  name: 'text or number',
  selector: TEXT_FIELD,
  doubts: doubtScript,
});

export const ID = defineKind<string | number>({ name: 'text or number', selector: TEXT_FIELD });

export const PIN = defineKind<string | number>({ name: 'text', selector: TEXT_FIELD, doubts: doubtPin });

export const FLAG = defineKind<boolean>({ name: 'true or false', selector: SWITCH_FIELD, doubts: doubtFlag });

/** A switch that button-card does not have, so that "no" can mean no. */
export const OWN_FLAG = defineKind<boolean>({ name: 'true or false', selector: SWITCH_FIELD, tidy: wordAsBoolean });

export const NUMBER = defineKind<number>({
  name: 'number',
  selector: NUMBER_FIELD,
  tidy: (written) => asNumber(written) ?? written,
});

/** A number that is read where it is used, as a template may give it. */
export const AMOUNT = defineKind<number | string>({ name: 'number', selector: NUMBER_FIELD });

/** Read and checked where it is used, as a template may give it. */
export const DURATION = defineKind<number | string | PlainMap>({ name: 'duration', selector: NUMBER_FIELD });

export const RATIO = defineKind<string | number>({ name: 'ratio', selector: TEXT_FIELD, faults: faultRatio });

export const NAMES = defineKind<string | string[]>({ name: 'one name or a list', selector: YAML_FIELD });

/** A map that is for someone else to read. */
export const DATA = defineKind<PlainMap>({ name: 'map', selector: YAML_FIELD });

/** One item stands for a list of one. */
export const listOf = <Item>(): ButtonKind<Item[]> =>
  defineKind<Item[]>({
    name: 'list',
    selector: YAML_FIELD,
    tidy: (written) => (written && !mayBeScript(written) ? asList(written) : written),
  });
