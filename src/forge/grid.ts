import type { Built } from '../ha/forge/built';
import type { PlainMap } from '../input/values';
import type { Mold } from './config/molds';

const DEFAULT_SIZE = { columns: 6, rows: 2 };

/** The room that a forge asks for in a section. `chosen` is `forge.grid_options`. */
export function gridOptionsOf(
  mold: Mold | undefined,
  chosen: PlainMap | undefined,
  built: Built | undefined,
): PlainMap {
  if (mold && mold.place !== 'card') return {};
  // A template that gives nothing must not leave a card without a size.
  if (chosen) return Object.values(chosen).every(Boolean) ? chosen : DEFAULT_SIZE;
  return built?.gridOptions?.() ?? DEFAULT_SIZE;
}
