import { listen } from '../core/events';
import type { Undo } from '../core/types';
import { loadCardEditor } from './built-in-editor';

/** The stack card's editor brings the card picker, the nested editor and the tabs with it. */
export async function loadNestedCardEditor(): Promise<void> {
  await loadCardEditor({ type: 'vertical-stack', cards: [] });
}

/** Swallows presses of the card editor's Save button for which `refuse` gives true. */
export function guardSave(refuse: () => boolean): Undo {
  const onClick = (event: Event) => {
    const path = event.composedPath().filter((target) => target instanceof Element);
    const onSave = path.some(({ slot }) => slot === 'primaryAction');
    const dialog = path.find(({ localName }) => /^(?:hui-)?dialog-/.test(localName));
    if (onSave && dialog?.localName === 'hui-dialog-edit-card' && refuse()) event.stopPropagation();
  };
  return listen(window, 'click', onClick, { capture: true });
}

/** Tells whether all YAML fields below `root` parse. Their selectors keep that to themselves, so listen on the way down. */
export function watchYamlFields(root: EventTarget, listener: (valid: boolean) => void): Undo {
  const invalid = new Set<Node>();
  const onChange = (event: CustomEvent<{ isValid?: boolean }>) => {
    const [field] = event.composedPath();
    if (!(field instanceof Node)) return;
    if (event.detail?.isValid === false) invalid.add(field);
    else invalid.delete(field);
    listener(![...invalid].some(({ isConnected }) => isConnected));
  };
  return listen(root, 'value-changed', onChange, { capture: true });
}
