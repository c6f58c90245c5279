import type { PlainMap } from '../../input/values';
import type { Undo } from '../core/types';

const NONE = {};

/** The integration's foundries by name: none without it, and undefined until it has answered. Asking starts the link. */
export function storedFoundries(): PlainMap | undefined {
  return NONE;
}

/** Calls back when `storedFoundries` has another answer. */
export function watchStoredFoundries(_listener: () => void): Undo {
  return () => undefined;
}
