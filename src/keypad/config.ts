import { readOptions } from '../input/options';
import { asList, isMap } from '../input/values';

export const DELETE = '__DELETE__';
export const CLEAR = '__CLEAR__';

export interface Key {
  label: string;
  value: string;
  icon?: string;
}

export interface KeypadConfig {
  columns: number;
  mask?: string;
  showCode: boolean;
  showLabel: boolean;
  keys: Key[];
}

const WHERE = 'The keypad selector';
const DEFAULT_KEYS = [7, 8, 9, 4, 5, 6, 1, 2, 3, DELETE, 0, CLEAR];

function iconFor(label: string): string | undefined {
  if (label === DELETE) return 'mdi:backspace-outline';
  if (label === CLEAR) return 'mdi:close-circle-outline';
  return /^mdi:[\w-]+$/.test(label.trim()) ? label.trim() : undefined;
}

function readKey(entry: unknown, index: number): Key {
  const key = readOptions(`${WHERE}, key ${index + 1}`, isMap(entry) ? entry : { key: entry });
  key.checkKeys(['key', 'value']);
  const value = key.label('value', ['off', 'on']);
  const label = key.label('key') ?? value ?? '';
  return { label, value: value ?? label, icon: iconFor(label) };
}

export function readKeypad(raw: unknown): KeypadConfig {
  const options = readOptions(WHERE, isMap(raw) ? raw : {});
  options.checkKeys(['columns', 'mask', 'show_code', 'show_label', 'keys']);
  const columns = Math.floor(options.number('columns') ?? 3);
  if (columns < 1) options.complain('columns', 'A row needs a key.', 'Write 1 or more.');
  const mask = options.get('mask');
  return {
    columns: columns < 1 ? 3 : columns,
    mask: typeof mask === 'boolean' ? (mask ? '•' : undefined) : options.label('mask'),
    showCode: options.flag('show_code') ?? true,
    showLabel: options.flag('show_label') ?? true,
    keys: asList(options.get('keys') ?? DEFAULT_KEYS).map(readKey),
  };
}
