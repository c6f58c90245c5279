import { reportOptionsOf, within, type Complain } from '../input/complaints';
import { flag, label, labelGuessing, number } from '../input/kinds';
import type { ConfigOf, Kind, OptionTable } from '../input/option-table';
import { checkKeys, readTable } from '../input/read-table';
import { asList, isMap } from '../input/values';

export const DELETE = '__DELETE__';
export const CLEAR = '__CLEAR__';

export interface Key {
  label: string;
  value: string;
  icon?: string;
}

/** `mdi:lock-open`. */
const ICON_NAME = /^mdi:[\w-]+$/;

function iconFor(shown: string): string | undefined {
  if (shown === DELETE) return 'mdi:backspace-outline';
  if (shown === CLEAR) return 'mdi:close-circle-outline';
  return ICON_NAME.test(shown.trim()) ? shown.trim() : undefined;
}

const makeKey = (shown: string, value = shown): Key => ({ label: shown, value, icon: iconFor(shown) });

const KEY_OPTIONS = {
  key: { kind: label },
  value: { kind: labelGuessing({ true: 'on', false: 'off' }) },
} satisfies OptionTable;

function readKey(written: unknown, complain: Complain): Key {
  const map = isMap(written) ? written : { key: written };
  checkKeys(KEY_OPTIONS, map, complain);
  const { key, value } = readTable(KEY_OPTIONS, map, complain);
  return makeKey(key ?? value ?? '', value);
}

const keyList: Kind<Key[]> = {
  name: 'list of keys',
  selector: { object: {} },
  fields: KEY_OPTIONS,
  read: (written, complain) => asList(written).map((key, index) => readKey(key, within(complain, `key ${index + 1}`))),
};

const columnCount: Kind<number> = {
  ...number,
  read(written, complain) {
    const count = number.read(written, complain);
    if (count === undefined) return undefined;
    if (count >= 1) return Math.floor(count);
    complain('A row needs a key.', 'Write 1 or more.');
    return undefined;
  },
};

/** What is shown for each press. `true` asks for a dot. */
const mask: Kind<string> = {
  ...label,
  read(written, complain) {
    if (typeof written === 'boolean') return written ? '•' : undefined;
    return label.read(written, complain);
  },
};

const DIGIT_KEYS = ['7', '8', '9', '4', '5', '6', '1', '2', '3', DELETE, '0', CLEAR].map((shown) => makeKey(shown));

export const KEYPAD_OPTIONS = {
  columns: { kind: columnCount, default: 3 },
  mask: { kind: mask },
  show_code: { kind: flag, default: true },
  show_label: { kind: flag, default: true },
  keys: { kind: keyList, default: DIGIT_KEYS },
} satisfies OptionTable;

export type KeypadConfig = ConfigOf<typeof KEYPAD_OPTIONS>;

export function readKeypad(written: unknown): KeypadConfig {
  const map = isMap(written) ? written : {};
  const complain = reportOptionsOf('The keypad selector');
  checkKeys(KEYPAD_OPTIONS, map, complain);
  return readTable(KEYPAD_OPTIONS, map, complain);
}
