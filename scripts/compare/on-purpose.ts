// The differences that docs/moving.md lists, and how each is recognised.
import { isMap, type PlainMap } from '../../src/input/values';
import type { Difference } from './differences';
import type { Trial } from './judge';

export interface Purpose {
  name: string;
  /** Words of its line in docs/moving.md. */
  line: string;
  /** For a difference that can be told at sight. */
  explains?: (difference: Difference, trial: Trial) => boolean;
  /** The same trial without the cause, or undefined if it does not hold the cause. */
  without?: (trial: Trial) => Trial | undefined;
}

/** Rewrites every value of the configs and templates, innermost first. A result of undefined removes it. */
function rewriting(change: (key: string, value: unknown, holder: PlainMap) => unknown): Purpose['without'] {
  return ({ exhibit, setting }) => {
    const before = JSON.stringify({ exhibit, setting });
    const trial: Trial = JSON.parse(before, function (this: unknown, key, value) {
      return change(key, value, isMap(this) ? this : {});
    });
    return JSON.stringify(trial) === before ? undefined : trial;
  };
}

const withoutKey = (name: string) => rewriting((key, value) => (key === name ? undefined : value));

export const PURPOSES: Purpose[] = [
  { name: '`spin` works again', line: '`spin`', without: withoutKey('spin') },
  { name: '`triggers_update` works again', line: '`triggers_update`', without: withoutKey('triggers_update') },
];
