import type { HomeAssistant } from '../../ha/core/types';
import type { PlainMap } from '../../input/values';
import type { Path } from './paths';

/** What the user has opened, switched to code or half filled in. None of it is saved. */
export class ViewState {
  /** Whether each field, by its id, is shown as code. */
  readonly showsCode = new Map<string, boolean>();
  /** A panel's fields are built when it starts to open, and then stay. */
  readonly builtPanels = new Set<string>();
  readonly openPanels = new Set<string>();
  /** The selector that was first guessed for each variable. */
  readonly variableSelectors = new Map<string, PlainMap>();
  /** Whether each action was set when its section was opened. */
  readonly usedSlots = new Map<string, boolean>();
  /** Whether "Open popup" is the type that was last chosen for each action. */
  readonly opensPopup = new Map<string, boolean>();
  /** The row that adds a style, by the path of its `styles`. */
  readonly newStyles = new Map<string, { part?: unknown; property?: unknown }>();

  /** Entries are known by their place in the list, so call this when those change. */
  forgetEntries(): void {
    for (const known of [this.showsCode, this.builtPanels, this.openPanels, this.newStyles]) {
      for (const id of known.keys()) if (id.startsWith('state.')) known.delete(id);
    }
  }
}

/** What the parts of the editor share. */
export interface Editing {
  readonly hass: HomeAssistant;
  /** The card as it is written. */
  readonly config: PlainMap;
  /** What the card's templates give it. */
  readonly inherited: PlainMap;
  readonly view: ViewState;
  /** Undefined removes the value. */
  set(path: Path, value: unknown): void;
  /** Call after changing `view`. */
  refresh(): void;
}
