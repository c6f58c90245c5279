import { importOwnFile } from '../core/own-files';

/** Defines the elements of `src/editing/`. Rejects, with how to mend it, if their file is not installed. */
export async function loadEditingTools(): Promise<void> {
  await importOwnFile('bobbin-editing.js');
}
