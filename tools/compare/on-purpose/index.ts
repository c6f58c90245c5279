// The differences that docs/guide/moving.md lists. One counts as such only if it goes when its documented cause does.
import type { Trial } from '../scene';
import { BUTTON_PURPOSES } from './buttons';
import { FORGE_PURPOSES } from './forge';
import type { Purpose } from './purpose';
import { STYLE_PURPOSES } from './styles';

export const PURPOSES: Purpose[] = [...BUTTON_PURPOSES, ...STYLE_PURPOSES, ...FORGE_PURPOSES];

/** What each page is to play. */
export interface Pair {
  theirs: Trial;
  ours: Trial;
}

export function allowingFor(purposes: Purpose[], trial: Trial): Pair {
  const changed = (start: Trial, kind: 'inBoth' | 'inTheirs') => {
    const copy = structuredClone({ exhibit: start.exhibit, setting: start.setting });
    for (const purpose of purposes) purpose[kind]?.(copy);
    return copy;
  };
  const ours = changed(trial, 'inBoth');
  return { ours, theirs: changed(ours, 'inTheirs') };
}

/** Those whose cause the trial holds. */
export function purposesIn(trial: Trial): Purpose[] {
  const untouched = JSON.stringify(allowingFor([], trial).theirs);
  return PURPOSES.filter((purpose) => JSON.stringify(allowingFor([purpose], trial).theirs) !== untouched);
}
